#pragma once

#include <optional>
#include <vector>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor::fast {

// Makes R serial by giving empty successors to the dead ends, none of which may have a box or a
// diamond that looks forwards. `onward` names one successor of every other world. Unless R is
// `symmetric`, following it must lead to a dead end.
void PadDeadEnds(Model& model, std::vector<std::optional<WorldId>> onward, bool symmetric,
                 Budget& budget);

}  // namespace nestor::fast

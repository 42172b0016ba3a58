#pragma once

#include "nestor/prover/base/budget.h"
#include "nestor/prover/reference/computation_tree.h"

namespace nestor::reference {

// The cut-free proof inside a proved tree: one premise of each db, and no step that nothing uses.
Proof Prune(const ComputationTree& tree, const NestedSequent& input, Budget& budget);

}  // namespace nestor::reference

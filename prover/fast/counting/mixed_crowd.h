#pragma once

#include <optional>

#include "nestor/prover/fast/counting/circuit.h"
#include "nestor/prover/fast/counting/crowd.h"

namespace nestor::fast {

// As RefuteCrowd, for seats of which some are inputs and some outputs. The proof deletes outputs,
// so there is none if a side is an anchor.
std::optional<NogoodId> RefuteMixedCrowd(sat::Crowd crowd, Theory& theory, Circuit& circuit);

}  // namespace nestor::fast

#pragma once

#include <cstdint>

#include "nestor/prover/fast/counting/circuit.h"
#include "nestor/prover/fast/counting/crowd.h"

namespace nestor::fast {

// Logs the nogood that consists of the sides of all the crowd's grounds. The seats must be all
// inputs or all outputs.
NogoodId RefuteCrowd(const sat::Crowd& crowd, Circuit& circuit);

// About how many counters that takes: a sixth of the cube of the pigeons, or fewer if they are
// sparse.
uint64_t CountersFor(const sat::Crowd& crowd);

}  // namespace nestor::fast

#pragma once

#include <cstdint>

#include "nestor/prover/fast/counting/crowd.h"

namespace nestor::sat {

struct Census {
  Crowd crowd;  // With no pigeons, if none was found.
  // Otherwise, a way to seat the largest flock that only just fits, if there is one.
  Literals seating;
};

// Looks for pigeons and holes among the clauses, for about `allowance` units of work.
Census TakeCensus(const Residue& residue, Budget& budget, uint64_t allowance);

}  // namespace nestor::sat

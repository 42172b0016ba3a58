#pragma once

#include "nestor/prover/fast/theory/theory.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor::fast {

// The proof of the problem that `core` refuted: one lemma for each nogood that the core rests on.
Proof BuildProof(const Theory& theory, NogoodId core, Budget& budget);

}  // namespace nestor::fast

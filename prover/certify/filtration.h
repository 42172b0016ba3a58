#pragma once

#include "nestor/prover/logic/evidence.h"
#include "nestor/prover/logic/frames.h"

namespace nestor {

// For a problem in CK with no axioms. Merges the worlds of a counter-model that agree on every
// subformula, and on which diamonds have a witness next to them. This takes quadratic space.
Model Filtered(const Model& model, const Problem& problem, const Frames& frames);

}  // namespace nestor

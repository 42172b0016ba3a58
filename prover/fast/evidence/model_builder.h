#pragma once

#include "nestor/prover/fast/search/search.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor::fast {

// The counter-model made of the layer that met the problem, and all layers above it.
Model BuildModel(Search& search, const Met& met);

}  // namespace nestor::fast

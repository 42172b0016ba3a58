#pragma once

#include "nestor/prover/fast/search.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor::fast {

// The counter-model made of the layer at `root`, which solved `problem`, and all layers above it.
Model BuildModel(Search& search, const Theory& theory, const NestedSequent& problem, NodeId root,
                 Budget& budget);

}  // namespace nestor::fast

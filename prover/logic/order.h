#pragma once

#include <vector>

#include "nestor/prover/logic/evidence.h"

namespace nestor {

// The worlds u with w <= u, nearest first.
std::vector<WorldId> WorldsAbove(const Model& model, WorldId w);

// The same model, with no more edges in `above` than <= needs. Equivalent worlds form a ring.
Model WithCoveringEdges(Model model);

}  // namespace nestor

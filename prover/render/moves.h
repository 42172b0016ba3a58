#pragma once

#include <vector>

#include "nestor/prover/render/sequent_tree.h"

namespace nestor::render {

// An inference before its sequent is filled in.
struct Move {
  Inference inference;
  std::vector<Occurrence> needs;     // What it takes from its conclusion.
  std::vector<Occurrence> provided;  // What the step below it added, as a sorted set.
};

// In pre-order.
using Moves = std::vector<Move>;

// For each move, the set of what it and the moves above it take from its conclusion. It throws
// if showing those would pass `room`.
std::vector<std::vector<Occurrence>> UsedBy(const Moves& moves, Budget room);

}  // namespace nestor::render

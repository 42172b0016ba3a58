#pragma once

#include <vector>

#include "nestor/prover/render/sequent_tree.h"

namespace nestor::render {

// An inference before its sequent is filled in. That has only bare components.
struct Move {
  Inference inference;
  std::vector<Occurrence> needs;     // What it takes from its conclusion.
  std::vector<Occurrence> provided;  // What the step below it added, as a sorted set.
};

// In pre-order.
using Moves = std::vector<Move>;

// For each move, the set of what it and the moves above it take from its conclusion.
std::vector<std::vector<Occurrence>> UsedBy(const Moves& moves);

}  // namespace nestor::render

#pragma once

#include <vector>

#include "nestor/prover/logic/evidence.h"

namespace nestor::render {

struct Arrow {
  WorldId from;
  WorldId to;
  bool is_order;      // <=, or else R.
  bool is_both_ways;  // It stands for its converse too.
  bool is_bent;       // Drawn straight, it would hit a world or another arrow.
};

// A model on a grid, with <= going up where it can. TikZ and HTML need this, since they should work
// without Graphviz.
struct Layout {
  struct Place {
    int column;
    int row;

    bool operator==(const Place&) const = default;
  };

  std::vector<Place> places;  // By world. Both coordinates start at 0.
  std::vector<Arrow> arrows;
  Place extent = {0, 0};  // The greatest column and row.
};

Layout LayOut(const Model& model);

}  // namespace nestor::render

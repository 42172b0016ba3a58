#pragma once

#include <array>
#include <optional>
#include <vector>

#include "nestor/prover/render/document.h"

namespace nestor::render {

// Dark enough for labels, in RGB.
inline constexpr std::array<const char*, 6> kColours = {"0B57A4", "B8480A", "00785A",
                                                        "8E3B8E", "7A6500", "B01E48"};

struct Arrow {
  WorldId from;
  WorldId to;
  std::vector<ModalityId> modalities;  // Whose edge it is. None for <=.
  bool is_both_ways;                   // It stands for its converse too.
  int bend = 0;  // How many steps it swerves to its right, to miss worlds and other arrows.
  std::optional<size_t> colour;  // An index into kColours, if it is labelled with one modality.
  // The corner of its world where a loop is.
  bool is_left = false;
  bool is_low = false;

  bool is_order() const { return modalities.empty(); }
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
  size_t colours = 0;     // How many of kColours the arrows may have.
};

// The document must have a model.
Layout LayOut(const Document& document);

// How far along its arrow a label stands. Slanted arrows tend to cross half-way.
double LabelPosition(const Layout& layout, const Arrow& arrow);

}  // namespace nestor::render

#pragma once

#include <vector>

#include "nestor/prover/fast/graph.h"

namespace nestor::fast {

// An intuitionistic layer: a tree of worlds, each with its own higher layers. Components that were
// solved once and shared are therefore copied.
class Layer {
 public:
  using Position = uint32_t;

  // What refutes an output implication or box of the world at `position`.
  struct Witness {
    Position position;
    NodeId above;     // A world above that one.
    NodeId operands;  // The world with the output's operands: `above`, or a neighbour of it.
  };

  // Unfolds the tree of components at `root`. The root is at position 0, and a parent comes before
  // its children.
  Layer(Graph& graph, const Theory& theory, NodeId root);

  Position size() const { return places_.size(); }
  NodeId world(Position position) const { return first_world_ + position; }
  Position PositionOf(NodeId world) const { return world - first_world_; }

  // The inputs of all that lies beyond an edge of the world at `position`.
  Edge Subtree(Position position, Edge edge);
  // The inputs of the whole layer, as a tree rooted at `position`.
  Node SeenFrom(Position position);
  // The same, rooted at a new, empty child, from which `back` leads to `position`.
  Node SeenFromNewChild(Position position, Direction back);

  // Frees the memory of a layer that failed.
  void Release();

  std::vector<Witness>& witnesses() { return witnesses_; }

 private:
  struct Place {
    Position parent = 0;
    NodeId subtree = kNoNode;  // The shape of this world and its descendants.
    NodeId context = kNoNode;  // The shape of all the rest, seen from the parent.
  };

  std::vector<Edge> Subtrees(Position position, NodeId except = kNoNode);
  void ShapeSubtrees();
  void ShapeContext(Position position);

  Graph& graph_;
  NodeId first_world_;
  std::vector<Place> places_;
  std::vector<Witness> witnesses_;
};

}  // namespace nestor::fast

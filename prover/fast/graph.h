#pragma once

#include <deque>
#include <memory>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "nestor/prover/base/recursion.h"
#include "nestor/prover/fast/theory.h"

namespace nestor::fast {

using NodeId = uint32_t;
inline constexpr NodeId kNoNode = UINT32_MAX;

struct Label {
  Literals literals;  // Sorted, as is `essential`.
  // The inputs that a world above this one must have too: atoms, boxes, and implications whose
  // consequent is no input. The truth of the others follows from these and from the neighbours.
  Literals essential;
};

struct Edge {
  Direction direction;
  NodeId to;

  auto operator<=>(const Edge&) const = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Edge& edge) {
    return Hash::combine(std::move(hash), edge.direction, edge.to);
  }
};

// A labelled node is one of three things:
// - a solved component, with edges to its children. In a classical layer it is a world as well;
// - a world of an intuitionistic layer, with edges to its children and, last, to its parent;
// - a *shape*: a tree of inputs that a higher layer must contain.
struct Node {
  std::shared_ptr<const Label> label;
  std::vector<Edge> edges;
  bool is_shape = false;
  uint32_t tree_size = 1;  // Of a solved component, unfolded. It stops at the largest value.
};

// Holds all nodes, and finds weak morphisms between them.
class Graph {
 public:
  Graph(const Theory& theory, Budget& budget) : theory_(theory), budget_(budget) {}

  NodeId Add(Node node);
  // References stay valid as the graph grows.
  Node& operator[](NodeId id) { return nodes_[id]; }
  NodeId size() const { return nodes_.size(); }

  // The shape with the inputs of `label` and these subtrees, less those that map into a sibling.
  // Equal shapes have equal ids.
  NodeId Shape(const Label& label, std::vector<Edge> subtrees);
  std::vector<Edge> WithoutRedundant(std::vector<Edge> subtrees);

  // Whether the tree `shape` maps to `node` and its neighbours, with at least the essential inputs
  // everywhere.
  bool Embeds(const Node& shape, NodeId node);
  // A neighbour of `node` to which the subtree maps, or kNoNode.
  NodeId ImageOf(Edge subtree, NodeId node);

 private:
  bool EmbedsShape(NodeId shape, NodeId node);
  Recursion<bool> EmbedsSubtrees(NodeId shape, NodeId node);
  Recursion<NodeId> FindImage(Edge subtree, NodeId node);
  bool HasEssentials(const Node& shape, NodeId node);

  const Theory& theory_;
  Budget& budget_;
  std::deque<Node> nodes_;
  absl::flat_hash_map<std::pair<Literals, std::vector<Edge>>, NodeId> shapes_;
  absl::flat_hash_map<std::pair<NodeId, NodeId>, bool> embeds_;
};

// The label's inputs, sorted.
Literals InputsOf(const Label& label);

}  // namespace nestor::fast

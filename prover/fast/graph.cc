#include "nestor/prover/fast/graph.h"

#include "absl/algorithm/container.h"
#include "nestor/prover/base/sorted_set.h"

namespace nestor::fast {

Literals InputsOf(const Label& label) {
  Literals inputs;
  absl::c_copy_if(label.literals, std::back_inserter(inputs),
                  [](Literal l) { return l.positive(); });
  return inputs;
}

NodeId Graph::Add(Node node) {
  budget_.Spend(16);
  nodes_.push_back(std::move(node));
  return nodes_.size() - 1;
}

NodeId Graph::Shape(const Label& label, std::vector<Edge> subtrees) {
  const auto [entry, is_new] =
      shapes_.try_emplace({InputsOf(label), WithoutRedundant(std::move(subtrees))}, size());
  const auto& [inputs, edges] = entry->first;
  if (is_new) Add({std::make_shared<Label>(Label{inputs, label.essential}), edges, true});
  return entry->second;
}

std::vector<Edge> Graph::WithoutRedundant(std::vector<Edge> subtrees) {
  MakeSet(subtrees);
  for (size_t i = subtrees.size(); i-- > 0;) {
    const Edge subtree = subtrees[i];
    const auto covers = [&](Edge other) {
      return other.direction == subtree.direction && other.to != subtree.to &&
             EmbedsShape(subtree.to, other.to);
    };
    if (absl::c_any_of(subtrees, covers)) subtrees.erase(subtrees.begin() + i);
  }
  return subtrees;
}

bool Graph::Embeds(const Node& shape, NodeId node) {
  return HasEssentials(shape, node) && absl::c_all_of(shape.edges, [&](Edge subtree) {
           return ImageOf(subtree, node) != kNoNode;
         });
}

NodeId Graph::ImageOf(Edge subtree, NodeId node) { return FindImage(subtree, node).Run(); }

bool Graph::EmbedsShape(NodeId shape, NodeId node) {
  return HasEssentials(nodes_[shape], node) && EmbedsSubtrees(shape, node).Run();
}

Recursion<bool> Graph::EmbedsSubtrees(NodeId shape, NodeId node) {
  if (nodes_[shape].edges.empty() || shape == node) co_return true;
  if (const auto known = embeds_.find({shape, node}); known != embeds_.end())
    co_return known->second;
  bool embeds = true;
  for (size_t i = 0; embeds && i < nodes_[shape].edges.size(); ++i) {
    const NodeId image = co_await FindImage(nodes_[shape].edges[i], node);
    embeds = image != kNoNode;
  }
  embeds_[{shape, node}] = embeds;
  co_return embeds;
}

Recursion<NodeId> Graph::FindImage(Edge subtree, NodeId node) {
  const std::vector<Edge>& edges = nodes_[node].edges;
  // Under T, a node is its own last neighbour.
  for (size_t i = 0; i < edges.size() + (IsReflexive(theory_.logic()) ? 1 : 0); ++i) {
    if (i < edges.size() && edges[i].direction != subtree.direction) continue;
    const NodeId neighbour = i < edges.size() ? edges[i].to : node;
    if (!HasEssentials(nodes_[subtree.to], neighbour)) continue;
    const bool embeds = co_await EmbedsSubtrees(subtree.to, neighbour);
    if (embeds) co_return neighbour;
  }
  co_return kNoNode;
}

bool Graph::HasEssentials(const Node& shape, NodeId node) {
  budget_.Spend(8);
  // A shape vouches only for its essential inputs; this keeps embedding transitive.
  const Label& label = *nodes_[node].label;
  return IsSubset(shape.label->essential, nodes_[node].is_shape ? label.essential : label.literals);
}

}  // namespace nestor::fast

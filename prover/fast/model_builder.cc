#include "nestor/prover/fast/model_builder.h"

#include <utility>

#include "absl/container/flat_hash_set.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/fast/padding.h"

namespace nestor::fast {
namespace {

constexpr WorldId kNoWorld = UINT32_MAX;

class ModelBuilder {
 public:
  ModelBuilder(Search& search, const Theory& theory, Budget& budget)
      : search_(search),
        graph_(search.graph()),
        theory_(theory),
        budget_(budget),
        worlds_(graph_.size(), kNoWorld) {}

  Model Build(const NestedSequent& problem, NodeId root) && {
    std::vector<NodeId> given(problem.size(), root);
    std::vector<size_t> children_seen(problem.size());
    for (ComponentId w = 0; w < problem.size(); ++w) {
      const ComponentId parent = problem[w].parent;
      if (w != kRoot) given[w] = graph_[given[parent]].edges[children_seen[parent]++].to;
      model_.interpretation.push_back(WorldOf(given[w]));
    }
    for (WorldId w = 0; w < nodes_.size(); ++w) Connect(w);
    for (World& world : model_.worlds) MakeSet(world.successors);
    if (HasSerialRule(theory_.logic()))
      PadDeadEnds(model_, onward_, IsSymmetric(theory_.logic()), budget_);
    return std::move(model_);
  }

 private:
  WorldId WorldOf(NodeId node) {
    if (worlds_[node] == kNoWorld) {
      worlds_[node] = nodes_.size();
      nodes_.push_back(node);
      model_.worlds.emplace_back();
      onward_.emplace_back();
    }
    return worlds_[node];
  }

  void Connect(WorldId w) {
    const NodeId id = nodes_[w];
    const Node& node = graph_[id];
    budget_.Spend(32 + node.label->literals.size());
    for (const Literal literal : node.label->literals) {
      if (literal.positive() && theory_.role(literal) == Role::kAtomic)
        model_.worlds[w].atoms.push_back(literal.variable());
    }
    if (IsReflexive(theory_.logic())) model_.worlds[w].successors.push_back(w);
    for (const Edge edge : node.edges) {
      const WorldId v = WorldOf(edge.to);
      const bool forward = edge.direction == Direction::kForward;
      if (forward) onward_[w] = v;
      if (forward) model_.worlds[w].successors.push_back(v);
      if (!forward || IsSymmetric(theory_.logic())) model_.worlds[v].successors.push_back(w);
    }
    Layer* const layer = search_.LayerOf(id);
    if (layer == nullptr || layer->world(0) != id) return;
    for (const auto [position, above, operands] : layer->witnesses()) {
      WorldOf(operands);
      AddMorphism(*layer, position, above);
    }
  }

  // Puts the world at `position` below `above`, and the rest of its layer along with it.
  void AddMorphism(Layer& layer, Layer::Position position, NodeId above) {
    struct Pair {
      NodeId lower;
      NodeId upper;
      NodeId came_from;
    };
    for (std::vector<Pair> open = {{layer.world(position), above, kNoNode}}; !open.empty();) {
      const auto [lower, upper, came_from] = open.back();
      open.pop_back();
      budget_.Spend(32);
      if (lower == upper || !ordered_.emplace(lower, upper).second) continue;
      const WorldId u = WorldOf(upper);
      const WorldId w = WorldOf(lower);
      model_.worlds[w].above.push_back(u);
      for (const Edge edge : graph_[lower].edges) {
        if (edge.to == came_from) continue;
        open.push_back(
            {edge.to, graph_.ImageOf(layer.Subtree(layer.PositionOf(lower), edge), upper), lower});
      }
    }
  }

  Search& search_;
  Graph& graph_;
  const Theory& theory_;
  Budget& budget_;

  Model model_;
  std::vector<WorldId> worlds_;  // By node.
  std::vector<NodeId> nodes_;    // By world.
  std::vector<std::optional<WorldId>> onward_;
  absl::flat_hash_set<std::pair<NodeId, NodeId>> ordered_;
};

}  // namespace

Model BuildModel(Search& search, const Theory& theory, const NestedSequent& problem, NodeId root,
                 Budget& budget) {
  return ModelBuilder(search, theory, budget).Build(problem, root);
}

}  // namespace nestor::fast

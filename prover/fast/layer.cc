#include "nestor/prover/fast/layer.h"

namespace nestor::fast {

Layer::Layer(Graph& graph, const Theory& theory, NodeId root)
    : graph_(graph), first_world_(graph.Add(graph[root])), places_(1) {
  if (!theory.IsModal()) graph[root] = {};  // No local search holds on to it.
  for (Position position = 0; position < size(); ++position) {
    for (Edge& edge : graph[world(position)].edges) {
      if (edge.to >= first_world_) continue;  // The edge back to the parent.
      edge.to = graph.Add(graph[edge.to]);
      graph[edge.to].edges.push_back(
          {theory.Normalized(Converse(edge.direction)), world(position)});
      places_.push_back({position});
    }
  }
}

Edge Layer::Subtree(Position position, Edge edge) {
  const Position neighbour = PositionOf(edge.to);
  if (places_.back().subtree == kNoNode) ShapeSubtrees();
  if (neighbour > position) return {edge.direction, places_[neighbour].subtree};
  if (places_[position].context == kNoNode) ShapeContext(position);
  return {edge.direction, places_[position].context};
}

Node Layer::SeenFrom(Position position) {
  return {graph_[world(position)].label, graph_.WithoutRedundant(Subtrees(position))};
}

Node Layer::SeenFromNewChild(Position position, Direction back) {
  return {std::make_shared<Label>(),
          {{back, graph_.Shape(*graph_[world(position)].label, Subtrees(position))}}};
}

void Layer::Release() {
  for (Position position = 0; position < size(); ++position) graph_[world(position)] = {};
  witnesses_ = {};
}

std::vector<Edge> Layer::Subtrees(Position position, NodeId except) {
  std::vector<Edge> subtrees;
  for (const Edge edge : graph_[world(position)].edges) {
    if (edge.to != except) subtrees.push_back(Subtree(position, edge));
  }
  return subtrees;
}

// From the leaves up, so that Subtree finds each child's shape ready.
void Layer::ShapeSubtrees() {
  for (Position position = size() - 1; position > 0; --position) {
    Place& place = places_[position];
    place.subtree =
        graph_.Shape(*graph_[world(position)].label, Subtrees(position, world(place.parent)));
  }
}

// From the root down, for the same reason.
void Layer::ShapeContext(Position position) {
  std::vector<Position> path;
  for (; position != 0 && places_[position].context == kNoNode;
       position = places_[position].parent) {
    path.push_back(position);
  }
  for (; !path.empty(); path.pop_back()) {
    Place& place = places_[path.back()];
    place.context = graph_.Shape(*graph_[world(place.parent)].label,
                                 Subtrees(place.parent, world(path.back())));
  }
}

}  // namespace nestor::fast

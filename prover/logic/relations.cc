#include "nestor/prover/logic/relations.h"

#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/logic/closure.h"

namespace nestor {

void AddEdge(Model& model, WorldId from, Direction direction, WorldId to) {
  if (!IsForward(direction)) std::swap(from, to);
  if (ModalityOf(direction) == kUnnamed) {
    model.worlds[from].successors.push_back(to);
  } else {
    model.worlds[from].named_successors.push_back({ModalityOf(direction), to});
  }
}

void SortEdges(Model& model) {
  for (World& world : model.worlds) {
    MakeSet(world.successors);
    MakeSet(world.named_successors);
  }
}

Relation ListedNeighbours(const Model& model, Direction direction) {
  Relation forward;
  for (const World& world : model.worlds) {
    std::vector<WorldId>& row = forward.emplace_back();
    if (ModalityOf(direction) == kUnnamed) row = world.successors;
    for (const auto [modality, successor] : world.named_successors) {
      if (modality == ModalityOf(direction)) row.push_back(successor);
    }
    MakeSet(row);
  }
  return IsForward(direction) ? forward : Transposed(forward);
}

}  // namespace nestor

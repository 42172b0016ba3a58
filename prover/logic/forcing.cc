#include "nestor/prover/logic/forcing.h"

#include "absl/algorithm/container.h"
#include "nestor/prover/logic/closure.h"
#include "nestor/prover/logic/order.h"

namespace nestor {
namespace {

// The worlds that the relation leads from to a member of `set`.
WorldSet Preimage(const Relation& relation, const WorldSet& set) {
  WorldSet found(relation.size());
  for (WorldId w = 0; w < relation.size(); ++w) {
    if (absl::c_any_of(relation[w], [&](WorldId v) { return set.Has(v); })) found.Add(w);
  }
  return found;
}

}  // namespace

FullModel::FullModel(const Model& model, const std::map<ModalityId, Logic>& logics)
    : model_(model), all_(model.worlds.size()) {
  for (WorldId w = 0; w < model.worlds.size(); ++w) {
    all_.Add(w);
    above_.push_back(WorldsAbove(model, w));
  }
  for (auto& [modality, edges] : ListedSuccessors(model, logics)) {
    neighbours_[Forward(modality)] = Closed(std::move(edges), logics.at(modality));
    neighbours_[Backward(modality)] = Transposed(neighbours_[Forward(modality)]);
  }
}

WorldSet FullModel::NeverBelow(const WorldSet& set) const { return all_ & ~Preimage(above_, set); }

WorldSet FullModel::NextTo(Direction direction, const WorldSet& set) const {
  return Preimage(neighbours_.at(direction), set);
}

std::vector<WorldSet> FullModel::TruthOf(const Problem& problem) const {
  const std::vector<bool> occurs = Subformulas(problem);
  std::vector<WorldSet> truth(occurs.size(), WorldSet(above_.size()));
  for (WorldId w = 0; w < above_.size(); ++w) {
    for (const FormulaId atom : model_.worlds[w].atoms) truth[atom].Add(w);
    if (model_.worlds[w].fallible) truth[kBottom].Add(w);
  }
  for (FormulaId id = 0; id < occurs.size(); ++id) {
    truth[id] = truth[id] | truth[kBottom];
    if (occurs[id]) truth[id] = Force(*this, problem.formulas, id, truth);
  }
  return truth;
}

}  // namespace nestor

#include "nestor/prover/certify/small_model.h"

#include <bit>

#include "absl/algorithm/container.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/logic/order.h"

namespace nestor {
namespace {

using Worlds = SmallModel::Worlds;

constexpr Worlds Only(WorldId w) { return Worlds{1} << w; }
constexpr bool Has(Worlds set, WorldId w) { return (set & Only(w)) != 0; }

template <typename Visit>
void ForEach(Worlds set, Visit visit) {
  for (; set != 0; set &= set - 1) visit(static_cast<WorldId>(std::countr_zero(set)));
}

template <typename Test>
Worlds Where(Worlds among, Test test) {
  Worlds found = 0;
  ForEach(among, [&](WorldId w) { found |= test(w) ? Only(w) : 0; });
  return found;
}

}  // namespace

SmallModel::SmallModel(const Model& model, const Problem& problem, Logic logic)
    : problem_(&problem),
      logic_(logic),
      above_(model.worlds.size()),
      successors_(model.worlds.size()),
      holders_(problem.formulas.size()),
      interpretation_(model.interpretation) {
  for (WorldId w = 0; w < model.worlds.size(); ++w) {
    alive_ |= above_[w] = Only(w);
    for (const WorldId u : model.worlds[w].above) above_[w] |= Only(u);
    for (const WorldId v : model.worlds[w].successors) successors_[w] |= Only(v);
    for (const FormulaId atom : model.worlds[w].atoms) holders_[atom] |= Only(w);
  }
  Repair();
}

std::vector<WorldId> SmallModel::worlds() const {
  std::vector<WorldId> list;
  ForEach(alive_, [&list](WorldId w) { list.push_back(w); });
  return list;
}

// The largest simulation within a pre-order is again a pre-order.
void SmallModel::Repair() {
  std::vector<Worlds> predecessors(above_.size());
  ForEach(alive_, [&](WorldId via) {
    predecessors[via] = Predecessors(via);
    ForEach(alive_, [&](WorldId w) { above_[w] |= Has(above_[w], via) ? above_[via] : 0; });
  });
  for (const Worlds holders : holders_) ForEach(holders, [&](WorldId w) { above_[w] &= holders; });
  for (bool changed = true; changed;) {
    changed = false;
    ForEach(alive_, [&](WorldId w) {
      const Worlds before = above_[w];
      for (const std::vector<Worlds>* neighbours : {&successors_, &predecessors}) {
        ForEach((*neighbours)[w], [&](WorldId v) {
          above_[w] =
              Where(above_[w], [&](WorldId u) { return ((*neighbours)[u] & above_[v]) != 0; });
        });
      }
      changed |= above_[w] != before;
    });
  }
}

Worlds SmallModel::Predecessors(WorldId v) const {
  return Where(alive_, [&](WorldId w) { return Has(successors_[w], v); });
}

bool SmallModel::DropWorld(WorldId w) {
  if (!Has(alive_, w) || absl::c_linear_search(interpretation_, w)) return false;
  alive_ &= ~Only(w);
  for (std::vector<Worlds>* sets : {&above_, &successors_, &holders_}) {
    for (Worlds& set : *sets) set &= alive_;
  }
  Repair();
  return true;
}

bool SmallModel::Merge(WorldId kept, WorldId gone) {
  if (kept == gone || !Has(alive_, kept) || !Has(alive_, gone)) return false;
  above_[kept] |= above_[gone];
  successors_[kept] |= successors_[gone];
  for (std::vector<Worlds>* sets : {&above_, &successors_, &holders_}) {
    for (Worlds& set : *sets) set |= Has(set, gone) ? Only(kept) : 0;
  }
  absl::c_replace(interpretation_, gone, kept);
  return DropWorld(gone);
}

bool SmallModel::DropSuccessor(WorldId w, WorldId v) {
  if (!Has(successors_[w], v) || (w == v && IsReflexive(logic_))) return false;
  successors_[w] &= ~Only(v);
  if (IsSymmetric(logic_)) successors_[v] &= ~Only(w);
  Repair();
  return true;
}

bool SmallModel::DropOrder(WorldId w, WorldId u) {
  if (w == u || !Has(above_[w], u)) return false;
  above_[w] &= ~Only(u);
  Repair();
  return !Has(above_[w], u);
}

bool SmallModel::DropAtom(WorldId w, FormulaId atom) {
  if (!Has(holders_[atom], w)) return false;
  holders_[atom] = Where(holders_[atom], [&](WorldId lower) { return !Has(above_[lower], w); });
  return true;
}

Worlds SmallModel::Evaluate(const Formula& formula, const std::vector<Worlds>& truth) const {
  const auto never_above = [this](Worlds bad) {
    return Where(alive_, [&](WorldId w) { return (above_[w] & bad) == 0; });
  };
  const auto next_to = [&](Worlds set) {
    if (formula.direction == Direction::kForward)
      return Where(alive_, [&](WorldId w) { return (successors_[w] & set) != 0; });
    Worlds found = 0;
    ForEach(set, [&](WorldId w) { found |= successors_[w]; });
    return found;
  };
  switch (formula.kind) {
    case Kind::kAnd:
      return truth[formula.left] & truth[formula.right];
    case Kind::kOr:
      return truth[formula.left] | truth[formula.right];
    case Kind::kImplies:
      return never_above(truth[formula.left] & ~truth[formula.right]);
    case Kind::kBox:
      return never_above(next_to(alive_ & ~truth[formula.body()]));
    case Kind::kDiamond:
      return next_to(truth[formula.body()]);
    default:
      return 0;
  }
}

bool SmallModel::Refutes() const {
  if (IsSerial(logic_) && Where(alive_, [this](WorldId w) { return successors_[w] == 0; }) != 0)
    return false;
  const auto& [formulas, sequent] = *problem_;
  std::vector<Worlds> truth = holders_;
  for (FormulaId id = 0; id < truth.size(); ++id) truth[id] |= Evaluate(formulas[id], truth);
  for (ComponentId c = 0; c < sequent.size(); ++c) {
    const WorldId w = interpretation_[c];
    const auto holds = [&](FormulaId id) { return Has(truth[id], w); };
    if (!absl::c_all_of(sequent[c].inputs, holds) || absl::c_any_of(sequent[c].outputs, holds))
      return false;
    if (c == kRoot) continue;
    const WorldId parent = interpretation_[sequent[c].parent];
    if (sequent[c].direction == Direction::kForward ? !Has(successors_[parent], w)
                                                    : !Has(successors_[w], parent))
      return false;
  }
  return true;
}

Model SmallModel::ToModel() const {
  std::vector<WorldId> order = {interpretation_[kRoot]};
  std::vector<WorldId> renamed(above_.size());
  Worlds seen = Only(order[0]);
  for (size_t i = 0; i < order.size(); ++i) {
    const WorldId w = order[i];
    for (const Worlds near :
         {successors_[w], Predecessors(w), above_[w], i + 1 == order.size() ? alive_ : 0}) {
      ForEach(near & ~seen, [&order](WorldId v) { order.push_back(v); });
      seen |= near;
    }
    renamed[w] = i;
  }
  Model model;
  for (const WorldId w : order) {
    World& world = model.worlds.emplace_back();
    for (FormulaId atom = 0; atom < holders_.size(); ++atom) {
      if (Has(holders_[atom], w)) world.atoms.push_back(atom);
    }
    ForEach(above_[w], [&](WorldId u) { world.above.push_back(renamed[u]); });
    ForEach(successors_[w], [&](WorldId v) { world.successors.push_back(renamed[v]); });
    MakeSet(world.successors);
  }
  for (const WorldId w : interpretation_) model.interpretation.push_back(renamed[w]);
  return WithCoveringEdges(std::move(model));
}

}  // namespace nestor

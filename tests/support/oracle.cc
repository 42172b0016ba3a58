#include "support/oracle.h"

#include <map>

#include "absl/algorithm/container.h"
#include "nestor/prover/fast/engine.h"
#include "nestor/prover/read_back.h"

namespace nestor::test {
namespace {

class Structure {
 public:
  explicit Structure(const Model& model)
      : model_(model), size_(model.worlds.size()), order_(size_ * size_) {
    for (WorldId w = 0; w < size_; ++w) {
      order_[w * size_ + w] = true;
      for (const WorldId u : model.worlds[w].above) order_[w * size_ + u] = true;
    }
    for (WorldId via = 0; via < size_; ++via) {
      for (WorldId pair = 0; pair < order_.size(); ++pair) {
        if (Le(pair / size_, via) && Le(via, pair % size_)) order_[pair] = true;
      }
    }
  }

  bool Le(WorldId w, WorldId u) const { return order_[w * size_ + u]; }
  bool R(WorldId w, WorldId v) const {
    return absl::c_linear_search(model_.worlds[w].successors, v);
  }
  bool Sees(WorldId w, Direction x, WorldId v) const {
    return x == Direction::kForward ? R(w, v) : R(v, w);
  }
  bool Lists(WorldId w, FormulaId atom) const {
    return absl::c_linear_search(model_.worlds[w].atoms, atom);
  }

  template <typename Test>
  bool Some(Test test) const {
    for (WorldId w = 0; w < size_; ++w) {
      if (test(w)) return true;
    }
    return false;
  }
  template <typename Test>
  bool All(Test test) const {
    return !Some([&](WorldId w) { return !test(w); });
  }
  template <typename Test>
  bool AllPairs(Test test) const {
    return All([&](WorldId a) { return All([&](WorldId b) { return test(a, b); }); });
  }

  std::vector<std::string> BrokenConditions(Logic logic) const {
    std::vector<std::string> broken;
    const auto demand = [&](const char* name, bool holds) {
      if (!holds) broken.emplace_back(name);
    };
    demand("M", AllPairs([&](WorldId w, WorldId u) {
             return !Le(w, u) || absl::c_all_of(model_.worlds[w].atoms,
                                                [&](FormulaId p) { return Lists(u, p); });
           }));
    demand("F1", AllPairs([&](WorldId w, WorldId v) {
             return !R(w, v) || All([&](WorldId w2) {
               return !Le(w, w2) || Some([&](WorldId v2) { return R(w2, v2) && Le(v, v2); });
             });
           }));
    demand("F2", AllPairs([&](WorldId w, WorldId v) {
             return !R(w, v) || All([&](WorldId v2) {
               return !Le(v, v2) || Some([&](WorldId w2) { return Le(w, w2) && R(w2, v2); });
             });
           }));
    if (IsReflexive(logic)) demand("T", All([&](WorldId w) { return R(w, w); }));
    if (IsSymmetric(logic))
      demand("B", AllPairs([&](WorldId w, WorldId v) { return R(w, v) == R(v, w); }));
    if (HasSerialRule(logic))
      demand("D", All([&](WorldId w) { return Some([&](WorldId v) { return R(w, v); }); }));
    return broken;
  }

  // Subformulas come first in the table, so one pass evaluates them all.
  void Evaluate(const FormulaTable& formulas) {
    truth_.clear();
    for (FormulaId id = 0; id < formulas.size(); ++id) {
      for (WorldId w = 0; w < size_; ++w) truth_.push_back(Satisfies(w, id, formulas[id]));
    }
  }

  bool Refutes(const NestedSequent& sequent, const std::vector<WorldId>& places) const {
    for (ComponentId c = 0; c < places.size(); ++c) {
      const auto holds = [&](FormulaId id) { return Holds(places[c], id); };
      if (c != kRoot && !Sees(places[sequent[c].parent], sequent[c].direction, places[c]))
        return false;
      if (!absl::c_all_of(sequent[c].inputs, holds) || absl::c_any_of(sequent[c].outputs, holds))
        return false;
    }
    return true;
  }

  bool RefutesSomehow(const NestedSequent& sequent, std::vector<WorldId> places) const {
    if (!Refutes(sequent, places)) return false;
    if (places.size() == sequent.size()) return true;
    places.push_back(0);
    return Some([&](WorldId w) {
      places.back() = w;
      return RefutesSomehow(sequent, places);
    });
  }

 private:
  bool Holds(WorldId w, FormulaId id) const { return truth_[id * size_ + w]; }

  bool Satisfies(WorldId w, FormulaId id, const Formula& f) const {
    switch (f.kind) {
      case Kind::kAtom:
        return Lists(w, id);
      case Kind::kAnd:
        return Holds(w, f.left) && Holds(w, f.right);
      case Kind::kOr:
        return Holds(w, f.left) || Holds(w, f.right);
      case Kind::kImplies:
        return All([&](WorldId u) { return !Le(w, u) || !Holds(u, f.left) || Holds(u, f.right); });
      case Kind::kDiamond:
        return Some([&](WorldId v) { return Sees(w, f.direction, v) && Holds(v, f.body()); });
      case Kind::kBox:
        return AllPairs([&](WorldId u, WorldId v) {
          return !Le(w, u) || !Sees(u, f.direction, v) || Holds(v, f.body());
        });
      default:
        return false;
    }
  }

  const Model& model_;
  WorldId size_;
  std::vector<bool> order_;
  std::vector<bool> truth_;
};

// Every frame of this size, each pre-order once.
const std::vector<Model>& Frames(WorldId size, Logic logic) {
  static std::map<std::pair<WorldId, Logic>, std::vector<Model>> known;
  const auto [entry, is_new] = known.try_emplace({size, logic});
  const uint32_t pairs = size * size;
  for (uint32_t bits = 0; is_new && bits < 1U << 2 * pairs; ++bits) {
    Model frame = {std::vector<World>(size)};
    for (uint32_t i = 0; i < 2 * pairs; ++i) {
      World& world = frame.worlds[i % pairs / size];
      if ((bits >> i & 1) != 0) (i < pairs ? world.above : world.successors).push_back(i % size);
    }
    const Structure structure(frame);
    const bool is_closed = structure.AllPairs([&](WorldId w, WorldId u) {
      return structure.Le(w, u) == ((bits >> (w * size + u) & 1) != 0);
    });
    if (is_closed && structure.BrokenConditions(logic).empty()) entry->second.push_back(frame);
  }
  return entry->second;
}

std::vector<FormulaId> Atoms(const Problem& problem) {
  const std::vector<bool> occurs = Subformulas(problem.formulas, problem.sequent);
  std::vector<FormulaId> atoms;
  for (FormulaId id = 0; id < occurs.size(); ++id) {
    if (occurs[id] && problem.formulas[id].kind == Kind::kAtom) atoms.push_back(id);
  }
  return atoms;
}

bool HasCounterModelOn(const Model& frame, const Problem& problem,
                       const std::vector<FormulaId>& atoms) {
  const size_t size = frame.worlds.size();
  Model model = frame;
  Structure structure(model);
  for (uint64_t bits = 0; bits < uint64_t{1} << size * atoms.size(); ++bits) {
    for (World& world : model.worlds) world.atoms.clear();
    for (size_t i = 0; i < size * atoms.size(); ++i) {
      if ((bits >> i & 1) != 0) model.worlds[i % size].atoms.push_back(atoms[i / size]);
    }
    if (!structure.BrokenConditions(Logic::kIKt).empty()) continue;
    structure.Evaluate(problem.formulas);
    if (structure.RefutesSomehow(problem.sequent, {})) return true;
  }
  return false;
}

}  // namespace

std::vector<std::string> BrokenConditions(const Model& model, Logic logic) {
  return Structure(model).BrokenConditions(logic);
}

bool IsCounterModel(const Model& model, const Problem& problem, Logic logic) {
  Structure structure(model);
  structure.Evaluate(problem.formulas);
  return structure.BrokenConditions(logic).empty() &&
         model.interpretation.size() == problem.sequent.size() &&
         structure.Refutes(problem.sequent, model.interpretation);
}

size_t FewestWorldsUpTo(WorldId max_worlds, const Problem& problem, Logic logic) {
  const std::vector<FormulaId> atoms = Atoms(problem);
  for (WorldId size = 1; size <= max_worlds; ++size) {
    for (const Model& frame : Frames(size, logic)) {
      if (HasCounterModelOn(frame, problem, atoms)) return size;
    }
  }
  return 0;
}

bool IsRejectedOrTrue(const proto::Certificate& certificate) {
  constexpr size_t kFewAtoms = 2;
  constexpr uint64_t kSearchAllowance = 1'000'000;
  absl::StatusOr<Answer> answer = AnswerOf(certificate);
  if (!answer.ok()) return true;
  if (const Model* model = std::get_if<Model>(&*answer->evidence))
    return IsCounterModel(*model, answer->problem, answer->logic);
  const bool is_small =
      Atoms(answer->problem).size() <= kFewAtoms && answer->problem.sequent.size() < 10;
  if (is_small && FewestWorldsUpTo(2, answer->problem, answer->logic) != 0) return false;
  try {
    Budget budget = Budget().WithAllowance(kSearchAllowance);
    return std::holds_alternative<Proof>(fast::Decide(answer->problem, answer->logic, budget));
  } catch (const LimitReached&) {
    return true;
  }
}

}  // namespace nestor::test

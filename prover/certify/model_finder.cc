#include "nestor/prover/certify/model_finder.h"

#include <cadical.hpp>
#include <vector>

namespace nestor {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

// Equivalent worlds can be merged, so <= may be taken to be a partial order that respects the
// numbering. A model with fewer worlds can be padded with unrelated ones.
class Encoding : CaDiCaL::Terminator {
 public:
  Encoding(const Problem& problem, Logic logic, WorldId worlds, const Budget& budget)
      : problem_(problem), logic_(logic), count_(worlds), budget_(budget) {
    solver_.set("quiet", 1);
    solver_.set("phase", 0);  // Few edges and atoms.
    solver_.connect_terminator(this);
    Clause({kTrue});
    order_ = NewVariables(count_ * count_);
    relation_ = NewVariables(count_ * count_);
    truth_ = NewVariables(problem.formulas.size() * count_);
    places_ = NewVariables(problem.sequent.size() * count_);
    solver_.reserve(variables_);
  }

  Finding Solve(int max_conflicts) {
    StateFrameConditions();
    for (FormulaId id = 0; id < problem_.formulas.size(); ++id) {
      if (id % 64 == 63 && budget_.IsNearlySpent()) return {};
      StateMeaning(id);
    }
    StateRefutation();
    solver_.limit("conflicts", max_conflicts);
    const int result = solver_.solve();
    if (result == kSatisfiable) return {ReadModel()};
    return {.is_sure = result == kUnsatisfiable};
  }

 private:
  static constexpr int kTrue = 1;

  bool terminate() override { return ++polls_ % 8 == 0 && budget_.IsNearlySpent(); }

  int NewVariables(size_t count) {
    variables_ += count;
    return variables_ - count + 1;
  }
  int Below(WorldId w, WorldId u) const {
    return w < u ? order_ + w * count_ + u : w == u ? kTrue : -kTrue;
  }
  int Sees(WorldId w, Direction direction, WorldId v) const {
    return relation_ + (direction == Direction::kForward ? w * count_ + v : v * count_ + w);
  }
  int Holds(FormulaId id, WorldId w) const { return truth_ + id * count_ + w; }
  int Placed(ComponentId component, WorldId w) const { return places_ + component * count_ + w; }

  void Clause(const std::vector<int>& literals) {
    for (const int literal : literals) solver_.add(literal);
    solver_.add(0);
  }

  int Both(int a, int b) {
    if (a == kTrue || b == -kTrue) return b;
    if (b == kTrue || a == -kTrue) return a;
    const int both = NewVariables(1);
    Clause({-both, a});
    Clause({-both, b});
    Clause({both, -a, -b});
    return both;
  }

  // True when `holds(w)` is for some world.
  template <typename Condition>
  int Some(Condition holds) {
    int none = kTrue;
    for (WorldId w = 0; w < count_; ++w) none = Both(none, -holds(w));
    return -none;
  }

  void StateFrameConditions() {
    constexpr Direction kForward = Direction::kForward;
    for (WorldId w = 0; w < count_; ++w) {
      if (IsReflexive(logic_)) Clause({Sees(w, kForward, w)});
      if (HasSerialRule(logic_)) Clause({Some([&](WorldId v) { return Sees(w, kForward, v); })});
      for (WorldId v = 0; v < count_; ++v) {
        if (IsSymmetric(logic_)) Clause({-Sees(w, kForward, v), Sees(v, kForward, w)});
        for (WorldId u = v + 1; w < v && u < count_; ++u)
          Clause({-Below(w, v), -Below(v, u), Below(w, u)});
        for (const Direction x : {kForward, Direction::kBackward}) {
          const int sees_above_v =
              Some([&](WorldId u) { return Both(Sees(w, x, u), Below(v, u)); });
          for (WorldId lower = 0; lower < w; ++lower)
            Clause({-Below(lower, w), -Sees(lower, x, v), sees_above_v});
        }
      }
    }
  }

  void StateMeaning(FormulaId id) {
    const Formula formula = problem_.formulas[id];
    // Where an implication or box fails on the spot.
    std::vector<int> fails(count_);
    for (WorldId w = 0; w < count_; ++w) {
      if (formula.kind == Kind::kImplies)
        fails[w] = Both(Holds(formula.left, w), -Holds(formula.right, w));
      if (formula.kind == Kind::kBox)
        fails[w] = Some([&](WorldId v) {
          return Both(Sees(w, formula.direction, v), -Holds(formula.body(), v));
        });
    }
    for (WorldId w = 0; w < count_; ++w) {
      int meaning = -kTrue;
      if (formula.kind == Kind::kAtom) {
        for (WorldId u = w + 1; u < count_; ++u)
          Clause({-Holds(id, w), -Below(w, u), Holds(id, u)});
        continue;
      }
      if (formula.kind == Kind::kAnd)
        meaning = Both(Holds(formula.left, w), Holds(formula.right, w));
      if (formula.kind == Kind::kOr)
        meaning = -Both(-Holds(formula.left, w), -Holds(formula.right, w));
      if (formula.kind == Kind::kDiamond)
        meaning = Some([&](WorldId v) {
          return Both(Sees(w, formula.direction, v), Holds(formula.body(), v));
        });
      if (fails[w] != 0) meaning = -Some([&](WorldId u) { return Both(Below(w, u), fails[u]); });
      Clause({-Holds(id, w), meaning});
      Clause({Holds(id, w), -meaning});
    }
  }

  void StateRefutation() {
    for (ComponentId c = 0; c < problem_.sequent.size(); ++c) {
      const Component& component = problem_.sequent[c];
      Clause({Some([&](WorldId w) { return Placed(c, w); })});
      for (WorldId w = 0; w < count_; ++w) {
        for (const FormulaId input : component.inputs) Clause({-Placed(c, w), Holds(input, w)});
        for (const FormulaId output : component.outputs) Clause({-Placed(c, w), -Holds(output, w)});
        for (WorldId from = 0; c != kRoot && from < count_; ++from) {
          Clause(
              {-Placed(c, w), -Placed(component.parent, from), Sees(from, component.direction, w)});
        }
      }
    }
  }

  Model ReadModel() {
    const auto is_true = [this](int literal) { return solver_.val(literal) > 0; };
    Model model = {std::vector<World>(count_), std::vector<WorldId>(problem_.sequent.size())};
    for (WorldId w = 0; w < count_; ++w) {
      World& world = model.worlds[w];
      for (WorldId v = 0; v < count_; ++v) {
        if (w < v && is_true(Below(w, v))) world.above.push_back(v);
        if (is_true(Sees(w, Direction::kForward, v))) world.successors.push_back(v);
      }
      for (FormulaId id = 0; id < problem_.formulas.size(); ++id) {
        if (problem_.formulas[id].kind == Kind::kAtom && is_true(Holds(id, w)))
          world.atoms.push_back(id);
      }
      for (ComponentId c = 0; c < problem_.sequent.size(); ++c) {
        if (is_true(Placed(c, w))) model.interpretation[c] = w;
      }
    }
    return model;
  }

  const Problem& problem_;
  const Logic logic_;
  const WorldId count_;
  const Budget& budget_;
  CaDiCaL::Solver solver_;
  uint64_t polls_ = 0;

  int variables_ = kTrue;
  // The first variable of each table.
  int order_ = 0;
  int relation_ = 0;
  int truth_ = 0;
  int places_ = 0;
};

}  // namespace

Finding FindModel(const Problem& problem, Logic logic, WorldId worlds, int max_conflicts,
                  const Budget& budget) {
  return Encoding(problem, logic, worlds, budget).Solve(max_conflicts);
}

}  // namespace nestor

#include "nestor/prover/render/explanation.h"

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/logic/order.h"

namespace nestor::render {
namespace {

using absl::StrCat;

constexpr size_t kMaxBytes = 1 << 20;

// The model's relations, listed from each world.
class Frame {
 public:
  explicit Frame(const Model& model) : model_(model), predecessors_(model.worlds.size()) {
    for (WorldId w = 0; w < model.worlds.size(); ++w) {
      above_.push_back(WorldsAbove(model, w));
      for (const WorldId v : model.worlds[w].successors) predecessors_[v].push_back(w);
    }
  }

  const std::vector<WorldId>& Above(WorldId w) const { return above_[w]; }
  const std::vector<WorldId>& Neighbours(WorldId w, Direction direction) const {
    return direction == Direction::kForward ? model_.worlds[w].successors : predecessors_[w];
  }

 private:
  const Model& model_;
  std::vector<std::vector<WorldId>> above_;
  std::vector<std::vector<WorldId>> predecessors_;
};

std::string Name(WorldId w) { return StrCat("w", w); }

class Explainer {
 public:
  Explainer(const Problem& problem, const Model& model, const Printer& printer,
            const std::string& at_most)
      : formulas_(problem.formulas),
        frame_(model),
        truth_(Evaluate(problem, model)),
        printer_(printer),
        at_most_(at_most) {}

  // Atoms speak for themselves, except in the problem itself.
  void Explain(WorldId w, FormulaId id, std::vector<Reason>& reasons) {
    for (std::vector<std::pair<Fact, size_t>> open = {{{w, id}, 0}}; !open.empty();) {
      if (bytes_ > kMaxBytes) return reasons.push_back({0, "The rest is left out."});
      const auto [fact, depth] = open.back();
      open.pop_back();
      const bool is_simple =
          !formulas_[fact.second].IsBinary() && !formulas_[fact.second].IsModal();
      if ((is_simple && depth > 0) || !explained_.insert(fact).second) continue;
      cited_.clear();
      const std::string why = is_simple ? "" : ", because " + Because(fact.first, fact.second);
      reasons.push_back({depth, StrCat(State(fact.first, fact.second), why, ".")});
      bytes_ += reasons.back().text.size();
      for (auto cited = cited_.rbegin(); cited != cited_.rend(); ++cited)
        open.emplace_back(*cited, depth + 1);
    }
  }

 private:
  using Fact = std::pair<WorldId, FormulaId>;

  std::string State(WorldId w, FormulaId id) const {
    return StrCat(Name(w), truth_[id][w] ? " satisfies " : " fails ", printer_.Print(id));
  }

  std::string Cite(WorldId w, FormulaId id) {
    cited_.emplace_back(w, id);
    return State(w, id);
  }

  static std::string List(std::vector<std::string> clauses) {
    std::erase(clauses, "");
    if (clauses.size() > 1) clauses.back() = "and " + clauses.back();
    return absl::StrJoin(clauses, clauses.size() > 2 ? ", " : " ");
  }

  std::string Order(WorldId w, WorldId u) const {
    return w == u ? "" : StrCat(Name(w), " ", at_most_, " ", Name(u));
  }

  static std::string Edge(WorldId w, Direction direction, WorldId v) {
    return direction == Direction::kForward ? StrCat(Name(w), " R ", Name(v))
                                            : StrCat(Name(v), " R ", Name(w));
  }

  std::string Because(WorldId w, FormulaId id) {
    const Formula formula = formulas_[id];
    const bool holds = truth_[id][w];
    if (formula.kind == Kind::kImplies)
      return holds ? ImplicationHolds(w, formula) : ImplicationFails(w, formula);
    if (formula.IsModal())
      return holds == (formula.kind == Kind::kDiamond) ? SomeNeighbour(w, formula)
                                                       : AllNeighbours(w, formula);
    if (holds == (formula.kind == Kind::kAnd))
      return List({Cite(w, formula.left), Cite(w, formula.right)});
    return Cite(w, truth_[formula.left][w] == holds ? formula.left : formula.right);
  }

  std::string ImplicationFails(WorldId w, const Formula& formula) {
    const WorldId u = *absl::c_find_if(frame_.Above(w), [&](WorldId at) {
      return truth_[formula.left][at] && !truth_[formula.right][at];
    });
    return List({Order(w, u), Cite(u, formula.left),
                 formula.right == kBottom ? "" : Cite(u, formula.right)});
  }

  std::string ImplicationHolds(WorldId w, const Formula& formula) {
    if (formula.left == kBottom) return "no world satisfies " + printer_.Print(kBottom);
    if (truth_[formula.right][w]) return Cite(w, formula.right);
    std::vector<std::string> clauses;
    for (const WorldId u : frame_.Above(w))
      clauses.push_back(Cite(u, truth_[formula.left][u] ? formula.right : formula.left));
    clauses.push_back(clauses.size() == 1 ? "nothing is above it"
                                          : "nothing else is above " + Name(w));
    return List(clauses);
  }

  // A diamond that holds, or a box that fails.
  std::string SomeNeighbour(WorldId w, const Formula& formula) {
    for (const WorldId u : frame_.Above(w)) {
      for (const WorldId v : frame_.Neighbours(u, formula.direction)) {
        if (truth_[formula.body()][v] != (formula.kind == Kind::kDiamond)) continue;
        return List({Order(w, u), Edge(u, formula.direction, v), Cite(v, formula.body())});
      }
    }
    return "";
  }

  // A diamond that fails, or a box that holds.
  std::string AllNeighbours(WorldId w, const Formula& formula) {
    const std::vector<WorldId> from =
        formula.kind == Kind::kBox ? frame_.Above(w) : std::vector<WorldId>{w};
    std::vector<WorldId> seen;
    for (const WorldId u : from)
      absl::c_copy(frame_.Neighbours(u, formula.direction), std::back_inserter(seen));
    MakeSet(seen);
    std::vector<std::string> clauses;
    clauses.reserve(seen.size() + 1);
    for (const WorldId v : seen) clauses.push_back(Cite(v, formula.body()));
    clauses.push_back(
        StrCat(Name(w), from.size() > 1 ? " and the worlds above it have no " : " has no ",
               seen.empty() ? "" : "other ",
               formula.direction == Direction::kForward ? "successor" : "predecessor"));
    return List(clauses);
  }

  const FormulaTable& formulas_;
  const Frame frame_;
  const Truth truth_;
  const Printer& printer_;
  const std::string& at_most_;
  absl::flat_hash_set<Fact> explained_;
  std::vector<Fact> cited_;
  size_t bytes_ = 0;
};

}  // namespace

Truth Evaluate(const Problem& problem, const Model& model) {
  const Frame frame(model);
  const std::vector<bool> occurs = Subformulas(problem.formulas, problem.sequent);
  Truth truth(occurs.size());
  for (FormulaId id = 0; id < occurs.size(); ++id) {
    if (!occurs[id]) continue;
    const Formula formula = problem.formulas[id];
    const auto left = [&](WorldId w) -> bool { return truth[formula.left][w]; };
    const auto right = [&](WorldId w) -> bool { return truth[formula.right][w]; };
    // What the formula asks of one world. An implication or box asks it of all those above, too.
    std::vector<bool> here(model.worlds.size());
    for (WorldId w = 0; w < here.size(); ++w) {
      if (formula.kind == Kind::kAtom) here[w] = absl::c_linear_search(model.worlds[w].atoms, id);
      if (formula.kind == Kind::kAnd) here[w] = left(w) && right(w);
      if (formula.kind == Kind::kOr) here[w] = left(w) || right(w);
      if (formula.kind == Kind::kImplies) here[w] = !left(w) || right(w);
      if (formula.kind == Kind::kBox)
        here[w] = absl::c_all_of(frame.Neighbours(w, formula.direction), left);
      if (formula.kind == Kind::kDiamond)
        here[w] = absl::c_any_of(frame.Neighbours(w, formula.direction), left);
    }
    for (WorldId w = 0; w < here.size(); ++w) {
      truth[id].push_back(
          absl::c_all_of(frame.Above(w), [&](WorldId u) -> bool { return here[u]; }));
    }
  }
  return truth;
}

std::vector<Reason> Explain(const Problem& problem, const Model& model, const Printer& printer,
                            const std::string& at_most) {
  Explainer explainer(problem, model, printer, at_most);
  std::vector<Reason> reasons;
  for (ComponentId c = 0; c < problem.sequent.size(); ++c) {
    for (const Side side : {Side::kInput, Side::kOutput}) {
      for (const FormulaId id : problem.sequent[c].side(side))
        explainer.Explain(model.interpretation[c], id, reasons);
    }
  }
  return reasons;
}

}  // namespace nestor::render

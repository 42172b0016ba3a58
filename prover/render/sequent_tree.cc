#include "nestor/prover/render/sequent_tree.h"

#include "absl/container/flat_hash_map.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/render/derived_rules.h"

namespace nestor::render {
namespace {

std::vector<Occurrence> OccurrencesOf(const Lemma& lemma, ComponentId w) {
  std::vector<Occurrence> statement;
  statement.reserve(lemma.inputs.size() + lemma.outputs.size());
  for (const FormulaId input : lemma.inputs) statement.push_back({w, Side::kInput, input});
  for (const FormulaId output : lemma.outputs) statement.push_back({w, Side::kOutput, output});
  return statement;
}

void Add(NestedSequent& sequent, const Occurrence& occurrence) {
  Insert(sequent[occurrence.component].side(occurrence.side), occurrence.formula);
}

// Replays a checked derivation to find its shape, then works back down to see what is used.
class DerivationViewer {
 public:
  DerivationViewer(const Problem& problem, const Proof& proof, Budget& budget)
      : problem_(problem), proof_(proof), budget_(budget) {}

  SequentTree View(NestedSequent conclusion, const Derivation& steps) && {
    if (HasDerivedRules(problem_.semantics)) {
      Replay(std::move(conclusion), WithoutHiddenIdentities(problem_.formulas, steps, budget_));
      moves_ = WithDerivedRules(problem_, std::move(moves_));
    } else {
      Replay(std::move(conclusion), steps);
    }
    const std::vector<std::vector<Occurrence>> used = UsedBy(moves_);
    SequentTree tree;
    for (size_t i = 0; i < moves_.size(); ++i)
      Restrict(tree.emplace_back(std::move(moves_[i].inference)), used[i]);
    return tree;
  }

 private:
  struct Open {
    NestedSequent sequent;
    std::optional<size_t> conclusion;
    std::vector<Occurrence> provided;
  };

  void Replay(NestedSequent conclusion, const Derivation& steps) {
    std::vector<Open> open = {{std::move(conclusion)}};
    for (const Step& step : steps) {
      Open next = std::move(open.back());
      open.pop_back();
      budget_.Spend(SizeOf(next.sequent));
      const size_t self = moves_.size();
      if (next.conclusion) moves_[*next.conclusion].inference.premises.push_back(self);
      MakeSet(next.provided);
      auto& [inference, needs, provided] = moves_.emplace_back(
          Move{.inference = {.step = step}, .provided = std::move(next.provided)});
      for (const Component& component : next.sequent)
        inference.sequent.push_back({component.parent, component.direction});
      // An occurrence of no formula keeps an empty component in view.
      for (const ComponentId w : {step.component, step.target}) {
        if (w < next.sequent.size()) needs.push_back({w, Side::kInput, kNoFormula});
      }
      for (const ComponentId w : step.via) needs.push_back({w, Side::kInput, kNoFormula});

      if (step.rule == Rule::kLemma) {
        Open rest = {std::move(next.sequent), self};
        if (ApplyLemmas(step, rest, inference.principals, needs)) open.push_back(std::move(rest));
      }
      for (const Occurrence& principal : Principals(step))
        inference.principals.push_back(principal);
      MakeSet(inference.principals);
      needs.insert(needs.end(), inference.principals.begin(), inference.principals.end());
      for (int i = step.rule == Rule::kLemma ? 0 : PremiseCount(step.rule); i-- > 0;) {
        const Occurrences auxiliaries = Auxiliaries(problem_.formulas, step, i);
        Open premise = {i == 0 ? std::move(next.sequent) : next.sequent,
                        self,
                        {auxiliaries.begin(), auxiliaries.end()}};
        ApplyStep(problem_, step, i, premise.sequent);
        open.push_back(std::move(premise));
      }
    }
  }

  // Returns whether the branch stays open.
  bool ApplyLemmas(const Step& step, Open& rest, std::vector<Occurrence>& matched,
                   std::vector<Occurrence>& needs) const {
    bool lacked_one = false;
    for (const LemmaId id : step.lemmas) {
      budget_.Spend(SizeOf(rest.sequent));
      lacked_one = false;
      for (Occurrence occurrence : OccurrencesOf(proof_.lemmas[id], step.component)) {
        if (!Holds(rest.sequent, occurrence)) {
          occurrence.side = occurrence.side == Side::kInput ? Side::kOutput : Side::kInput;
          Insert(rest.provided, occurrence);
          lacked_one = true;
        } else if (!Contains(rest.provided, occurrence)) {
          matched.push_back(occurrence);
        }
      }
      for (const Occurrence& occurrence : rest.provided) Add(rest.sequent, occurrence);
      if (proof_.lemmas[id].anchor != kNoComponent) NeedWholeProblem(needs);
    }
    return lacked_one;
  }

  void NeedWholeProblem(std::vector<Occurrence>& needs) const {
    for (ComponentId w = 0; w < problem_.sequent.size(); ++w) {
      needs.push_back({w, Side::kInput, kNoFormula});
      for (const Side side : {Side::kInput, Side::kOutput}) {
        for (const FormulaId id : problem_.sequent[w].side(side)) needs.push_back({w, side, id});
      }
    }
  }

  // Fills the bare components with the used formulas, and drops those that stay out of use.
  static void Restrict(Inference& inference, const std::vector<Occurrence>& used) {
    const NestedSequent all = std::exchange(inference.sequent, {});
    std::vector<bool> kept(all.size());
    kept[kRoot] = true;
    for (const Occurrence& occurrence : used) {
      for (ComponentId w = occurrence.component; !kept[w]; w = all[w].parent) kept[w] = true;
    }
    std::vector<ComponentId> renamed(all.size());
    for (ComponentId w = 0; w < all.size(); ++w) {
      renamed[w] = inference.sequent.size();
      if (kept[w])
        inference.sequent.push_back(
            {w == kRoot ? kNoComponent : renamed[all[w].parent], all[w].direction});
    }
    for (const auto [w, side, id] : used) {
      if (id != kNoFormula) inference.sequent[renamed[w]].side(side).push_back(id);
    }
    for (Occurrence& principal : inference.principals)
      principal.component = renamed[principal.component];
  }

  const Problem& problem_;
  const Proof& proof_;
  Budget& budget_;
  Moves moves_;
};

}  // namespace

SequentTree ViewDerivation(const Problem& problem, const Proof& proof, std::optional<LemmaId> lemma,
                           Budget& budget) {
  if (!lemma) return DerivationViewer(problem, proof, budget).View(problem.sequent, proof.steps);
  const Lemma& stated = proof.lemmas[*lemma];
  const bool is_anchored = stated.anchor != kNoComponent;
  NestedSequent conclusion = is_anchored ? problem.sequent : NestedSequent(1);
  for (const Occurrence& occurrence : OccurrencesOf(stated, is_anchored ? stated.anchor : kRoot))
    Add(conclusion, occurrence);
  return DerivationViewer(problem, proof, budget).View(std::move(conclusion), stated.steps);
}

SequentTree ViewComputation(const Problem& problem, const reference::ComputationTree& tree) {
  using reference::Node;
  struct Open {
    reference::NodeId id;
    NestedSequent sequent;
    std::optional<size_t> conclusion;
  };
  SequentTree view;
  absl::flat_hash_map<reference::NodeId, size_t> places;
  for (std::vector<Open> open = {{tree.root, problem.sequent}}; !open.empty();) {
    Open next = std::move(open.back());
    open.pop_back();
    const Node& node = tree.nodes[next.id];
    const size_t self = places[next.id] = view.size();
    if (next.conclusion) view[*next.conclusion].premises.push_back(self);
    Inference& inference = view.emplace_back(Inference{.sequent = std::move(next.sequent),
                                                       .number = self + 1,
                                                       .proved = node.proved,
                                                       .morphism = node.morphism});
    const bool is_rule = node.type == Node::Type::kRule;
    if (is_rule) inference.step = node.steps[0];
    if (node.type == Node::Type::kRepeat) inference.companion = places.at(node.companion);
    for (const Step& step : node.steps) {
      for (const Occurrence& principal : Principals(step)) Insert(inference.principals, principal);
    }
    for (size_t i = node.children.size(); i-- > 0;) {
      Open& premise = open.emplace_back(Open{node.children[i], inference.sequent, self});
      ApplyStep(problem, node.steps[is_rule ? 0 : i], is_rule ? i : 0, premise.sequent);
    }
  }
  return view;
}

}  // namespace nestor::render

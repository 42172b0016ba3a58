#include "nestor/prover/fast/engine.h"

#include "absl/cleanup/cleanup.h"
#include "nestor/prover/fast/constructive/constructive_search.h"
#include "nestor/prover/fast/counting/counting.h"
#include "nestor/prover/fast/evidence/model_builder.h"
#include "nestor/prover/fast/evidence/proof_builder.h"

namespace nestor::fast {
namespace {

// Replaces the inputs by their conjunction. Returns the steps that bring it into the sequent.
Derivation ConjoinInputs(FormulaTable& formulas, Component& root, Tuning& tuning) {
  if (!tuning.Takes("joined_inputs", root.inputs.size())) return {};
  Derivation reversed = {{Rule::kId, kRoot, root.inputs.back()}};
  FormulaId conjunction = root.inputs.back();
  for (auto input = root.inputs.rbegin() + 1; input != root.inputs.rend(); ++input) {
    conjunction = formulas.And(*input, conjunction);
    reversed.push_back({Rule::kId, kRoot, *input});
    reversed.push_back({Rule::kAndRight, kRoot, conjunction});
  }
  reversed.push_back({Rule::kCut, kRoot, conjunction});
  root.inputs = {conjunction};
  return {reversed.rbegin(), reversed.rend()};
}

// Unwinds a search that is no longer needed.
struct Interrupted {
  Model model;
};

// Runs `search`, and in turns of growing length the interlude, until one has the answer. The turns
// are taken wherever work is reported, so no part of the search can starve them. In each, the
// interlude gets the search's work since the last, over `divisor()`. Its first turns get more.
Evidence Interleave(absl::FunctionRef<Evidence()> search, const Interlude& interlude,
                    absl::FunctionRef<uint64_t()> divisor, uint64_t formulas, Budget& budget) {
  if (!interlude) return search();
  Tuning& tuning = budget.tuning();
  uint64_t start = budget.spent();
  uint64_t length = FirstTurn(tuning, formulas);
  uint64_t advance = tuning.Amount("probe_advance") * formulas;
  std::function<void()> outer;
  outer = budget.Observe([&] {
    if (outer) outer();
    const uint64_t work = budget.spent() - start;
    if (work < length || !tuning.Takes("probe")) return;
    start += work;
    length = NextTurn(tuning, length);
    const uint64_t advanced = std::min(advance, work / 2);
    advance -= advanced;
    if (std::optional<Model> model = interlude(std::max(advanced, work / divisor())))
      throw Interrupted{*std::move(model)};
  });
  const absl::Cleanup restore = [&] { budget.Observe(outer); };
  try {
    return search();
  } catch (Interrupted& interrupted) {
    return std::move(interrupted.model);
  }
}

}  // namespace

struct Prover::State {
  virtual ~State() = default;
  // A proof is of `sequent`, which has the problem's formulas.
  virtual Evidence Decide(const NestedSequent& sequent, const Interlude& interlude) = 0;
  virtual Attempt TryToProve(const NestedSequent& sequent) = 0;
};

class Prover::ByLayers final : public State {
 public:
  ByLayers(Problem& problem, const Logics& logics, Budget& budget, Statistics& statistics)
      : budget_(budget),
        theory_(problem, logics, budget),
        counting_(theory_, budget),
        search_(theory_, budget, statistics) {}

  Evidence Decide(const NestedSequent& sequent, const Interlude& interlude) override {
    std::optional<Outcome> outcome;
    uint64_t divisor = budget_.tuning().Amount("probe_divisor");
    const auto search = [&]() -> Evidence {
      outcome = search_.Start(sequent);
      // Modal layers can be far larger than they need be, and with cycles they need not end.
      if (!outcome && (theory_.IsModal() || theory_.NeedsCycles()))
        divisor = theory_.NeedsCycles() ? 1 : 2;
      while (!outcome) outcome = search_.TakeTurn();
      if (const Met* met = std::get_if<Met>(&*outcome)) return Model(BuildModel(search_, *met));
      return Proof();
    };
    Evidence evidence = Interleave(
        search, interlude, [&] { return divisor; }, theory_.formulas().size(), budget_);
    if (std::holds_alternative<Model>(evidence)) return evidence;
    return BuildProof(theory_, std::get<Refuted>(*outcome).core, budget_);
  }

  Attempt TryToProve(const NestedSequent& sequent) override {
    std::optional<Outcome> outcome = search_.Start(sequent);
    for (uint64_t turn = 0;
         !outcome && (turn < budget_.tuning().Amount("advice_turns") || !theory_.NeedsCycles());
         ++turn)
      outcome = search_.TakeTurn();
    if (!outcome || std::holds_alternative<Met>(*outcome)) return {.gave_up = !outcome};
    return {BuildProof(theory_, std::get<Refuted>(*outcome).core, budget_)};
  }

 private:
  Budget& budget_;
  Theory theory_;
  Counting counting_;
  Search search_;
};

class Prover::InCk final : public State {
 public:
  InCk(Problem& problem, Budget& budget, Statistics& statistics)
      : problem_(problem),
        budget_(budget),
        statistics_(statistics),
        search_(problem, ConstructiveSearch::Fallible::kWhereNeeded, budget, statistics) {}

  Evidence Decide(const NestedSequent& sequent, const Interlude& interlude) override {
    const auto search = [&]() -> Evidence {
      if (std::optional<Proof> proof = search_.Prove(sequent[kRoot])) return *std::move(proof);
      return search_.CounterModel(sequent[kRoot]);
    };
    Evidence evidence = Interleave(
        search, interlude, [] { return 2; }, problem_.formulas.size(), budget_);
    const Model* const model = std::get_if<Model>(&evidence);
    if (model == nullptr || !HasFallibleWorld(*model)) return evidence;
    // Other choices may do without one. That is worth some more work, but not the answer.
    Budget allowance =
        budget_.WithAllowance(std::max(budget_.tuning().Amount("second_look"), budget_.spent()));
    try {
      ConstructiveSearch second(problem_, ConstructiveSearch::Fallible::kNever, allowance,
                                statistics_);
      return second.Prove(sequent[kRoot]) ? evidence : second.CounterModel(sequent[kRoot]);
    } catch (const LimitReached&) {
      return evidence;
    }
  }

  Attempt TryToProve(const NestedSequent& sequent) override {
    return {search_.Prove(sequent[kRoot])};
  }

 private:
  Problem& problem_;
  Budget& budget_;
  Statistics& statistics_;
  ConstructiveSearch search_;
};

Prover::Prover(Problem& problem, const Logics& logics, Budget& budget, Statistics* statistics)
    : sequent_(problem.sequent),
      preamble_(ConjoinInputs(problem.formulas, sequent_[kRoot], budget.tuning())) {
  Statistics& counted = statistics != nullptr ? *statistics : unread_;
  // Without a modality, CK and IKt have the same proofs and the same models.
  if (problem.semantics == Semantics::kConstructive && HasModality(problem)) {
    state_ = std::make_unique<InCk>(problem, budget, counted);
  } else {
    state_ = std::make_unique<ByLayers>(problem, logics, budget, counted);
  }
}

Prover::~Prover() = default;

Evidence Prover::Decide(const Interlude& interlude) {
  Evidence evidence = state_->Decide(sequent_, interlude);
  if (Proof* const proof = std::get_if<Proof>(&evidence))
    proof->steps.insert(proof->steps.begin(), preamble_.begin(), preamble_.end());
  return evidence;
}

Prover::Attempt Prover::TryToProve(const NestedSequent& sequent) {
  return state_->TryToProve(sequent);
}

}  // namespace nestor::fast

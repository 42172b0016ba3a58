#include "nestor/prover/fast/engine.h"

#include "nestor/prover/fast/constructive/constructive_search.h"
#include "nestor/prover/fast/counting/counting.h"
#include "nestor/prover/fast/evidence/model_builder.h"
#include "nestor/prover/fast/evidence/proof_builder.h"

namespace nestor::fast {
namespace {

// Every assumption that a learnt nogood uses lengthens it, so many inputs are assumed as one.
constexpr size_t kMaxSeparateInputs = 16;
constexpr int kTurnsForAdvice = 2;
// Where the search is sure to end, it does this many times the work of the interludes.
constexpr uint64_t kWorkPerInterlude = 2;
constexpr uint64_t kLeastSecondLook = 10'000'000;

// Replaces the inputs by their conjunction. Returns the steps that bring it into the sequent.
Derivation ConjoinInputs(FormulaTable& formulas, Component& root) {
  if (root.inputs.size() <= kMaxSeparateInputs) return {};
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
    const uint64_t divisor = theory_.NeedsCycles() ? 1 : kWorkPerInterlude;
    std::optional<Outcome> outcome = search_.Start(sequent);
    while (!outcome) {
      const uint64_t before = budget_.spent();
      outcome = search_.TakeTurn();
      if (outcome || !interlude || !(theory_.IsModal() || theory_.NeedsCycles())) continue;
      if (std::optional<Model> model = interlude((budget_.spent() - before) / divisor))
        return *std::move(model);
    }
    if (const Met* met = std::get_if<Met>(&*outcome)) return Model(BuildModel(search_, *met));
    return BuildProof(theory_, std::get<Refuted>(*outcome).core, budget_);
  }

  Attempt TryToProve(const NestedSequent& sequent) override {
    std::optional<Outcome> outcome = search_.Start(sequent);
    for (int turn = 0; !outcome && (turn < kTurnsForAdvice || !theory_.NeedsCycles()); ++turn)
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

  Evidence Decide(const NestedSequent& sequent, const Interlude& /*interlude*/) override {
    if (std::optional<Proof> proof = search_.Prove(sequent[kRoot])) return *std::move(proof);
    Model model = search_.CounterModel(sequent[kRoot]);
    if (!HasFallibleWorld(model)) return model;
    // Other choices may do without one. That is worth some more work, but not the answer.
    Budget allowance = budget_.WithAllowance(std::max(kLeastSecondLook, budget_.spent()));
    try {
      ConstructiveSearch second(problem_, ConstructiveSearch::Fallible::kNever, allowance,
                                statistics_);
      return second.Prove(sequent[kRoot]) ? model : second.CounterModel(sequent[kRoot]);
    } catch (const LimitReached&) {
      return model;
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
    : sequent_(problem.sequent), preamble_(ConjoinInputs(problem.formulas, sequent_[kRoot])) {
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

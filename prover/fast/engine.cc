#include "nestor/prover/fast/engine.h"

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
  State(Problem& problem, const Logics& logics, Budget& its_budget, Statistics* statistics)
      : budget(its_budget),
        sequent(problem.sequent),
        preamble(ConjoinInputs(problem.formulas, sequent[kRoot])),
        theory(problem, logics, budget),
        counting(theory, budget),
        search(theory, budget, statistics != nullptr ? *statistics : unread) {}

  Budget& budget;
  NestedSequent sequent;
  const Derivation preamble;  // Leads from the problem to `sequent`.
  Statistics unread;
  Theory theory;
  Counting counting;
  Search search;
};

Prover::Prover(Problem& problem, const Logics& logics, Budget& budget, Statistics* statistics)
    : state_(std::make_unique<State>(problem, logics, budget, statistics)) {}

Prover::~Prover() = default;

Evidence Prover::Decide(const Interlude& interlude) {
  Search& search = state_->search;
  Budget& budget = state_->budget;
  const uint64_t divisor = state_->theory.NeedsCycles() ? 1 : kWorkPerInterlude;
  std::optional<Outcome> outcome = search.Start(state_->sequent);
  while (!outcome) {
    const uint64_t before = budget.spent();
    outcome = search.TakeTurn();
    if (outcome || !interlude || !(state_->theory.IsModal() || state_->theory.NeedsCycles()))
      continue;
    if (std::optional<Model> model = interlude((budget.spent() - before) / divisor))
      return *std::move(model);
  }
  if (const Met* met = std::get_if<Met>(&*outcome)) return BuildModel(search, *met);
  Proof proof = BuildProof(state_->theory, std::get<Refuted>(*outcome).core, budget);
  proof.steps.insert(proof.steps.begin(), state_->preamble.begin(), state_->preamble.end());
  return proof;
}

Prover::Attempt Prover::TryToProve(const NestedSequent& sequent) {
  std::optional<Outcome> outcome = state_->search.Start(sequent);
  for (int turn = 0; !outcome && (turn < kTurnsForAdvice || !state_->theory.NeedsCycles()); ++turn)
    outcome = state_->search.TakeTurn();
  if (!outcome || std::holds_alternative<Met>(*outcome)) return {.gave_up = !outcome};
  return {BuildProof(state_->theory, std::get<Refuted>(*outcome).core, state_->budget)};
}

}  // namespace nestor::fast

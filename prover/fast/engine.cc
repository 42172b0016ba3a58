#include "nestor/prover/fast/engine.h"

#include "nestor/prover/fast/model_builder.h"
#include "nestor/prover/fast/proof_builder.h"

namespace nestor::fast {
namespace {

// Every assumption that a learnt nogood uses lengthens it, so many inputs are assumed as one.
constexpr size_t kMaxSeparateInputs = 16;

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

Evidence Decide(Problem& problem, Logic logic, Budget& budget, Statistics* statistics) {
  NestedSequent sequent = problem.sequent;
  const Derivation preamble = ConjoinInputs(problem.formulas, sequent[kRoot]);
  Theory theory(problem.formulas, logic, budget);
  Search search(theory, budget);
  const Outcome outcome = search.Solve(sequent);
  if (statistics != nullptr) *statistics = search.statistics();
  if (outcome.type == Outcome::Type::kSolved)
    return BuildModel(search, theory, sequent, outcome.node, budget);
  Proof proof = BuildProof(theory, outcome.core, budget);
  proof.steps.insert(proof.steps.begin(), preamble.begin(), preamble.end());
  return proof;
}

std::function<std::optional<Proof>(const NestedSequent&)> MakeProver(FormulaTable& formulas,
                                                                     Logic logic, Budget& budget) {
  const auto theory = std::make_shared<Theory>(formulas, logic, budget);
  const auto search = std::make_shared<Search>(*theory, budget);
  return [theory, search, &budget](const NestedSequent& sequent) -> std::optional<Proof> {
    const Outcome outcome = search->Solve(sequent);
    if (outcome.type == Outcome::Type::kSolved) return std::nullopt;
    return BuildProof(*theory, outcome.core, budget);
  };
}

}  // namespace nestor::fast

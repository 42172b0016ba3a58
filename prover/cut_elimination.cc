#include "nestor/prover/cut_elimination.h"

#include <utility>

#include "absl/algorithm/container.h"
#include "nestor/prover/axioms/instances.h"
#include "nestor/prover/reference/cut_free.h"

namespace nestor {
namespace {

std::optional<Proof> UnguidedCutFreeProof(const Problem& problem, const Logics& logics,
                                          const Proof& proof, Budget& budget) {
  const axioms::Instances instances = axioms::InstancesIn(proof);
  std::optional<Proof> found =
      reference::FindCutFreeProof(axioms::Assuming(problem, instances), logics, nullptr, budget);
  if (found) axioms::CiteAxioms(instances, *found);
  return found;
}

}  // namespace

bool IsCutFree(const Proof& proof) {
  return proof.lemmas.empty() &&
         absl::c_none_of(proof.steps, [](const Step& step) { return step.rule == Rule::kCut; });
}

std::optional<Proof> GuidedCutFreeProof(const Problem& problem, const Logics& logics,
                                        const Proof& proof, fast::Prover& prover, Budget& budget) {
  const reference::Guidance guidance = {
      reference::Advice(proof), [&prover](const NestedSequent& sequent) -> reference::Opinion {
        const fast::Prover::Attempt attempt = prover.TryToProve(sequent);
        if (attempt.proof) return {reference::Advice(*attempt.proof)};
        return {.is_invalid = !attempt.gave_up};
      }};
  return reference::FindCutFreeProof(problem, logics, &guidance, budget);
}

std::optional<Proof> CutFreeProof(const Problem& problem, const Logics& logics, const Proof& proof,
                                  Budget& budget) {
  const axioms::Instances instances = axioms::InstancesIn(proof);
  Problem assuming = axioms::Assuming(problem, instances);
  const std::vector<bool> occurs = Subformulas(assuming);
  FormulaId own_formulas = occurs.size();
  while (own_formulas > kBottom + 1 && !occurs[own_formulas - 1]) --own_formulas;
  assuming.formulas.Truncate(own_formulas);
  fast::Prover prover(assuming, logics, budget);
  Proof guide = proof;
  axioms::CiteAssumptions(guide);
  std::optional<Proof> found = GuidedCutFreeProof(assuming, logics, guide, prover, budget);
  if (found) axioms::CiteAxioms(instances, *found);
  return found;
}

// The plain search does better on some problems, and the guided one on others.
std::optional<Proof> ShortCutFreeProof(const Problem& problem, const Logics& logics,
                                       const Proof& proof, uint64_t effort) {
  std::optional<Proof> best;
  for (const auto search : {CutFreeProof, UnguidedCutFreeProof}) {
    Budget budget = Budget().WithAllowance(effort);
    try {
      std::optional<Proof> found = search(problem, logics, proof, budget);
      if (found && (!best || CountSteps(*found) < CountSteps(*best))) best = std::move(found);
    } catch (const LimitReached&) {
      continue;
    }
  }
  return best;
}

}  // namespace nestor

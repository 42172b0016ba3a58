#pragma once

#include <optional>
#include <vector>

#include "nestor/prover/reference/advice.h"

namespace nestor::reference {

// The paper's conditions for a saturated sequent, and the rules that repair them.
class Saturation {
 public:
  Saturation(const FormulaTable& formulas, const NestedSequent& input, Logic logic);

  // The rule that Algorithm 1 applies next, or nothing if `sequent` is saturated.
  std::optional<Step> FirstRule(const NestedSequent& sequent) const;
  // The same, but a rule that leaves two open premises comes after those that leave one.
  // With `advice`, only the rules that it allows count.
  std::optional<Step> BestRule(const NestedSequent& sequent, const Advice* advice) const;

  // One step for each output implication and box: together, the rule db.
  std::vector<Step> DisjunctivePremises(const NestedSequent& sequent) const;

  // Whether `sequent` itself already refutes the principal formula of a disjunctive premise.
  bool HasWitness(const NestedSequent& sequent, const Step& premise) const;

  // Whether component `w` lies too deep for the rule d.
  bool IsPastDepthBound(const NestedSequent& sequent, ComponentId w) const;

 private:
  std::optional<Step> FindRule(const NestedSequent& sequent, bool postpone_branching,
                               const Advice* advice) const;
  bool LeavesTwoOpen(const NestedSequent& sequent, const Step& step) const;
  std::optional<Step> Unsaturated(const NestedSequent& sequent, Step step) const;
  std::optional<Step> MissingSuccessor(const NestedSequent& sequent) const;
  bool SomeNeighbourHolds(const NestedSequent& sequent, const Step& step, Side side) const;

  const FormulaTable& formulas_;
  Logic logic_;
  uint32_t modal_depth_ = 0;  // md(I), of the input.
};

}  // namespace nestor::reference

#include "nestor/prover/logic/rewriting.h"

#include "nestor/prover/base/sorted_set.h"

namespace nestor {

Problem Rewrite(const Problem& problem, const Rewriter& rewriter) {
  Problem result = {.sequent = problem.sequent};
  const std::vector<bool> occurs = Subformulas(problem.formulas, problem.sequent);
  std::vector<FormulaId> images(occurs.size());
  for (FormulaId id = 0; id < occurs.size(); ++id) {
    if (!occurs[id]) continue;
    Formula formula = problem.formulas[id];
    if (formula.IsBinary() || formula.IsModal()) formula.left = images[formula.left];
    if (formula.IsBinary()) formula.right = images[formula.right];
    const FormulaId image = formula.kind == Kind::kAtom
                                ? result.formulas.Atom(problem.formulas.AtomName(id))
                                : result.formulas.Add(formula);
    images[id] = rewriter(result.formulas, id, image);
  }
  for (Component& component : result.sequent) {
    for (const Side side : {Side::kInput, Side::kOutput}) {
      for (FormulaId& id : component.side(side)) id = images[id];
      MakeSet(component.side(side));
    }
  }
  return result;
}

}  // namespace nestor

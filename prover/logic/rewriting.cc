#include "nestor/prover/logic/rewriting.h"

#include "nestor/prover/base/sorted_set.h"

namespace nestor {

Problem Rewrite(const Problem& problem, const Rewriter& rewriter) {
  Problem result = {.sequent = problem.sequent,
                    .globals = problem.globals,
                    .semantics = problem.semantics,
                    .axioms = problem.axioms};
  for (ModalityId modality = 0; modality < problem.formulas.modality_count(); ++modality)
    result.formulas.Modality(problem.formulas.ModalityName(modality));
  const std::vector<bool> occurs = Subformulas(problem);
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
  const auto replace = [&images](std::vector<FormulaId>& set) {
    for (FormulaId& id : set) id = images[id];
    MakeSet(set);
  };
  for (Component& component : result.sequent) {
    replace(component.inputs);
    replace(component.outputs);
  }
  replace(result.globals);
  replace(result.axioms);
  return result;
}

}  // namespace nestor

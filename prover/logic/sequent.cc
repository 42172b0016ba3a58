#include "nestor/prover/logic/sequent.h"

#include "nestor/prover/base/sorted_set.h"

namespace nestor {

NestedSequent SequentOf(FormulaId formula) { return {Component{.outputs = {formula}}}; }

bool IsWellFormed(const Problem& problem) {
  const auto& [formulas, sequent] = problem;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if ((formulas[id].IsBinary() || formulas[id].IsModal()) &&
        std::max(formulas[id].left, formulas[id].right) >= id)
      return false;
  }
  for (ComponentId w = 0; w < sequent.size(); ++w) {
    if (w == kRoot ? sequent[w].parent != kNoComponent : sequent[w].parent >= w) return false;
    for (const Side side : {Side::kInput, Side::kOutput}) {
      for (const FormulaId id : sequent[w].side(side)) {
        if (id >= formulas.size()) return false;
      }
    }
  }
  return !sequent.empty();
}

uint64_t SizeOf(const NestedSequent& sequent) {
  uint64_t size = 0;
  for (const Component& c : sequent) size += 1 + c.inputs.size() + c.outputs.size();
  return size;
}

bool Holds(const NestedSequent& sequent, const Occurrence& occurrence) {
  return Contains(sequent[occurrence.component].side(occurrence.side), occurrence.formula);
}

std::vector<std::vector<ComponentId>> Children(const NestedSequent& sequent) {
  std::vector<std::vector<ComponentId>> children(sequent.size());
  for (ComponentId w = 1; w < sequent.size(); ++w) children[sequent[w].parent].push_back(w);
  return children;
}

bool Reaches(const NestedSequent& sequent, Logic logic, ComponentId from, Direction direction,
             ComponentId to) {
  if (sequent[to].parent == from) return IsSymmetric(logic) || sequent[to].direction == direction;
  if (sequent[from].parent == to) return IsSymmetric(logic) || sequent[from].direction != direction;
  return from == to && IsReflexive(logic);
}

std::vector<bool> Subformulas(const FormulaTable& formulas, const NestedSequent& sequent) {
  std::vector<bool> marked(formulas.size());
  for (const Component& component : sequent) {
    for (const FormulaId input : component.inputs) marked[input] = true;
    for (const FormulaId output : component.outputs) marked[output] = true;
  }
  formulas.MarkSubformulas(marked);
  return marked;
}

}  // namespace nestor

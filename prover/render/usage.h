#pragma once

#include <map>
#include <vector>

#include "nestor/prover/render/document.h"

// What a proof takes from its problem.
namespace nestor::render {

// The atoms of the axiom that the instance replaces, with their values.
std::map<FormulaId, FormulaId> SubstitutionOf(const FormulaTable& formulas, Instance instance);

struct Assumptions {
  std::vector<FormulaId> premises;
  std::vector<FormulaId> globals;
};

// Those that the document's proof does without.
Assumptions UnusedAssumptions(const Document& document);

}  // namespace nestor::render

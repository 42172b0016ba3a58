#pragma once

#include <functional>

#include "nestor/prover/logic/sequent.h"

namespace nestor {

// Chooses what replaces the subformula `old`. `image` is that subformula with its operands
// replaced already; it and the result belong to `table`.
using Rewriter = std::function<FormulaId(FormulaTable& table, FormulaId old, FormulaId image)>;

// The problem with each subformula rewritten once, from the atoms upwards, in a new table.
Problem Rewrite(const Problem& problem, const Rewriter& rewriter);

}  // namespace nestor

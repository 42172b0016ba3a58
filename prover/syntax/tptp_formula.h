#pragma once

#include "nestor/prover/logic/formula.h"
#include "nestor/prover/syntax/tptp_lexer.h"

namespace nestor {

// Reads a propositional TPTP formula, which may use QMLTP's `#box :` and `#dia :`, or a sequent
// `[A, B] --> [C, D]`, which stands for `A & B -> C | D`.
absl::StatusOr<FormulaId> ParseTptpFormula(TptpLexer& lexer, FormulaTable& formulas);

}  // namespace nestor

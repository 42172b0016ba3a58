#pragma once

#include "nestor/prover/logic/formula.h"
#include "nestor/prover/syntax/tptp/lexer.h"
#include "nestor/prover/syntax/tptp/usage.h"

namespace nestor {

// Reads a ground TPTP formula, which may use the connectives of NXF and NHF and QMLTP's
// `#box :` and `#dia(a) :`, or a sequent `[A, B] --> [C, D]`, which stands for `A & B -> C | D`.
absl::StatusOr<FormulaId> ParseTptpFormula(TptpLexer& lexer, FormulaTable& formulas,
                                           TptpUsage& usage);

// Reads a formula that has variables in place of atoms, such as `[#a] P => [#b] P`.
absl::StatusOr<FormulaId> ParseTptpSchema(TptpLexer& lexer, FormulaTable& formulas,
                                          TptpUsage& usage);

}  // namespace nestor

#pragma once

#include <string_view>

#include "nestor/prover/syntax/tptp/lexer.h"

// The form of all TPTP's formulas, also of those that have no meaning here. It tells a slip from
// what Nestor lacks.
namespace nestor {

// Whether `text` is &, |, => or another of the connectives that have no precedence.
bool IsTptpConnective(std::string_view text);

// Fails unless the current connective may follow `last` with no parentheses between.
absl::Status CheckChain(const TptpLexer& lexer, std::string_view last);

// Passes over a formula, term or type. It takes all that the typed languages do, and a little more.
absl::Status SkipTptpFormula(TptpLexer& lexer);

}  // namespace nestor

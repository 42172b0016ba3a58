#pragma once

#include <string>
#include <string_view>

#include "nestor/prover/syntax/pasted/cursor.h"
#include "nestor/prover/syntax/pasted/token.h"

// Advice for likely slips in the native syntax. Each function returns "" if it has none that is
// sure to apply. `after` is just past what was found.
namespace nestor {

std::string HintForUnknownSymbol(std::string_view symbol, bool after_formula, Cursor after);

// For a token that stands where a connective is due.
std::string HintForMissingConnective(const Token& previous, const Token& found, Cursor after);

// For a token that stands where a formula is due.
std::string HintForMissingFormula(const Token& previous, const Token& found);

}  // namespace nestor

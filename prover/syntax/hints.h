#pragma once

#include <string>
#include <string_view>

#include "nestor/prover/syntax/lexer.h"

// Advice for likely slips in the native syntax. Each function returns "" if it has none.
namespace nestor {

std::string HintForUnknownSymbol(std::string_view symbol);

// For a token that stands where a connective is due.
std::string HintForMissingConnective(const Token& previous, const Token& found);

}  // namespace nestor

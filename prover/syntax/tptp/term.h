#pragma once

#include <string>

#include "nestor/prover/syntax/tptp/lexer.h"
#include "nestor/prover/syntax/tptp/usage.h"

// Ground terms. With no variable or equation in a problem, terms that are spelt differently may
// denote different things, so each ground atom is a proposition of its own. That fails for
// arguments that are truth values or calculations, which are refused.
namespace nestor {

// The one spelling of the current token, which is a word, an integer or a distinct object.
absl::StatusOr<std::string> SpellingOfConstant(const TptpLexer& lexer);

// Reads `(a, f(b))` or `@ (f @ b)`, and adds these arguments to `term`, in the first style.
absl::Status AppendArguments(TptpLexer& lexer, const TptpUsage& usage, std::string& term);

// Reads the type that is declared for `symbol`.
absl::Status ParseType(TptpLexer& lexer, const std::string& symbol, TptpUsage& usage);

}  // namespace nestor

#pragma once

#include <string>
#include <string_view>

#include "nestor/prover/logic/formula.h"
#include "nestor/prover/syntax/tptp/lexer.h"
#include "nestor/prover/syntax/tptp/usage.h"

// The connectives of non-classical TPTP, in its languages NXF and NHF.
namespace nestor {

struct TptpModality {
  Kind kind = Kind::kBox;
  bool is_past = false;
  bool negates = false;  // What is forbidden is obliged not to be.
  std::string index;     // The modality's name.
  // Such as "epistemic". Empty for `[.]` and `{$box}`, which go with all.
  std::string_view flavour;
};

// Whether a connective starts here, and not a tuple.
bool AtTptpModality(const TptpLexer& lexer);

// Reads `[.]`, `<#a>`, `{$box}`, `{$knows(#a)}`, `$box` and the like.
absl::StatusOr<TptpModality> ParseTptpModality(TptpLexer& lexer, TptpUsage& usage);

// Reads a ground term that names a modality.
absl::StatusOr<std::string> ParseModalityName(TptpLexer& lexer, const TptpUsage& usage);

}  // namespace nestor

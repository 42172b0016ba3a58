#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "nestor/prover/syntax/notations/conventions.h"

// Operators that are letters, and so can be glued to each other and to what follows.
namespace nestor {

struct WrittenOperator {
  const LetterOperator* meaning;
  bool has_hat = false;  // Which makes it the dual.
  std::string agent;
  size_t length = 0;
};

// The longest operator that starts `text`, in any of Unicode's fonts.
std::optional<WrittenOperator> MatchOperator(const ConventionTable& table, std::string_view text);

// The bytes of an identifier that are operators: two of `HFp` and `GP`, one of `GP1`, three of
// `K_ap`, none of `Fog`. `before_formula` tells whether an operand could follow the identifier.
size_t OperatorsLength(const ConventionTable& table, std::string_view identifier,
                       bool before_formula);

// Whether a name is one letter with at most an index, such as `p`, `φ'`, `q_i` or `p12`.
bool IsVariable(std::string_view name);

}  // namespace nestor

#pragma once

#include <optional>
#include <string_view>

#include "nestor/prover/syntax/lexer.h"

// The vocabulary of the native syntax. Each function looks at the start of `text`.
namespace nestor {

struct Spelled {
  Symbol symbol;
  Direction direction;
  size_t length;
};

// A connective, constant, bracket or other symbol.
std::optional<Spelled> MatchSymbol(std::string_view text);

// The length of the LaTeX that only affects layout, such as `$`, `\,` or `\left`; or zero.
size_t LayoutLength(std::string_view text);

// The length of a LaTeX command such as `\to`, or zero.
size_t CommandLength(std::string_view text);

// The letter that a command such as `\varphi` stands for, or an empty view.
std::string_view GreekLetter(std::string_view command);

// The reverse.
std::string_view GreekCommand(std::string_view letter);

}  // namespace nestor

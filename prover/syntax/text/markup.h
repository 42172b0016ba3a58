#pragma once

#include <string>
#include <string_view>

// The LaTeX that says how a formula looks, and not what it means. Each function looks at the start
// of `text`.
namespace nestor {

struct Markup {
  size_t length = 0;      // Zero if there is none.
  std::string_view font;  // Such as "bf". Empty for italics, in which atoms are set anyway.
  int alignments = 0;     // 1 if it opens an environment where & aligns, and -1 if it closes one.
};

// A delimiter, space, size, font, colour, label or environment, with the arguments that hold no
// part of the formula.
Markup MatchMarkup(std::string_view text);

// The length of a command such as `\to`, or zero.
size_t CommandLength(std::string_view text);

// The length of a group in braces that closes on its line, or zero.
size_t GroupLength(std::string_view text);

// All of `text`, without markup, braces and spaces.
std::string WithoutMarkup(std::string_view text);

}  // namespace nestor

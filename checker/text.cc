#include "nestor/checker/text.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "absl/strings/ascii.h"

namespace nestor::checker {
namespace {

// Removes the first character of `text` and returns it. Returns 0 and removes nothing if there is
// none, if it is a control character, or if it is not UTF-8.
char32_t TakePrintable(absl::string_view& text) {
  if (text.empty()) return 0;
  const auto lead = static_cast<unsigned char>(text[0]);
  const size_t ones = std::countl_one(lead);
  if (ones == 1 || ones > 4 || ones > text.size()) return 0;
  char32_t code = lead & (0x7F >> ones);
  for (size_t i = 1; i < ones; ++i) {
    if ((text[i] & 0xC0) != 0x80) return 0;
    code = code << 6 | (text[i] & 0x3F);
  }
  // The least code of each length excludes both overlong forms and control characters.
  constexpr char32_t kLeast[] = {0x20, 0, 0xA0, 0x800, 0x10000};
  if (code < kLeast[ones] || code == 0x7F) return 0;
  if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return 0;
  text.remove_prefix(std::max<size_t>(ones, 1));
  return code;
}

bool IsLetter(char32_t code) {
  if (code < 0x80) return absl::ascii_isalpha(code) || code == '_';
  static constexpr std::pair<char32_t, char32_t> kSymbols[] = {
      {0x80, 0xBF},     {0xD7, 0xD7},     {0xF7, 0xF7},     {0x1680, 0x1680},
      {0x2000, 0x206F}, {0x2190, 0x2BFF}, {0x2E00, 0x2E7F}, {0x3000, 0x303F},
      {0xFE00, 0xFE6F}, {0xFEFF, 0xFF20}, {0xFFF0, 0xFFFF}};
  return std::none_of(std::begin(kSymbols), std::end(kSymbols),
                      [&](auto range) { return range.first <= code && code <= range.second; });
}

}  // namespace

bool IsPrintable(absl::string_view name) {
  while (TakePrintable(name) != 0) continue;
  return name.empty();
}

size_t IdentifierLength(absl::string_view text) {
  absl::string_view rest = text;
  for (size_t length = 0;; length = text.size() - rest.size()) {
    const char32_t code = TakePrintable(rest);
    const bool continues = length > 0 && (code == '\'' || (code >= '0' && code <= '9'));
    if (!continues && !IsLetter(code)) return length;
  }
}

bool IsReserved(absl::string_view word) {
  constexpr absl::string_view kWords[] = {"true", "True", "TRUE", "false", "False", "FALSE",
                                          "not",  "and",  "or",   "box",   "dia"};
  return std::find(std::begin(kWords), std::end(kWords), word) != std::end(kWords);
}

std::string OneLine(absl::string_view text, size_t limit) {
  const bool cut = text.size() > limit;
  std::string line;
  while (!text.empty() && line.size() < limit) {
    const char* start = text.data();
    if (TakePrintable(text) != 0) {
      line.append(start, text.data());
    } else {
      line += '?';
      text.remove_prefix(1);
    }
  }
  return cut ? line + "..." : line;
}

}  // namespace nestor::checker

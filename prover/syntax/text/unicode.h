#pragma once

#include <string>
#include <string_view>

namespace nestor {

struct CodePoint {
  char32_t value = 0;
  size_t length = 0;  // In bytes. Zero if the text is empty or does not start with UTF-8.
};

CodePoint FirstMultibyteCodePoint(std::string_view text);

inline CodePoint FirstCodePoint(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  return lead < 0x80 ? CodePoint{lead, 1} : FirstMultibyteCodePoint(text);
}

void AppendUtf8(char32_t c, std::string& text);

bool IsUtf8(std::string_view text);
bool IsAscii(std::string_view text);

// Counts code points, and each stray byte as one.
size_t CountColumns(std::string_view text);

// Outside ASCII, everything is a letter but the blocks of punctuation and symbols. That needs no
// Unicode database, so the checker's claim parser can afford the same rule.
bool IsLetter(char32_t c);

// Includes what comes unseen with copied text: zero-width spaces, soft hyphens, marks of direction,
// MathML's invisible operators and the byte-order mark.
bool IsSpaceBeyondAscii(char32_t c);

inline bool IsSpace(char32_t c) {
  return c < 0x80 ? c == ' ' || (c >= '\t' && c <= '\r') : IsSpaceBeyondAscii(c);
}

// The bytes of the spaces that start `text`.
inline size_t SpacesLength(std::string_view text) {
  std::string_view rest = text;
  for (CodePoint c; c = FirstCodePoint(rest), IsSpace(c.value);) {
    rest.remove_prefix(c.length);
    while (!rest.empty() && rest[0] == ' ')
      rest.remove_prefix(1);  // Indentation can be most of a file.
  }
  return text.size() - rest.size();
}

// The bytes before the first line end. Text that is not from a file may still have carriage
// returns.
size_t LineLength(std::string_view text);

// The length in bytes of the identifier that starts `text`, or zero.
size_t IdentifierLength(std::string_view text);

// Whether `name` is UTF-8, not empty and free of control characters.
bool IsAtomName(std::string_view name);

}  // namespace nestor

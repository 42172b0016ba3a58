#include "nestor/prover/syntax/text/lookalikes.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "nestor/prover/syntax/text/unicode.h"

namespace nestor {
namespace {

// Each character of `from` looks like the one of `to` at the same place.
struct Likeness {
  std::u32string_view from, to;

  char32_t Apply(char32_t c) const {
    const size_t at = from.find(c);
    return at == std::u32string_view::npos ? c : to[at];
  }
};

// Small Greek letters such as α and ρ are left out: logicians use them beside a and p on purpose.
constexpr Likeness kGreek = {U"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", U"ABEZHIKMNOPTYXo"};
constexpr Likeness kCyrillic = {U"АВЕКМНОРСТХУІЈЅԚԜаеорсухіјѕԛԝһԁГПФф",
                                U"ABEKMHOPCTXYIJSQWaeopcyxijsqwhdΓΠΦφ"};
constexpr Likeness kPhonetic = {U"ɡɑɸɛʹʼ", U"gaφε''"};
constexpr Likeness kSymbols = {U"‐‑‒–—−∣│ǀ˜⁓∕⁄∖˂˃’´∶、。ꓕ⟮⟯❨❩", U"------|||~~//\\<>'':,.⊥()()"};
static_assert(kGreek.from.size() == kGreek.to.size() &&
              kCyrillic.from.size() == kCyrillic.to.size() &&
              kPhonetic.from.size() == kPhonetic.to.size() &&
              kSymbols.from.size() == kSymbols.to.size());

const utf8proc_property_t& PropertyOf(char32_t c) { return *utf8proc_get_property(c); }

bool IsSuperscript(char32_t c) { return PropertyOf(c).decomp_type == UTF8PROC_DECOMP_TYPE_SUPER; }

// One character at a time, since sorting a long run of accents would take quadratic time.
std::u32string Decomposed(char32_t c) {
  constexpr auto kOptions =
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE);
  std::array<utf8proc_int32_t, 18> parts;  // The longest decomposition in Unicode.
  const utf8proc_ssize_t count =
      utf8proc_decompose_char(c, parts.data(), parts.size(), kOptions, nullptr);
  if (count < 0 || count > std::ssize(parts)) return {c};
  return {parts.begin(), parts.begin() + count};
}

}  // namespace

bool IsScript(char32_t c) {
  if (c < 0x80 || IsSpace(c)) return false;
  const utf8proc_property_t& property = PropertyOf(c);
  return IsSuperscript(c) || IsSubscript(c) || property.category == UTF8PROC_CATEGORY_MN ||
         property.category == UTF8PROC_CATEGORY_ME || c == U'˘';
}

bool IsSubscript(char32_t c) { return PropertyOf(c).decomp_type == UTF8PROC_DECOMP_TYPE_SUB; }

bool IsInvisible(char32_t c) {
  const utf8proc_property_t& property = PropertyOf(c);
  return property.ignorable || property.category == UTF8PROC_CATEGORY_CF || c == U'\u2800';
}

std::string PlainForm(std::string_view text) {
  if (IsAscii(text)) return std::string(text);
  std::string plain;
  for (CodePoint c; c = FirstCodePoint(text), c.length > 0; text.remove_prefix(c.length)) {
    for (const char32_t part : Decomposed(c.value)) AppendUtf8(part, plain);
  }
  return plain;
}

std::string Skeleton(std::string_view name) {
  std::string skeleton;
  bool raised = false;
  for (CodePoint c; c = FirstCodePoint(name), c.length > 0; name.remove_prefix(c.length)) {
    if (IsSuperscript(c.value) && !raised) skeleton += '^';
    raised = IsSuperscript(c.value);
    for (const char32_t part : Decomposed(c.value)) {
      if (part != '_') AppendUtf8(kPhonetic.Apply(kCyrillic.Apply(kGreek.Apply(part))), skeleton);
    }
  }
  return skeleton;
}

char32_t UsualSymbol(char32_t c) {
  if (c < 0x80 || IsScript(c)) return c;
  if (const char32_t alike = kSymbols.Apply(c); alike != c) return alike;
  const std::u32string parts = Decomposed(c);
  const int category = PropertyOf(c).category;
  const bool is_symbol = category >= UTF8PROC_CATEGORY_PC && category <= UTF8PROC_CATEGORY_SO;
  const bool is_digit = category == UTF8PROC_CATEGORY_ND;
  return parts.size() == 1 && (is_symbol || is_digit) ? kSymbols.Apply(parts[0]) : c;
}

std::string FoldSymbols(std::string_view text) {
  std::string folded;
  bool quoted = false;
  while (!text.empty()) {
    const auto [c, size] = FirstCodePoint(text);
    size_t length = std::max<size_t>(size, 1);
    if (quoted && (text.starts_with("\\\"") || text.starts_with("\\\\"))) length = 2;
    if (c == '"' || c == '\n') quoted = c == '"' && !quoted;
    if (quoted || size <= 1) {
      folded += text.substr(0, length);
    } else {
      AppendUtf8(UsualSymbol(c), folded);
    }
    text.remove_prefix(length);
  }
  return folded;
}

}  // namespace nestor

#include "nestor/checker/unicode.h"

#include <new>

#include "absl/strings/strip.h"
#include "nestor/checker/require.h"

namespace nestor::checker {
namespace {

constexpr char32_t kByteOrderMark = 0xFEFF, kNoUnit = 0xFFFFFFFF;

struct WideForm {
  const char* name;
  size_t width;
  bool big_endian;
};

// UTF-32 comes first, since its first unit can pass for two of UTF-16.
constexpr WideForm kWideForms[] = {
    {"UTF-32LE", 4, false}, {"UTF-32BE", 4, true}, {"UTF-16LE", 2, false}, {"UTF-16BE", 2, true}};

char32_t UnitAt(absl::string_view bytes, size_t offset, const WideForm& form) {
  if (offset + form.width > bytes.size()) return kNoUnit;
  char32_t unit = 0;
  for (size_t i = 0; i < form.width; ++i)
    unit = unit << 8 | (bytes[offset + (form.big_endian ? i : form.width - 1 - i)] & 0xFF);
  return unit;
}

absl::StatusOr<std::string> Narrow(absl::string_view bytes, const WideForm& form) {
  std::string text;
  for (size_t i = 0; i < bytes.size(); i += form.width) {
    char32_t code = UnitAt(bytes, i, form);
    const char32_t high = code - 0xD800, low = UnitAt(bytes, i + form.width, form) - 0xDC00;
    if (form.width == 2 && high < 0x400 && low < 0x400) {
      code = 0x10000 + (high << 10 | low);
      i += form.width;
    }
    NESTOR_REQUIRE_ELSE(IsScalar(code), absl::InvalidArgumentError(absl::StrCat(
                                            "byte ", i, " is not ", form.name, " text")));
    if (i > 0 || code != kByteOrderMark) AppendUtf8(code, text);
  }
  return text;
}

}  // namespace

void AppendUtf8(char32_t code, std::string& out) {
  constexpr char32_t kLeads[] = {0, 0xC0, 0xE0, 0xF0};
  int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  out += static_cast<char>(kLeads[following] | code >> 6 * following);
  while (following-- > 0) out += static_cast<char>(0x80 | (code >> 6 * following & 0x3F));
}

absl::StatusOr<std::string> ToUtf8(absl::string_view bytes) try {
  for (const WideForm& form : kWideForms) {
    const char32_t first = UnitAt(bytes, 0, form);
    if (first == kByteOrderMark || first < 0x80) return Narrow(bytes, form);
  }
  return std::string(absl::StripPrefix(bytes, "\xEF\xBB\xBF"));
} catch (const std::bad_alloc&) {
  return absl::ResourceExhaustedError("out of memory");
}

}  // namespace nestor::checker

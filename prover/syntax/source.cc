#include "nestor/prover/syntax/source.h"

#include <iconv.h>

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/text/lookalikes.h"
#include "nestor/prover/syntax/text/unicode.h"

namespace nestor {
namespace {

using namespace std::string_view_literals;

constexpr size_t kContextBytes = 60;

// Null for UTF-8. Text holds no NUL, so one among the first bytes gives UTF-16 away.
const char* WideEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const size_t nul = bytes.substr(0, 16).find('\0');
  if (nul == std::string_view::npos || bytes.size() % 2 != 0) return nullptr;
  return nul % 2 == 1 ? "UTF-16LE" : "UTF-16BE";
}

absl::StatusOr<std::string> ToUtf8(std::string bytes, const char* encoding,
                                   const std::string& name) {
  std::string text(bytes.size() * 3 / 2, '\0');
  char* in = bytes.data();
  char* out = text.data();
  size_t in_left = bytes.size();
  size_t out_left = text.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<intptr_t>(converter) != -1) {
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
  }
  if (in_left != 0) {
    return absl::InvalidArgumentError(absl::StrCat(
        name, ": byte ", bytes.size() - in_left, " is not ", encoding, " text; save it as UTF-8"));
  }
  text.resize(text.size() - out_left);
  return text;
}

void NormalizeLineEnds(std::string& text) {
  size_t kept = std::min(text.find('\r'), text.size());
  for (size_t i = kept; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::string Excerpt(std::string_view text, size_t max_columns) {
  std::string excerpt;
  for (size_t columns = 0; !text.empty(); ++columns) {
    if (columns == max_columns) return excerpt + "...";
    const auto [c, length] = FirstCodePoint(text);
    const std::string_view bytes = text.substr(0, std::max<size_t>(length, 1));
    excerpt += IsSpace(c) ? " " : IsAtomName(bytes) ? bytes : "?";
    text.remove_prefix(bytes.size());
  }
  return excerpt;
}

std::string Quoted(std::string_view text) {
  const std::string excerpt = Excerpt(text);
  std::string quoted = "'";
  for (std::string_view rest = excerpt; !rest.empty();) {
    const auto [c, length] = FirstCodePoint(rest);
    quoted += IsInvisible(c) ? absl::StrFormat("\\u{%04X}", uint32_t{c}) : rest.substr(0, length);
    rest.remove_prefix(length);
  }
  return quoted + "'";
}

std::string Source::PlaceOf(size_t offset) const { return PlaceAt(offset).Text(); }

Place Source::PlaceAt(size_t offset) const {
  const std::string_view before = text.substr(0, offset);
  const size_t line_start = before.rfind('\n') + 1;  // npos + 1 is 0.
  const size_t line = first_line + std::count(before.begin(), before.end(), '\n');
  const size_t column =
      CountColumns(before.substr(line_start)) + (line_start == 0 ? first_column : 1);
  return {name, line, column};
}

absl::Status Source::ErrorAt(size_t offset, const std::string& message,
                             const std::string& hint) const {
  const std::string_view before = text.substr(0, offset);
  const size_t line_start = before.rfind('\n') + 1;
  size_t shown_from = std::max(line_start, offset - std::min(offset, kContextBytes));
  while (shown_from < offset && (text[shown_from] & 0xC0) == 0x80) ++shown_from;
  const std::string left =
      (shown_from > line_start ? "..." : "") + Excerpt(before.substr(shown_from), kContextBytes);
  const std::string right = Excerpt(text.substr(offset, text.find('\n', offset) - offset));
  const std::string excerpt =
      absl::StrCat("  ", left, right, "\n  ", std::string(CountColumns(left), ' '), "^");
  return Error{kBadSyntax, PlaceAt(offset), message, excerpt, hint}.ToStatus();
}

absl::StatusOr<std::string> DecodeText(std::string bytes, const std::string& name) {
  if (const char* encoding = WideEncoding(bytes)) {
    NESTOR_ASSIGN_OR_RETURN(bytes, ToUtf8(std::move(bytes), encoding, name));
  }
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  NormalizeLineEnds(bytes);
  return bytes;
}

absl::StatusOr<std::string> ReadText(const std::string& path) {
  NESTOR_ASSIGN_OR_RETURN(std::string bytes, ReadFile(path, kMaxInputBytes));
  return DecodeText(std::move(bytes), path);
}

}  // namespace nestor

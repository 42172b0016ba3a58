#include "nestor/prover/syntax/tptp/lexer.h"

#include <algorithm>

#include "nestor/prover/base/error.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/text/unicode.h"
#include "nestor/prover/syntax/text/words.h"

namespace nestor {
namespace {

constexpr std::string_view kLongSymbols =
    "<=> <~> --> => <= ~| ~& != == := << !> ?* !! ?? @@+ @@- @+ @- @=";

bool HasDigitAt(std::string_view text, size_t index) {
  return index < text.size() && absl::ascii_isdigit(text[index]);
}

bool IsSign(char c) { return c == '+' || c == '-'; }

}  // namespace

absl::Status TptpLexer::Advance() {
  token_.type = TptpToken::Type::kEnd;
  token_.offset = position_;
  token_.text = {};
  token_.word.clear();
  NESTOR_RETURN_IF_ERROR(SkipBlanks());
  if (Rest().empty()) return absl::OkStatus();
  token_.type = TptpToken::Type::kOther;
  token_.offset = position_;
  NESTOR_RETURN_IF_ERROR(Scan());
  token_.text = source_.text.substr(token_.offset, position_ - token_.offset);
  return absl::OkStatus();
}

absl::Status TptpLexer::Skip(std::string_view text) {
  return At(text) ? Advance() : Expected("'" + std::string(text) + "'");
}

absl::Status TptpLexer::SkipItem() {
  std::string closers;
  while (true) {
    const bool closes = At(")") || At("]") || token_.type == TptpToken::Type::kEnd;
    if (closers.empty() && (closes || At(","))) return absl::OkStatus();
    if (At("(") || At("[")) {
      closers += At("(") ? ')' : ']';
    } else if (closes) {
      if (!token_.text.starts_with(closers.back())) return Expected({'\'', closers.back(), '\''});
      closers.pop_back();
    }
    NESTOR_RETURN_IF_ERROR(Advance());
  }
}

absl::Status TptpLexer::Error(const std::string& message, const std::string& hint) const {
  return source_.ErrorAt(token_.offset, message, hint);
}

absl::Status TptpLexer::Unsupported(const std::string& what, const std::string& hint) const {
  return WithCode(absl::StatusCode::kUnimplemented, Error(what, hint));
}

absl::Status TptpLexer::FirstOrder(const std::string& what) const {
  return Unsupported("first-order input is not supported, and this is " + what,
                     "Nestor reads propositional problems only");
}

absl::Status TptpLexer::Expected(const std::string& what, const std::string& hint) const {
  const bool at_end = token_.type == TptpToken::Type::kEnd;
  return Error("expected " + what + ", but found " +
                   (at_end ? "the end of the input" : "'" + Excerpt(token_.text) + "'"),
               hint);
}

absl::Status TptpLexer::SkipBlanks() {
  while (true) {
    position_ += SpacesLength(Rest());
    if (Rest().starts_with('%')) {
      position_ += LineLength(Rest());
    } else if (Rest().starts_with("/*")) {
      const size_t end = Rest().find("*/", 2);
      if (end == std::string_view::npos)
        return source_.ErrorAt(position_, "this comment never ends");
      position_ += end + 2;
    } else {
      return absl::OkStatus();
    }
  }
}

absl::Status TptpLexer::Scan() {
  const std::string_view rest = Rest();
  const char first = rest[0];
  if (first == '\'' || first == '"') return ScanQuoted();
  if (HasDigitAt(rest, IsSign(first) ? 1 : 0)) {
    ScanNumber();
    return absl::OkStatus();
  }
  if (absl::ascii_isalpha(first) || first == '$' || (first == '#' && !HasDigitAt(rest, 1))) {
    const size_t mark = rest.starts_with("$$") ? 2 : 1;
    const size_t length =
        std::find_if_not(rest.begin() + mark, rest.end(), ContinuesTptpWord) - rest.begin();
    position_ += length;
    if (absl::ascii_isupper(first)) token_.type = TptpToken::Type::kVariable;
    if (absl::ascii_islower(first)) {
      token_.type = TptpToken::Type::kWord;
      token_.word = rest.substr(0, length);
    }
    return absl::OkStatus();
  }
  const size_t length = PrefixAmong(rest, kLongSymbols);
  // In `p @-1`, the sign is the number's.
  const bool is_long = length > 0 && !(IsSign(rest[length - 1]) && HasDigitAt(rest, length));
  position_ += is_long ? length : std::max<size_t>(1, FirstCodePoint(rest).length);
  return absl::OkStatus();
}

void TptpLexer::ScanNumber() {
  const std::string_view rest = Rest();
  size_t length = 1;
  for (; length < rest.size(); ++length) {
    const char c = rest[length];
    const bool joins =
        c == '.' || c == '/' || (IsSign(c) && absl::ascii_tolower(rest[length - 1]) == 'e');
    if (!ContinuesTptpWord(c) && !(joins && HasDigitAt(rest, length + 1))) break;
  }
  position_ += length;
  const std::string_view number = rest.substr(0, length);
  const bool is_fraction = number.find_first_of("./eE") < length - 1 &&
                           number.find_first_not_of("0123456789+-./eE") == number.npos;
  token_.type = is_fraction ? TptpToken::Type::kFraction : TptpToken::Type::kInteger;
}

absl::Status TptpLexer::ScanQuoted() {
  const char quote = Rest()[0];
  for (++position_; !Rest().starts_with(quote); ++position_) {
    if (Rest().starts_with('\\')) {
      ++position_;
      if (!Rest().starts_with(quote) && !Rest().starts_with('\\')) {
        return source_.ErrorAt(position_ - 1, "a backslash escapes only the quote and itself");
      }
    }
    if (Rest().empty() || Rest()[0] == '\n') return Error("this quotation mark is never closed");
    token_.word += Rest()[0];
  }
  ++position_;
  const bool is_object = quote == '"';
  token_.type = is_object ? TptpToken::Type::kObject : TptpToken::Type::kWord;
  if (is_object) token_.word.clear();
  if (is_object || IsAtomName(token_.word)) return absl::OkStatus();
  return Error("a quoted name must be printable text, and not empty");
}

}  // namespace nestor

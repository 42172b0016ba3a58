#include "nestor/prover/syntax/lexer.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/hints.h"
#include "nestor/prover/syntax/spellings.h"
#include "nestor/prover/syntax/unicode.h"

namespace nestor {

absl::StatusOr<Token> Lexer::Next() {
  const size_t previous_end = position_;
  SkipBlanks();
  Token token;
  // A sentence's full stop often comes along with a pasted formula.
  if (Rest().starts_with('.')) {
    const size_t stop = position_++;
    SkipBlanks();
    if (!Rest().empty()) position_ = stop;
  }
  token.offset = Rest().empty() ? previous_end : position_;
  if (Rest().empty()) return token;
  NESTOR_RETURN_IF_ERROR(Scan(token));
  token.text = source_.text.substr(token.offset, position_ - token.offset);
  return token;
}

void Lexer::SkipBlanks() {
  while (true) {
    const std::string_view rest = Rest();
    const CodePoint next = FirstCodePoint(rest);
    if (IsSpace(next.value)) {
      position_ += next.length;
    } else if (next.value == '#') {
      position_ += LineLength(rest);
    } else if (const size_t length = LayoutLength(rest)) {
      position_ += length;
    } else {
      return;
    }
  }
}

absl::Status Lexer::Scan(Token& token) {
  if (ScanBracedSpelling(token) || ScanSpelling(token)) return absl::OkStatus();
  token.symbol = Symbol::kAtom;
  return Rest().starts_with('"') ? ScanQuotedAtom(token) : ScanAtom(token);
}

bool Lexer::ScanSpelling(Token& token) {
  const std::optional<Spelled> spelled = MatchSymbol(Rest());
  if (!spelled) return false;
  token.symbol = spelled->symbol;
  token.direction = spelled->direction;
  position_ += spelled->length;
  return true;
}

// Authors write `{\to}` to change the spacing; those braces group nothing.
bool Lexer::ScanBracedSpelling(Token& token) {
  if (!Rest().starts_with('{')) return false;
  const size_t start = position_++;
  SkipBlanks();
  if (ScanSpelling(token) && token.symbol != Symbol::kOpen && token.symbol != Symbol::kClose) {
    SkipBlanks();
    if (Rest().starts_with('}')) {
      ++position_;
      return true;
    }
  }
  position_ = start;
  return false;
}

absl::Status Lexer::ScanAtom(Token& token) {
  const size_t command = CommandLength(Rest());
  token.name = GreekLetter(Rest().substr(0, command));
  if (!token.name.empty()) position_ += command;
  if (token.name.empty() || Rest().starts_with('_') || Rest().starts_with('\'')) {
    // The last letter of a command lets its subscript or primes count as part of an identifier.
    const size_t overlap = token.name.empty() ? 0 : 1;
    const size_t length = IdentifierLength(source_.text.substr(position_ - overlap)) - overlap;
    if (length == 0) return Unexpected();
    token.name += Rest().substr(0, length);
    position_ += length;
  }
  if (!token.name.ends_with('_') || !Rest().starts_with('{')) return absl::OkStatus();

  // `p_{1}` is `p_1`.
  const size_t close = Rest().find_first_of("{}\n", 1);
  std::string subscript(Rest().substr(1, close - 1));
  std::erase(subscript, ' ');
  if (close == std::string_view::npos || Rest()[close] != '}' || !IsAtomName(subscript)) {
    return source_.ErrorAt(position_, "expected a plain subscript, such as {1}");
  }
  token.name += subscript;
  for (position_ += close + 1; Rest().starts_with('\''); ++position_) token.name += '\'';
  return absl::OkStatus();
}

absl::Status Lexer::ScanQuotedAtom(Token& token) {
  for (++position_; !Rest().starts_with('"'); ++position_) {
    if (Rest().starts_with("\\\"") || Rest().starts_with("\\\\")) ++position_;
    if (Rest().empty() || Rest()[0] == '\n') {
      return source_.ErrorAt(token.offset, "this quotation mark is never closed");
    }
    token.name += Rest()[0];
  }
  ++position_;
  if (IsAtomName(token.name)) return absl::OkStatus();
  return source_.ErrorAt(token.offset, "an atom's name must be printable text, and not empty");
}

absl::Status Lexer::Unexpected() const {
  const CodePoint next = FirstCodePoint(Rest());
  if (next.length == 0) {
    return source_.ErrorAt(position_, "this is not UTF-8 text", "save the file as UTF-8");
  }
  const size_t command = CommandLength(Rest());
  const std::string_view text = Rest().substr(0, std::max(command, next.length));
  const std::string message =
      command > 0        ? "unknown command " + Excerpt(text)
      : IsAtomName(text) ? "unexpected character '" + std::string(text) + "'"
                         : absl::StrFormat("unexpected character U+%04X", uint32_t{next.value});
  return source_.ErrorAt(position_, message, HintForUnknownSymbol(text));
}

bool IsPlainAtom(std::string_view name) {
  return IdentifierLength(name) == name.size() && !MatchSymbol(name);
}

}  // namespace nestor

#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/formula.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

enum class Symbol : uint8_t {
  kAtom,
  kFalse,
  kTrue,
  kNot,
  kBox,
  kDiamond,
  kAnd,
  kOr,
  kImplies,
  kIff,
  kOpen,   // Any of ( [ {
  kClose,  // Any of ) ] }
  kComma,
  kTurnstile,
  kNesting,  // With its opening bracket.
  kEnd,
};

struct Token {
  Symbol symbol = Symbol::kEnd;
  Direction direction = Direction::kForward;  // Of a box, diamond or nesting.
  size_t offset = 0;
  std::string_view text;  // As written.
  std::string name;       // Of an atom.
};

// Splits the native syntax into tokens. Every spelling of a symbol gives the same token.
class Lexer {
 public:
  explicit Lexer(const Source& source) : source_(source) {}

  absl::StatusOr<Token> Next();

 private:
  std::string_view Rest() const { return source_.text.substr(position_); }
  void SkipBlanks();
  absl::Status Scan(Token& token);
  bool ScanSpelling(Token& token);
  bool ScanBracedSpelling(Token& token);
  absl::Status ScanAtom(Token& token);
  absl::Status ScanQuotedAtom(Token& token);
  absl::Status Unexpected() const;

  const Source& source_;
  size_t position_ = 0;
};

// Whether `name` reads back as an atom without quotes.
bool IsPlainAtom(std::string_view name);

}  // namespace nestor

#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

struct TptpToken {
  enum class Type : uint8_t {
    kWord,      // A lower-case word, or any text in single quotes.
    kVariable,  // An upper-case word.
    kInteger,   // With its sign. Files in use also have names such as `1a`.
    kFraction,  // A rational or real number.
    kObject,    // A "distinct object".
    kOther,     // Punctuation, a connective, a $word or a #word.
    kEnd,
  };

  Type type = Type::kEnd;
  size_t offset = 0;
  std::string_view text;  // As written.
  std::string word;       // Of a kWord, without quotes and escapes.
};

inline bool ContinuesTptpWord(char c) { return absl::ascii_isalnum(c) || c == '_'; }

// Splits TPTP text into tokens and skips comments.
class TptpLexer {
 public:
  explicit TptpLexer(const Source& source) : source_(source) {}

  const Source& source() const { return source_; }
  const TptpToken& token() const { return token_; }
  // Most tokens are one byte, and the parsers ask this many times for each.
  bool At(std::string_view text) const {
    return token_.text.size() == text.size() &&
           (text.size() == 1 ? token_.text[0] == text[0] : token_.text == text);
  }

  absl::Status Advance();
  // Advances past `text`, or fails.
  absl::Status Skip(std::string_view text);
  // Advances to the next comma or closing bracket that lies within no bracket opened on the way.
  absl::Status SkipItem();

  // Errors at the current token.
  absl::Status Error(const std::string& message, const std::string& hint = "") const;
  // `what` is well-formed, or may be, but has no meaning here. The code is kUnimplemented.
  absl::Status Unsupported(const std::string& what, const std::string& hint = "") const;
  // The same for `what`, such as "a variable", which is beyond propositional logic.
  absl::Status FirstOrder(const std::string& what) const;
  absl::Status Expected(const std::string& what, const std::string& hint = "") const;

 private:
  std::string_view Rest() const { return source_.text.substr(position_); }
  absl::Status SkipBlanks();
  absl::Status Scan();
  void ScanNumber();
  absl::Status ScanQuoted();

  const Source& source_;
  size_t position_ = 0;
  TptpToken token_;
};

}  // namespace nestor

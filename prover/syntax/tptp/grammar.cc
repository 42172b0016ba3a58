#include "nestor/prover/syntax/tptp/grammar.h"

#include <string>
#include <vector>

#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/text/words.h"

namespace nestor {
namespace {

constexpr std::string_view kConnectives = "& | => <= <=> <~> ~| ~&";
constexpr std::string_view kOtherInfixes = "@ = != == := --> : > * + <<";
constexpr std::string_view kConnectiveTerms = "& | => <= <=> <~> ~| ~& = != ~";
constexpr std::string_view kPrefixes = "~ ! ? ^ # !> ?* @+ @-";
constexpr std::string_view kPolymorphicConstants = "!! ?? @@+ @@- @=";

class Skipper {
 public:
  explicit Skipper(TptpLexer& lexer) : lexer_(lexer) {}

  absl::Status SkipFormula() {
    while (true) {
      NESTOR_RETURN_IF_ERROR(SkipOperand());
      for (; open_.size() > 1 && lexer_.At(open_.back().closer); open_.pop_back())
        NESTOR_RETURN_IF_ERROR(lexer_.Advance());
      Bracket& bracket = open_.back();
      if (IsTptpConnective(text())) {
        NESTOR_RETURN_IF_ERROR(CheckChain(lexer_, bracket.chain));
        bracket.chain = text();
      } else if (lexer_.At(",") && bracket.is_list) {
        bracket.chain = {};
      } else if (!IsOneOf(text(), kOtherInfixes)) {
        return open_.size() == 1 ? absl::OkStatus() : lexer_.Skip(bracket.closer);
      }
      const bool applies = lexer_.At("@");
      NESTOR_RETURN_IF_ERROR(lexer_.Advance());
      // NXF writes `{$box} @ (p, q)`.
      if (applies && lexer_.At("(") && !AtEnclosed(kConnectiveTerms) && !AtEnclosed("."))
        NESTOR_RETURN_IF_ERROR(Open(true));
    }
  }

 private:
  struct Bracket {
    std::string_view closer;
    bool is_list = false;
    std::string_view chain;  // The last connective in it.
  };

  std::string_view text() const { return lexer_.token().text; }
  bool AtInfix() const { return IsTptpConnective(text()) || IsOneOf(text(), kOtherInfixes); }

  // Whether the next token but one closes the current bracket, with one of `symbols` between.
  bool AtEnclosed(std::string_view symbols) const {
    TptpLexer ahead = lexer_;
    const std::string_view closer = Closer();
    return !closer.empty() && ahead.Advance().ok() && IsOneOf(ahead.token().text, symbols) &&
           ahead.Advance().ok() && ahead.At(closer);
  }

  std::string_view Closer() const {
    if (lexer_.At("(")) return ")";
    return lexer_.At("[") ? "]" : lexer_.At("{") ? "}" : lexer_.At("<") ? ">" : "";
  }

  absl::Status SkipEnclosed() {
    for (int i = 0; i < 3; ++i) NESTOR_RETURN_IF_ERROR(lexer_.Advance());
    return absl::OkStatus();
  }

  absl::Status Open(bool is_list) {
    open_.push_back({Closer(), is_list});
    return lexer_.Advance();
  }

  // With the prefixes and opening brackets before it.
  absl::Status SkipOperand() {
    while (true) {
      if (lexer_.At("(") && AtEnclosed(kConnectiveTerms)) return SkipEnclosed();
      if (AtEnclosed(".")) {
        NESTOR_RETURN_IF_ERROR(SkipEnclosed());
        if (AtInfix() || lexer_.At(")")) return absl::OkStatus();
      } else if (IsOneOf(text(), "( [ {")) {
        NESTOR_RETURN_IF_ERROR(Open(lexer_.At("[")));
        if (lexer_.At("]") && open_.back().is_list) return absl::OkStatus();
      } else if (IsOneOf(text(), kPrefixes)) {
        NESTOR_RETURN_IF_ERROR(lexer_.Advance());
      } else {
        if (!AtSymbol()) return lexer_.Expected("a formula or a type");
        NESTOR_RETURN_IF_ERROR(lexer_.Advance());
        if (!lexer_.At("(")) return absl::OkStatus();
        NESTOR_RETURN_IF_ERROR(Open(true));
      }
    }
  }

  bool AtSymbol() const {
    const TptpToken::Type type = lexer_.token().type;
    if (type != TptpToken::Type::kOther) return type != TptpToken::Type::kEnd;
    return text().starts_with('$') || text().starts_with('#') ||
           IsOneOf(text(), kPolymorphicConstants);
  }

  TptpLexer& lexer_;
  std::vector<Bracket> open_ = {Bracket{}};
};

}  // namespace

bool IsTptpConnective(std::string_view text) { return IsOneOf(text, kConnectives); }

absl::Status CheckChain(const TptpLexer& lexer, std::string_view last) {
  const std::string_view next = lexer.token().text;
  if (last.empty() || (last == next && (next == "&" || next == "|"))) return absl::OkStatus();
  return lexer.Error(Quoted(next) + " cannot follow " + Quoted(last),
                     "TPTP's connectives have no precedence: add parentheses");
}

absl::Status SkipTptpFormula(TptpLexer& lexer) { return Skipper(lexer).SkipFormula(); }

}  // namespace nestor

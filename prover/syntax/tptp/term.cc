#include "nestor/prover/syntax/tptp/term.h"

#include <vector>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/text/unicode.h"
#include "nestor/prover/syntax/tptp/grammar.h"

namespace nestor {
namespace {

using Type = TptpToken::Type;

absl::StatusOr<std::string> ParseSymbol(TptpLexer& lexer, const TptpUsage& usage) {
  const TptpToken& token = lexer.token();
  if (token.type == Type::kVariable) return lexer.FirstOrder("a variable");
  if (token.text.starts_with('$') || usage.predicates.contains(token.word))
    return lexer.FirstOrder("an argument with a meaning of its own");
  NESTOR_ASSIGN_OR_RETURN(std::string symbol, SpellingOfConstant(lexer));
  NESTOR_RETURN_IF_ERROR(lexer.Advance());
  return symbol;
}

}  // namespace

absl::StatusOr<std::string> SpellingOfConstant(const TptpLexer& lexer) {
  const TptpToken& token = lexer.token();
  std::string_view text = token.text;
  if (token.type == Type::kWord) {
    const bool needs_no_quotes =
        absl::ascii_islower(token.word[0]) && absl::c_all_of(token.word, ContinuesTptpWord);
    return needs_no_quotes ? token.word : std::string(text);
  }
  if (token.type == Type::kFraction)
    return lexer.Unsupported("numbers other than integers are not supported");
  if (token.type != Type::kInteger && token.type != Type::kObject)
    return lexer.Expected("a constant");
  if (!IsAtomName(text)) return lexer.Error("a distinct object must be printable text");
  if (text.starts_with('+') || text == "-0") text.remove_prefix(1);
  return std::string(text);
}

absl::Status AppendArguments(TptpLexer& lexer, const TptpUsage& usage, std::string& term) {
  enum class Open : uint8_t { kList, kApplication, kGroup };
  std::vector<Open> open;
  do {
    if (!lexer.At(",")) open.push_back(lexer.At("@") ? Open::kApplication : Open::kList);
    if (lexer.At(",")) {
      term += ',';
    } else if (term.ends_with(')')) {
      term.back() = ',';
    } else {
      term += '(';
    }
    NESTOR_RETURN_IF_ERROR(lexer.Advance());
    for (; lexer.At("("); open.push_back(Open::kGroup)) NESTOR_RETURN_IF_ERROR(lexer.Advance());
    NESTOR_ASSIGN_OR_RETURN(const std::string symbol, ParseSymbol(lexer, usage));
    term += symbol;
    if (lexer.At("(")) continue;
    for (; !open.empty(); open.pop_back()) {
      if (open.back() != Open::kApplication) {
        if (lexer.At("@") || (lexer.At(",") && open.back() == Open::kList)) break;
        NESTOR_RETURN_IF_ERROR(lexer.Skip(")"));
      }
      if (open.back() != Open::kGroup) term += ')';
    }
  } while (!open.empty());
  return absl::OkStatus();
}

absl::Status ParseType(TptpLexer& lexer, const std::string& symbol, TptpUsage& usage) {
  TptpLexer end = lexer;
  NESTOR_RETURN_IF_ERROR(SkipTptpFormula(end));
  bool is_boolean = false;
  while (lexer.token().offset < end.token().offset) {
    if (lexer.token().type == Type::kVariable) return lexer.FirstOrder("a variable");
    if (is_boolean && !lexer.At(")")) return lexer.FirstOrder("a type that takes truth values");
    is_boolean |= lexer.At("$o") || lexer.At("$oType");
    NESTOR_RETURN_IF_ERROR(lexer.Advance());
  }
  if (is_boolean) usage.predicates.insert(symbol);
  return absl::OkStatus();
}

}  // namespace nestor

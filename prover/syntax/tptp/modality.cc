#include "nestor/prover/syntax/tptp/modality.h"

#include <array>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "nestor/prover/base/error.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/text/words.h"
#include "nestor/prover/syntax/tptp/term.h"

namespace nestor {
namespace {

struct DualNames {
  std::string_view box;
  std::string_view diamond;
  std::string_view flavour;
  bool is_past = false;
  bool negates = false;
};

constexpr std::array<DualNames, 8> kNames = {{{"$box", "$dia", ""},
                                              {"$necessary", "$possible", "alethic"},
                                              {"$obligatory", "$permissible", "deontic"},
                                              {"$forbidden", "$forbidden", "deontic", false, true},
                                              {"$knows", "$canKnow", "epistemic"},
                                              {"$believes", "$canBelieve", "doxastic"},
                                              {"$henceforth", "$future", "temporal"},
                                              {"$hitherto", "$past", "temporal", true}}};

bool AtIndex(const TptpLexer& lexer) { return lexer.token().text.starts_with('#'); }

// Earlier drafts have `$box @ p`.
bool AtBareName(const TptpLexer& lexer) { return lexer.At("$box") || lexer.At("$dia"); }

absl::Status NotAConstant(const TptpLexer& lexer) {
  return lexer.Unsupported("first-order input is not supported, and this index is not a constant");
}

// Whether a word needs its quotes to differ from the name of another index, as '1' does.
bool MimicsTerm(std::string_view word) {
  return word.starts_with('"') || word.starts_with('\'') || word.ends_with(')') ||
         word.find_first_not_of("-0123456789") == word.npos;
}

// The lexer keeps `#a` in one piece, and `#'a b'` in two.
absl::StatusOr<std::string> ParseIndex(TptpLexer& lexer, const TptpUsage& usage) {
  std::string glued(lexer.token().text.substr(1));
  if (!glued.empty() && absl::ascii_isupper(glued[0])) return NotAConstant(lexer);
  NESTOR_RETURN_IF_ERROR(lexer.Advance());
  if (glued.empty()) return ParseModalityName(lexer, usage);
  if (lexer.At("(")) NESTOR_RETURN_IF_ERROR(AppendArguments(lexer, usage, glued));
  return glued;
}

// Converted files have `[r1] p` for `[#r1] p`. Unless a formula follows, `[r1]` is a tuple.
bool AtBareIndex(TptpLexer ahead) {
  if (!ahead.Advance().ok() || !(ahead.At("]") || ahead.At(">")) || !ahead.Advance().ok())
    return false;
  return ahead.token().type == TptpToken::Type::kWord ||
         ahead.token().type == TptpToken::Type::kVariable ||
         IsOneOf(ahead.token().text, "( ~ [ < { $true $false");
}

absl::StatusOr<TptpModality> ParseShortForm(TptpLexer& lexer, const TptpUsage& usage) {
  TptpModality modality = {.kind = lexer.At("[") ? Kind::kBox : Kind::kDiamond};
  NESTOR_RETURN_IF_ERROR(lexer.Advance());
  if (AtIndex(lexer)) {
    NESTOR_ASSIGN_OR_RETURN(modality.index, ParseIndex(lexer, usage));
  } else if (lexer.token().type == TptpToken::Type::kWord) {
    NESTOR_ASSIGN_OR_RETURN(modality.index, ParseModalityName(lexer, usage));
  } else {
    NESTOR_RETURN_IF_ERROR(lexer.Skip("."));
  }
  NESTOR_RETURN_IF_ERROR(lexer.Skip(modality.kind == Kind::kBox ? "]" : ">"));
  return modality;
}

absl::StatusOr<TptpModality> ParseLongForm(TptpLexer& lexer, const TptpUsage& usage) {
  NESTOR_RETURN_IF_ERROR(lexer.Skip("{"));
  const auto names = absl::c_find_if(
      kNames, [&lexer](const DualNames& n) { return lexer.At(n.box) || lexer.At(n.diamond); });
  if (names == kNames.end()) {
    const std::string_view text = lexer.token().text;
    if (!text.starts_with('$') && text != ".") return lexer.Expected("a connective such as $box");
    return lexer.Unsupported("the connective " + Quoted(text) + " is not supported",
                             "Nestor has boxes and diamonds only");
  }
  TptpModality modality = {.kind = lexer.At(names->box) ? Kind::kBox : Kind::kDiamond,
                           .is_past = names->is_past,
                           .negates = names->negates,
                           .flavour = names->flavour};
  NESTOR_RETURN_IF_ERROR(lexer.Advance());
  if (lexer.At("(")) {
    NESTOR_RETURN_IF_ERROR(lexer.Advance());
    if (AtIndex(lexer)) {
      NESTOR_ASSIGN_OR_RETURN(modality.index, ParseIndex(lexer, usage));
    }
    if (modality.index.empty() || lexer.At(","))
      return lexer.Unsupported("a connective takes one index, such as #a, and no other parameter");
    NESTOR_RETURN_IF_ERROR(lexer.Skip(")"));
  }
  NESTOR_RETURN_IF_ERROR(lexer.Skip("}"));
  return modality;
}

}  // namespace

bool AtTptpModality(const TptpLexer& lexer) {
  if (lexer.At("{") || AtBareName(lexer)) return true;
  if (!lexer.At("[") && !lexer.At("<")) return false;
  TptpLexer ahead = lexer;
  if (!ahead.Advance().ok()) return false;
  if (ahead.token().type == TptpToken::Type::kWord) return AtBareIndex(ahead);
  if (!ahead.At("#box") && !ahead.At("#dia")) return ahead.At(".") || AtIndex(ahead);
  // A tuple may start with one of QMLTP's connectives.
  return ahead.Advance().ok() && (ahead.At("]") || ahead.At(">"));
}

absl::StatusOr<TptpModality> ParseTptpModality(TptpLexer& lexer, TptpUsage& usage) {
  if (AtBareName(lexer)) {
    const Kind kind = lexer.At("$box") ? Kind::kBox : Kind::kDiamond;
    NESTOR_RETURN_IF_ERROR(lexer.Advance());
    return TptpModality{.kind = kind};
  }
  const size_t offset = lexer.token().offset;
  NESTOR_ASSIGN_OR_RETURN(TptpModality modality, lexer.At("{") ? ParseLongForm(lexer, usage)
                                                               : ParseShortForm(lexer, usage));
  if (modality.flavour.empty()) return modality;
  // An index has one relation, so that knowledge would silently be belief.
  const std::string_view first =
      usage.flavours.emplace(modality.index, modality.flavour).first->second;
  if (first == modality.flavour) return modality;
  return WithCode(absl::StatusCode::kUnimplemented,
                  lexer.source().ErrorAt(offset,
                                         "one modality cannot be both " + std::string(first) +
                                             " and " + std::string(modality.flavour),
                                         "give each an index of its own"));
}

absl::StatusOr<std::string> ParseModalityName(TptpLexer& lexer, const TptpUsage& usage) {
  const TptpToken& token = lexer.token();
  if (token.type == TptpToken::Type::kVariable) return NotAConstant(lexer);
  if (token.word == "F" || token.word == "P")
    return lexer.Unsupported("F and P are not names of modalities");
  NESTOR_ASSIGN_OR_RETURN(std::string name, SpellingOfConstant(lexer));
  const std::string word = token.word;
  NESTOR_RETURN_IF_ERROR(lexer.Advance());
  if (!lexer.At("(")) return word.empty() || MimicsTerm(word) ? name : word;
  NESTOR_RETURN_IF_ERROR(AppendArguments(lexer, usage, name));
  return name;
}

}  // namespace nestor

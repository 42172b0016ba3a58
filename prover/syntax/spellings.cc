#include "nestor/prover/syntax/spellings.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "nestor/prover/syntax/unicode.h"

namespace nestor {
namespace {

using enum Symbol;
constexpr Direction kPast = Direction::kBackward;

struct Spelling {
  std::string_view pattern;  // A space stands for any number of blanks.
  Symbol symbol;
  Direction direction = Direction::kForward;
};

// The first match wins, so a pattern comes before its own prefixes.
// clang-format off
constexpr Spelling kSpellings[] = {
    {"( F ) [", kNesting}, {"( ∘ ) [", kNesting}, {"( ◦ ) [", kNesting}, {"( \\circ ) [", kNesting},
    {"( P ) [", kNesting, kPast}, {"( • ) [", kNesting, kPast}, {"( ∙ ) [", kNesting, kPast},
    {"( \\bullet ) [", kNesting, kPast},
    {"(", kOpen}, {")", kClose}, {",", kComma},
    {"|-", kTurnstile}, {"|=", kTurnstile}, {"⊢", kTurnstile}, {"⊨", kTurnstile},
    {"\\vdash", kTurnstile}, {"\\vDash", kTurnstile}, {"\\models", kTurnstile},
    {"~", kNot}, {"!", kNot}, {"¬", kNot}, {"∼", kNot}, {"not", kNot},
    {"\\neg", kNot}, {"\\lnot", kNot}, {"\\sim", kNot},
    {"&&", kAnd}, {"&", kAnd}, {"/\\", kAnd}, {"∧", kAnd}, {"and", kAnd},
    {"\\land", kAnd}, {"\\wedge", kAnd}, {"\\&", kAnd},
    {"||", kOr}, {"|", kOr}, {"\\/", kOr}, {"∨", kOr}, {"or", kOr}, {"\\lor", kOr}, {"\\vee", kOr},
    {"->", kImplies}, {"=>", kImplies}, {"→", kImplies}, {"⊃", kImplies}, {"⇒", kImplies},
    {"⟶", kImplies}, {"\\to", kImplies}, {"\\rightarrow", kImplies}, {"\\supset", kImplies},
    {"\\Rightarrow", kImplies}, {"\\implies", kImplies}, {"\\longrightarrow", kImplies},
    {"<->", kIff}, {"<=>", kIff}, {"↔", kIff}, {"≡", kIff}, {"⇔", kIff}, {"⟷", kIff},
    {"\\leftrightarrow", kIff}, {"\\Leftrightarrow", kIff}, {"\\iff", kIff}, {"\\equiv", kIff},
    {"[ ]", kBox}, {"[ F ]", kBox}, {"□", kBox}, {"◻", kBox}, {"☐", kBox}, {"box", kBox},
    {"\\Box", kBox}, {"\\square", kBox},
    {"< >", kDiamond}, {"< F >", kDiamond}, {"⟨ F ⟩", kDiamond}, {"◇", kDiamond}, {"◊", kDiamond},
    {"⋄", kDiamond}, {"♢", kDiamond}, {"dia", kDiamond}, {"\\Diamond", kDiamond},
    {"\\diamond", kDiamond}, {"\\lozenge", kDiamond}, {"\\langle F \\rangle", kDiamond},
    {"[ P ]", kBox, kPast}, {"■", kBox, kPast}, {"◼", kBox, kPast}, {"\\blacksquare", kBox, kPast},
    {"< P >", kDiamond, kPast}, {"⟨ P ⟩", kDiamond, kPast}, {"◆", kDiamond, kPast},
    {"⧫", kDiamond, kPast}, {"♦", kDiamond, kPast}, {"\\blacklozenge", kDiamond, kPast},
    {"\\langle P \\rangle", kDiamond, kPast},
    {"[", kOpen}, {"]", kClose}, {"{", kOpen}, {"}", kClose},
    {"false", kFalse}, {"False", kFalse}, {"FALSE", kFalse}, {"$false", kFalse}, {"⊥", kFalse},
    {"\\bot", kFalse}, {"\\perp", kFalse},
    {"true", kTrue}, {"True", kTrue}, {"TRUE", kTrue}, {"$true", kTrue}, {"⊤", kTrue},
    {"\\top", kTrue},
};

constexpr std::string_view kLayout[] = {
    "$", "{ }", "\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\:", "\\!", "\\>", "\\\\", "\\quad",
    "\\qquad", "\\enspace", "\\thinspace", "\\left", "\\right", "\\big", "\\bigl", "\\bigr",
    "\\Big", "\\Bigl", "\\Bigr", "\\bigg", "\\biggl", "\\biggr", "\\displaystyle", "\\textstyle",
    "\\scriptstyle", "\\mathit", "\\mathrm", "\\mathsf", "\\mathtt", "\\mathbin", "\\mathrel",
    "\\mathop", "\\mathord", "\\text", "\\textit", "\\ensuremath",
    "\\begin{equation}", "\\end{equation}", "\\begin{equation*}", "\\end{equation*}",
};

constexpr std::string_view kGreek[][2] = {
    {"\\alpha", "α"}, {"\\beta", "β"}, {"\\gamma", "γ"}, {"\\delta", "δ"}, {"\\epsilon", "ϵ"},
    {"\\varepsilon", "ε"}, {"\\zeta", "ζ"}, {"\\eta", "η"}, {"\\theta", "θ"}, {"\\iota", "ι"},
    {"\\kappa", "κ"}, {"\\lambda", "λ"}, {"\\mu", "μ"}, {"\\nu", "ν"}, {"\\xi", "ξ"}, {"\\pi", "π"},
    {"\\rho", "ρ"}, {"\\sigma", "σ"}, {"\\tau", "τ"}, {"\\phi", "ϕ"}, {"\\varphi", "φ"},
    {"\\chi", "χ"}, {"\\psi", "ψ"}, {"\\omega", "ω"}, {"\\Gamma", "Γ"}, {"\\Delta", "Δ"},
    {"\\Sigma", "Σ"}, {"\\Pi", "Π"}, {"\\Phi", "Φ"}, {"\\Psi", "Ψ"},
};
// clang-format on

// The length of the match, or zero.
size_t Match(std::string_view pattern, std::string_view text) {
  size_t length = 0;
  for (const char expected : pattern) {
    if (expected == ' ') {
      for (CodePoint c; c = FirstCodePoint(text.substr(length)), IsSpace(c.value);)
        length += c.length;
    } else if (length == text.size() || text[length++] != expected) {
      return 0;
    }
  }
  if (!absl::ascii_isalpha(pattern.back()) || length == text.size()) return length;
  // A command ends at the first non-letter, and a word where an identifier would.
  if (pattern[0] == '\\') return absl::ascii_isalpha(text[length]) ? 0 : length;
  return IdentifierLength(text.substr(length - 1)) > 1 ? 0 : length;
}

}  // namespace

std::optional<Spelled> MatchSymbol(std::string_view text) {
  for (const auto& [pattern, symbol, direction] : kSpellings) {
    if (!text.starts_with(pattern[0])) continue;
    if (const size_t length = Match(pattern, text)) return Spelled{symbol, direction, length};
  }
  return std::nullopt;
}

size_t LayoutLength(std::string_view text) {
  if (text.empty() || std::string_view("$\\{").find(text[0]) == std::string_view::npos) return 0;
  if (text[0] == '$' && MatchSymbol(text)) return 0;
  if (text[0] == '\\' && text.size() > 1 && absl::ascii_isspace(text[1])) return 2;
  for (const std::string_view pattern : kLayout) {
    if (const size_t length = Match(pattern, text)) return length;
  }
  return 0;
}

size_t CommandLength(std::string_view text) {
  if (!text.starts_with('\\')) return 0;
  const size_t length =
      std::find_if_not(text.begin() + 1, text.end(), absl::ascii_isalpha) - text.begin();
  return length > 1 ? length : 0;
}

std::string_view GreekCommand(std::string_view letter) {
  for (const auto& [command, greek] : kGreek) {
    if (greek == letter) return command;
  }
  return {};
}

std::string_view GreekLetter(std::string_view command) {
  for (const auto& [name, letter] : kGreek) {
    if (name == command) return letter;
  }
  return {};
}

}  // namespace nestor

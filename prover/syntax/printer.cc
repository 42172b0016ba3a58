#include "nestor/prover/syntax/printer.h"

#include <array>
#include <string_view>
#include <vector>

#include "absl/strings/str_replace.h"
#include "nestor/prover/syntax/lexer.h"

namespace nestor {
namespace {

struct Alphabet {
  std::string_view falsum, verum, negation, conjunction, disjunction, implication, equivalence;
  std::array<std::string_view, 2> box, diamond, nesting;  // By direction.
  std::string_view turnstile, ellipsis;
};

// clang-format off
constexpr std::array<Alphabet, 2> kAlphabets = {{
    {"false", "true", "~", " & ", " | ", " -> ", " <-> ",
     {"[]", "[P]"}, {"<>", "<P>"}, {"(F)[ ", "(P)[ "}, "|-", "..."},
    {"⊥", "⊤", "¬", " ∧ ", " ∨ ", " → ", " ↔ ",
     {"□", "■"}, {"◇", "◆"}, {"(∘)[ ", "(•)[ "}, "⊢", "…"},
}};
// clang-format on

enum Level : uint8_t { kIff, kImplication, kDisjunction, kConjunction, kPrefix };

// The outermost symbol of a formula as it is shown.
struct Layout {
  Level level;
  std::string_view symbol;
  FormulaId left = kNoFormula;
  FormulaId right = kNoFormula;
};

Layout LayOut(const FormulaTable& formulas, FormulaId id, const Alphabet& alphabet) {
  const auto [kind, direction, left, right] = formulas[id];
  const auto x = static_cast<size_t>(direction);
  switch (kind) {
    case Kind::kAnd: {
      const Formula forth = formulas[left];
      const Formula back = {Kind::kImplies, Direction::kForward, forth.right, forth.left};
      if (forth.kind == Kind::kImplies && formulas[right] == back &&
          (forth.left | forth.right) != kBottom) {
        return {kIff, alphabet.equivalence, forth.left, forth.right};
      }
      return {kConjunction, alphabet.conjunction, left, right};
    }
    case Kind::kOr:
      return {kDisjunction, alphabet.disjunction, left, right};
    case Kind::kImplies:
      if (right != kBottom) return {kImplication, alphabet.implication, left, right};
      if (left != kBottom) return {kPrefix, alphabet.negation, kNoFormula, left};
      return {kPrefix, alphabet.verum};
    case Kind::kBox:
      return {kPrefix, alphabet.box[x], kNoFormula, left};
    case Kind::kDiamond:
      return {kPrefix, alphabet.diamond[x], kNoFormula, left};
    default:
      return {kPrefix, alphabet.falsum};
  }
}

std::string AtomText(const std::string& name) {
  if (IsPlainAtom(name)) return name;
  return '"' + absl::StrReplaceAll(name, {{"\\", "\\\\"}, {"\"", "\\\""}}) + '"';
}

}  // namespace

std::string Printer::Print(FormulaId formula) const {
  const Alphabet& alphabet = kAlphabets[static_cast<size_t>(notation_)];
  // A formula to print at no less than a level, or else a symbol.
  struct Piece {
    FormulaId formula;
    int level;
    std::string_view symbol;
  };
  std::vector<Piece> pieces = {{formula, kIff}};
  std::string text;
  while (!pieces.empty()) {
    if (text.size() >= max_bytes_) return text.append(alphabet.ellipsis);
    const Piece piece = pieces.back();
    pieces.pop_back();
    if (piece.formula == kNoFormula) {
      text += piece.symbol;
    } else if (formulas_[piece.formula].kind == Kind::kAtom) {
      text += AtomText(formulas_.AtomName(piece.formula));
    } else {
      const auto [level, symbol, left, right] = LayOut(formulas_, piece.formula, alphabet);
      if (level < piece.level) {
        text += '(';
        pieces.push_back({kNoFormula, 0, ")"});
      }
      const bool groups_left = level == kConjunction || level == kDisjunction;
      const bool groups_right = level == kImplication || level == kPrefix;
      if (right != kNoFormula) pieces.push_back({right, level + (groups_right ? 0 : 1)});
      pieces.push_back({kNoFormula, 0, symbol});
      if (left != kNoFormula) pieces.push_back({left, level + (groups_left ? 0 : 1)});
    }
  }
  return text;
}

std::string Printer::Print(const NestedSequent& sequent, const Decorator& decorate) const {
  const Alphabet& alphabet = kAlphabets[static_cast<size_t>(notation_)];
  const auto children = Children(sequent);
  std::string text;
  size_t plain_size = 0;  // Without decoration.
  const auto print_side = [&](ComponentId w, Side side) {
    std::string_view separator = side == Side::kInput ? "" : " ";
    for (const FormulaId id : sequent[w].side(side)) {
      text += separator;
      separator = ", ";
      if (plain_size >= max_bytes_) {
        text += alphabet.ellipsis;
        return;
      }
      const std::string formula = Print(id);
      plain_size += formula.size();
      text += decorate ? decorate({w, side, id}, formula) : formula;
    }
  };

  // kNoComponent stands for a closing bracket.
  for (std::vector<ComponentId> open = {kRoot}; !open.empty();) {
    const ComponentId w = open.back();
    open.pop_back();
    if (w == kNoComponent) {
      text += " ]";
      continue;
    }
    if (w != kRoot) {
      text += text.ends_with(alphabet.turnstile) ? " " : ", ";
      if (plain_size >= max_bytes_) return text.append(alphabet.ellipsis);
      text += alphabet.nesting[static_cast<size_t>(sequent[w].direction)];
      plain_size += 8;
      open.push_back(kNoComponent);
    }
    print_side(w, Side::kInput);
    if (!sequent[w].inputs.empty()) text += ' ';
    text += alphabet.turnstile;
    print_side(w, Side::kOutput);
    open.insert(open.end(), children[w].rbegin(), children[w].rend());
  }
  return text;
}

std::string Printer::PrintProblem(const NestedSequent& sequent) const {
  const Component& root = sequent[kRoot];
  const bool is_formula = sequent.size() == 1 && root.inputs.empty() && root.outputs.size() == 1;
  return is_formula ? Print(root.outputs[0]) : Print(sequent);
}

}  // namespace nestor

#include "nestor/prover/syntax/hints.h"

#include <initializer_list>

#include "absl/algorithm/container.h"

namespace nestor {
namespace {

constexpr char kNoQuantifiers[] =
    "the logic is propositional, so drop the quantifier: validity already means for all atoms";

bool IsOneOf(std::string_view text, std::initializer_list<std::string_view> choices) {
  return absl::c_linear_search(choices, text);
}

}  // namespace

std::string HintForUnknownSymbol(std::string_view symbol) {
  if (IsOneOf(symbol, {"∀", "∃", "?", "\\forall", "\\exists"})) return kNoQuantifiers;
  if (IsOneOf(symbol, {"-", "−", "–"})) return "write ~ for negation and -> for implication";
  if (IsOneOf(symbol, {"=", ">"})) return "write -> for implication and <-> for equivalence";
  if (symbol == "<") return "the symbols that start with < are <>, <P> and <->";
  if (symbol == "^") return "write & for conjunction";
  if (IsOneOf(symbol, {"0", "1"})) return "the constants are false and true";
  if (IsOneOf(symbol, {"'", "‘", "’", "“", "”"})) return "leave the quotation marks out";
  return "";
}

std::string HintForMissingConnective(const Token& previous, const Token& found) {
  if (found.text == "~") return "~ is negation, never a space as in LaTeX";
  if (IsOneOf(found.text, {"AND", "And", "OR", "Or", "V", "implies", "iff"})) {
    return "the binary connectives are &, |, -> and <->";
  }
  if (previous.symbol != Symbol::kAtom) return "";
  const std::string& word = previous.name;
  if (word.find_first_not_of("GFHP") == std::string::npos) {
    return "for Prior's operators, write [] for G, <> for F, [P] for H and <P> for P";
  }
  if (IsOneOf(word, {"forall", "exists", "all", "some"})) return kNoQuantifiers;
  if (IsOneOf(word, {"Box", "BOX", "Dia", "DIA", "Diamond", "diamond", "Not", "NOT", "neg"})) {
    return "the prefix operators are ~, [], <>, [P] and <P>, or not, box and dia in lower case";
  }
  if (found.text == "(") return "atoms take no arguments: first-order formulas are not supported";
  return "";
}

}  // namespace nestor

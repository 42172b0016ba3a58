#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/render.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/testing/generators.h"
#include "prover/command_helpers.h"

namespace nestor::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

std::string Rendered(const std::string& text, Format format = Format::kText) {
  return Render(Decide(Parse(text)), {.format = format, .unicode = false}).value();
}

// Each has a name, a logic, a verdict and a formula.
std::vector<Words> RowsOfList(const std::string& name) {
  const std::string text = ReadFile(NESTOR_SOURCE_DIR "/tests/data/" + name + ".tsv");
  std::vector<Words> rows;
  for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty()))
    rows.push_back(absl::StrSplit(line, '\t'));
  rows.erase(rows.begin());
  return rows;
}

// The lines of a proof in ASCII, each as its sequent and its rule.
std::vector<std::pair<std::string, std::string>> ProofLines(const std::string& output) {
  std::vector<std::pair<std::string, std::string>> lines;
  for (const absl::string_view line : absl::StrSplit(output, '\n')) {
    const Words cells = absl::StrSplit(line, "  ", absl::SkipWhitespace());
    if (cells.size() != 3 || !cells[0].ends_with('.')) continue;
    lines.emplace_back(absl::StrReplaceAll(cells[1], {{"{", ""}, {"}", ""}}),
                       absl::StripAsciiWhitespace(cells[2]));
  }
  return lines;
}

void ExpectReadableProof(const std::string& output, const std::string& problem, size_t max_lines) {
  EXPECT_THAT(output,
              AllOf(StartsWith("valid\nProof:\n"), Not(HasSubstr("cut")), Not(HasSubstr("lemma"))));
  EXPECT_LE(ProofLines(output).size(), max_lines) << output;
  if (absl::StrContains(output, "#1")) return;  // Its formulas have names.
  const std::string written = ToString(Parse(problem));
  for (const auto& [text, rule] : ProofLines(output)) {
    const Problem line = Parse(text);
    for (const Component& component : line.sequent) {
      for (const Side side : {Side::kInput, Side::kOutput}) {
        for (const FormulaId id : component.side(side))
          EXPECT_THAT(written, HasSubstr(Printer(line.formulas).Print(id))) << output;
      }
    }
  }
}

TEST(ClassicalProofs, AreShortAndHaveOnlyWhatWasWritten) {
  for (const Words& row : RowsOfList("classical")) {
    SCOPED_TRACE(row[0]);
    const Outcome outcome = Nestor({"prove", "--ascii", "--classical", "--logic", row[1], row[3]});
    ExpectReadableProof(outcome.out, row[3], row[0] == "book-9" ? 8 : 18);
  }
}

TEST(ConstructiveAnswers, AreRightAndShown) {
  for (const Words& row : RowsOfList("constructive")) {
    SCOPED_TRACE(row[0]);
    const Outcome outcome = Nestor({"prove", "--ascii", "--logic", row[1], row[3]});
    EXPECT_THAT(outcome.out, StartsWith(row[2] + "\n"));
    if (row[2] != "valid" || row[0].starts_with("large")) continue;
    ExpectReadableProof(outcome.out, row[3], 14);
    EXPECT_THAT(outcome.out, Not(HasSubstr(")[ ")));
  }
}

TEST(DerivedRules, StandForNegationTruthAndEquivalence) {
  using Line = std::pair<std::string, std::string>;
  EXPECT_THAT(ProofLines(Rendered("classical; ~~p |- p")),
              ElementsAre(Line("p |- p", "id"), Line("|- p, ~p", "~R from 1"),
                          Line("~~p |- p", "~L from 2")));
  EXPECT_THAT(ProofLines(Rendered("constructive; []true")),
              ElementsAre(Line("|- true", "trueR"), Line("|- []true", "[]K from 1")));
  EXPECT_THAT(ProofLines(Rendered("constructive; p <-> p")),
              ElementsAre(Line("p |- p", "id"), Line("p |- p", "id"),
                          Line("|- p <-> p", "<->R from 1, 2")));
  EXPECT_THAT(ProofLines(Rendered("classical; p <-> q, q |- p")),
              ElementsAre(Line("q |- q", "id"), Line("p |- p", "id"),
                          Line("q, p <-> q |- p", "<->L from 1, 2")));
  EXPECT_THAT(Rendered("~p, p |-"), HasSubstr("->L from 1, 2"));
}

// A line that lost a formula which it needs would be invalid.
TEST(DerivedRules, LeaveEveryLineValid) {
  CheckProperty(60, [] {
    Problem problem = *testing::Formulas();
    problem.semantics = *rc::gen::element(Semantics::kClassical, Semantics::kConstructive);
    FormulaTable& formulas = problem.formulas;
    const auto any = [&] {
      const FormulaId id = *rc::gen::inRange<FormulaId>(0, formulas.size());
      const std::string text = Printer(formulas).Print(id);
      return absl::StrContains(text, "P") || text.size() > 12 ? "p" : "(" + text + ")";
    };
    const std::string a = any(), b = any(), c = any();
    const std::string semantics =
        problem.semantics == Semantics::kClassical ? "classical; " : "constructive; ";
    const std::string text = absl::StrCat(semantics, a, " <-> ", b, ", ~~(", b, " <-> ", c,
                                          ") |- (~", c, " <-> ~", a, ") & (", b, " -> ", a, ")");
    RC_LOG() << text;
    const std::string output = Rendered(text);
    RC_ASSERT(output.starts_with("Valid"));
    RC_PRE(!absl::StrContains(output, "#1"));
    for (const auto& [sequent, rule] : ProofLines(output))
      RC_ASSERT(Decide(Parse(semantics + sequent)).verdict == Verdict::kValid);
  });
}

TEST(ConstructiveProofs, DeleteWhatTheModalRulesDoNotCarry) {
  const std::string text = "constructive; r, r -> <>p, [](p -> q) |- <>q";
  EXPECT_THAT(Rendered(text), AllOf(HasSubstr("  p, {p -> q} |- q  "), HasSubstr("<>K from")));
  EXPECT_THAT(Rendered(text, Format::kLatex), HasSubstr(R"({\lozenge}\textsf{K})"));
  for (const Format format : {Format::kDot, Format::kHtml})
    EXPECT_THAT(Rendered(text, format), AllOf(HasSubstr("Valid in CK"), HasSubstr("◇K")));
}

TEST(ClassicalModels, HaveNoOrder) {
  const std::string text = "classical; global p -> true; ~q -> r, <>p |- []p <-> <>p";
  EXPECT_THAT(Rendered(text), AllOf(StartsWith("Invalid in classical K: global"),
                                    HasSubstr("w0 fails []p <-> <>p, because w0 fails []p and w0 "
                                              "satisfies <>p.")));
  for (const Format format : {Format::kText, Format::kLatex, Format::kDot, Format::kHtml}) {
    const std::string shown = Rendered(text, format);
    for (const char* part : {" <= w", "≤", "\\leq", "above", "Dashed", "⊥", "\\bot", "fallible"})
      EXPECT_THAT(shown, Not(HasSubstr(part)));
  }
}

TEST(ConstructiveModels, ShowFallibleWorldsWhereThereAreAny) {
  for (const Format format : {Format::kText, Format::kLatex, Format::kDot, Format::kHtml}) {
    EXPECT_THAT(Rendered("constructive; ~<>false", format),
                HasSubstr("is fallible: every formula holds there."));
    EXPECT_THAT(Rendered("constructive; <>(p | q) -> <>p | <>q", format),
                Not(HasSubstr("fallible")));
  }
  EXPECT_THAT(Rendered("constructive; ~<>false"),
              AllOf(HasSubstr("w1  {false}  R w1  (fallible)"),
                    HasSubstr("because w0 R w1, w1 is fallible, and nothing is above w0.")));
  EXPECT_THAT(Rendered("constructive; ~<>false", Format::kLatex), HasSubstr(R"($w_{1}$\\$\bot$)"));
}

TEST(ConstructiveModels, ADiamondFailsBecauseOfAWorldAbove) {
  EXPECT_THAT(
      Rendered("constructive; <>(p | q) -> <>p | <>q"),
      ::testing::ContainsRegex("fails <>[pq], because w. <= w., .* has no other successor"));
}

}  // namespace
}  // namespace nestor::test

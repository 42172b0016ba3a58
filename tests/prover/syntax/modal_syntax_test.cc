#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

using ::testing::HasSubstr;

std::string Reprinted(const std::string& text) {
  const absl::StatusOr<Problem> problem = ParseProblem(text);
  return problem.ok() ? ToString(*problem) : std::string(problem.status().message());
}

TEST(ModalSyntax, ReadsNamesAndGlobalAssumptions) {
  const std::vector<std::pair<std::string, std::string>> readings = {
      {"□ᵢp", "[i]p"},
      {"□_a p -> ■_a p", "[a]p -> [-a]p"},
      {"\\Box_{alice}\\Diamond_{b}^{-1} p", "[alice]<-b>p"},
      {"◇₁₂p & [12]p", "<12>p & [12]p"},
      {"\\langle \\alpha \\rangle p | ⟨-a⟩p", "<α>p | <-a>p"},
      {"[a] & [b] -> a", "a & b -> a"},
      {"[é]p", "[é]p"},
      {"[a] v [b]", "a | b"},
      {"[-P]p & [\"P\"]p", "[]p & [\"P\"]p"},
      {"[a]p |- (a)[ |- (-b)[ q |- ] ]", "[a]p |- (a)[ |- (-b)[ q |- ] ]"},
      {"global p; global q => r; p -> q => q", "global p; global q -> r; p -> q |- q"},
      {"global v; global", "global v; global"},
      {"global v q", "global | q"},
      {"global -> p", "global -> p"},
  };
  for (const auto& [text, reading] : readings) EXPECT_EQ(Reprinted(text), reading) << text;
}

TEST(ModalSyntax, WhatIsPrintedReadsBack) {
  for (const char* text :
       {"[a]\"v\"", "[\"x y\"]\"_p\"", "global global; [a][]<-1>p |- (\"F\")[ |- ]"}) {
    const Problem problem = Parse(text);
    for (const Notation notation : {Notation::kAscii, Notation::kUnicode}) {
      const Printer printer(problem.formulas, notation);
      EXPECT_EQ(Reprinted(printer.PrintProblem(problem.sequent, problem.globals)), text);
    }
  }
}

TEST(ModalSyntax, ErrorsNameThePlace) {
  EXPECT_THAT(Reprinted("global p"), HasSubstr("column 9: expected ';' and a problem"));
  EXPECT_THAT(Reprinted("global p;"), HasSubstr("expected ';' and a problem"));
  EXPECT_THAT(Reprinted("global p, q; r"), HasSubstr("column 9: expected ';'"));
  EXPECT_THAT(Reprinted("p; q"), HasSubstr("a semicolon ends a global assumption"));
  EXPECT_THAT(Reprinted("|- (a)[ p ]"), HasSubstr("column 11: expected '|-'"));
}

}  // namespace
}  // namespace nestor::test

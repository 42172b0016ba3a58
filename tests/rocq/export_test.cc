#include "absl/strings/str_replace.h"
#include "nestor/checker/decode.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/render.h"
#include "nestor/prover/render/rocq/rocq.h"
#include "rocq/verify.h"
#include "support/growing.h"

namespace nestor::test {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;

std::string Exported(const Answer& answer) {
  return Render(answer, {.format = Format::kRocq}).value();
}

Outcome Compile(const std::string& text) {
  const TempDir folder;
  return RunProgram({"coqc", "-Q", NESTOR_ROCQ_DIR, "Nestor", folder.Write("Claim.v", text)});
}

// Each is a module of one file, since starting Rocq takes longer than checking a claim.
void ExpectAllCompile(const std::vector<std::string>& exports) {
  std::string file = "From Nestor Require Import Claims.\n";
  for (size_t i = 0; i < exports.size(); ++i) {
    absl::StrAppend(&file, "Module M", i, ".\n",
                    absl::StrReplaceAll(exports[i], {{"\nFrom Nestor Require Import Claims.", ""}}),
                    "End M", i, ".\n");
  }
  const Outcome outcome = Compile(file);
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_EQ(outcome.err, "");
}

TEST(Export, ShowWritesATheoremThatStatesTheProblem) {
  const TempDir folder;
  ASSERT_EQ(Nestor({"prove", "-o", folder.Path("c.pb"), "rain -> []<P>rain"}).exit_code, 0);
  ASSERT_EQ(Nestor({"show", folder.Path("c.pb"), "-o", folder.Path("Claim.v")}).exit_code, 0);
  const std::string text = ReadFile(folder.Path("Claim.v"));
  EXPECT_THAT(text, EndsWith(R"(Theorem claim : valid
  {| logics := [(unnamed, IKt)];
     globals := ⟦ ⟧;
     goal := ⟦ ⟧ ⊢ ⟦ "rain" → □ ◆ "rain" ⟧ |}.
Proof. by_certificate support. Qed.
)"));
  const Outcome outcome = Compile(text + "Print Assumptions claim.");
  EXPECT_EQ(outcome.out, "Axioms:\nClassical_Prop.classic : forall P : Prop, P \\/ ~ P\n");
  EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
}

TEST(Export, BothVerdictsCompileInEveryLogic) {
  std::vector<std::string> exports;
  for (const Logic logic : kModalCube) {
    for (const char* text : {"(<>p -> []q) -> [](p -> q)", "~[]~p -> <>p", "<>p -> []<>p & <><>p",
                             "[]p -> [][]p & <>p"})
      exports.push_back(Exported(Decide(Parse(text), {.logic = logic})));
  }
  ExpectAllCompile(exports);
}

TEST(Export, EveryKindOfProblemAndEvidenceCompiles) {
  std::vector<std::string> exports;
  for (const std::string& path : ExampleCertificates())
    exports.push_back(Exported(AnswerOf(checker::ReadCertificate(path).value()).value()));
  for (const std::string& text : std::vector<std::string>{
           "global p -> [a]p; global q; p -> [a][a]p & [-b]q", "global <a>p; [b]p | <-a>true", "|-",
           "p, q |- r, (a)[ s |- (P)[ |- ], (-b)[ |- false ] ], (F)[ p |- ]",
           "((p <-> q) <-> (r <-> ~(p -> q))) | (p | (q | r)) & (p & (q & ~false))", Pigeonhole(5),
           Grown("{[]}p", 2900), Grown("{a#, }b |- c", 300)})
    exports.push_back(Exported(Decide(Parse(text), {.named_logics = {{"a", Logic::kIKtTB4}}})));
  ExpectAllCompile(exports);
}

TEST(Export, StatesTheSemanticsAndTheAxioms) {
  std::vector<std::string> exports;
  for (const char* name : kHandwritten)
    exports.push_back(render::ToRocq(Handwritten(name)).value());
  ExpectAllCompile(exports);
  EXPECT_THAT(exports[1], HasSubstr(R"(claim : valid_in Birelational ⟦ □ "p" → "p" ⟧)"));
  EXPECT_THAT(exports[2], EndsWith(R"(Theorem claim : ~ valid_in Constructive ⟦ ⟧
  {| logics := [(unnamed, IKt)];
     globals := ⟦ ⟧;
     goal := ⟦ ⟧ ⊢ ⟦ ¬ ◇ ⊥ ⟧ |}.
Proof. by_certificate support. Qed.
)"));
}

TEST(Export, ClassicalAndConstructiveAnswersCompile) {
  std::vector<std::string> exports;
  for (const char* semantics : {"classical; ", "constructive; "}) {
    for (const char* text : {"[](p | q) -> []p | <>q", "[a](p -> q) -> <a>p -> <a>q", "~<>false",
                             "global p -> []p; p -> [][]p", "<>p -> []p"}) {
      exports.push_back(Exported(Decide(Parse(absl::StrCat(semantics, text)))));
      EXPECT_THAT(exports.back(), HasSubstr("valid_in C"));
    }
  }
  ExpectAllCompile(exports);
}

TEST(Export, AStatementEditedToAFalseOneFails) {
  const std::string valid =
      Exported(Decide(Parse("global q; []p -> p & q"), {.logic = Logic::kIKtT}));
  const std::string invalid = Exported(Decide(Parse("p | ~p")));
  const std::string classical = render::ToRocq(Handwritten("classical-k-proof")).value();
  const std::string with_axiom = render::ToRocq(Handwritten("axiom-proof")).value();
  const std::tuple<const std::string&, const char*, const char*> edits[] = {
      {valid, "→ \"p\"", "→ \"r\""},
      {valid, "IKtT", "IKt"},
      {valid, "⟦ \"q\" ⟧", "⟦ ⟧"},
      {valid, ": valid", ": ~ valid"},
      {invalid, ": ~ valid", ": valid"},
      {invalid, "∨ ¬", "→"},
      {classical, "Classical", "Birelational"},
      {with_axiom, R"(□ "p" → "p")", ""}};
  for (const auto& [text, before, after] : edits) {
    const size_t theorem = text.rfind("Theorem");
    const Outcome outcome = Compile(text.substr(0, theorem) +
                                    absl::StrReplaceAll(text.substr(theorem), {{before, after}}));
    EXPECT_THAT(outcome.err, HasSubstr("the certificate does not settle this statement")) << after;
    EXPECT_NE(outcome.exit_code, 0);
  }
}

TEST(Export, AnyNameStaysAName) {
  std::vector<std::string> exports;
  for (const char* name : {R"(x". Axiom bad : False. Definition y := ")", "*) Fail (*", "(*", "\"",
                           "\\", "valid", "forall", "unnamed", "φ ⟧", "a\u202Eb", "Theorem"}) {
    Problem problem;
    const FormulaId atom = problem.formulas.Atom(name);
    problem.sequent =
        SequentOf(problem.formulas.Box(Forward(problem.formulas.Modality(name)), atom));
    exports.push_back(Exported(Decide(problem)) + "Fail Check bad.\n");
    EXPECT_THAT(exports.back(), ::testing::Not(HasSubstr("\u202E")));
  }
  ExpectAllCompile(exports);
}

TEST(Export, RefusesWhatRocqCouldNotRead) {
  for (const char* pattern : {"{[]}p", "|- {(F)[ |- }{]}"}) {
    const absl::Status status =
        Render(Decide(Parse(Grown(pattern, 5000))), {.format = Format::kRocq}).status();
    EXPECT_TRUE(absl::IsResourceExhausted(status));
    EXPECT_THAT(status.message(), HasSubstr("nestor-verify"));
  }
}

}  // namespace
}  // namespace nestor::test

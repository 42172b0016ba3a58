#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/problem_file.h"
#include "prover/command_helpers.h"

namespace nestor::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;
using Pairs = std::vector<std::pair<std::string, std::string>>;

std::string Modal(const std::string& modalities) {
  return "tff(s, logic, $modal == [$modalities == " + modalities + "]).\n";
}

std::string Conjecture(const std::string& formula) {
  return "tff(c, conjecture, " + formula + ").\n";
}

std::string ReadTptp(const std::string& text) {
  const absl::StatusOr<Problem> problem = ParseAnyProblem({text});
  return problem.ok() ? ToString(*problem) : std::string(problem.status().message());
}

Outcome Szs(const std::string& text, Words options = {}) {
  options.insert(options.begin(), {"prove", "-q", "--format=szs", "-f", "-"});
  return Nestor(options, text);
}

std::string Status(const std::string& name) { return "% SZS status " + name + " for input\n"; }

TEST(ModalTptp, Connectives) {
  for (const auto& [text, meant] : Pairs{
           {"[.] p => <.> ~ p", "[]p -> <>~p"},
           {"{$box} @ (p) & ~ {$dia} @ (p | q) & r", "[]p & ~<>(p | q) & r"},
           {"({$necessary} @ p) | (([.]) @ ({$possible} @ q))", "[]p | []<>q"},
           {"[#a] <#1> {$box(#'x y')} @ (p)", "[a]<1>[\"x y\"]p"},
           {"[r1] p => <r1> ([r2] ~ p)", "[r1]p -> <r1>[r2]~p"},
           {"[p] --> [q]", "p -> q"},
           {"{$obligatory} @ (p) => {$permissible} @ (p)", "[]p -> <>p"},
           {"{$knows(#a)} @ ({$canKnow(#a)} @ ({$believes(#b)} @ ({$canBelieve(#b)} @ (p))))",
            "[a]<a>[b]<b>p"},
           {"{$henceforth} @ ({$past} @ ({$hitherto} @ ({$future} @ (p))))", "[]<P>[P]<>p"},
           {"{$forbidden(#a)} @ (p | q) & ({$forbidden}) @ r", "[a]~(p | q) & []~r"},
           {"[#-1] [#+1] [#1] {$box(#-0)} @ (p)", R"(["-1"][1][1][0]p)"},
           {R"([#'1'] [#"a"] [#'a'] [#'"a"'] p)", R"(["'1'"]["\"a\""][a]["'\"a\"'"]p)"},
           {"((~) @ p) | (((~)) @ ((~) @ q))", "~p | ~~q"},
           {"((=>) @ ~ p @ q) & (((|) @ (p)) @ ((&) @ q @ r))", "(~p -> q) & (p | q & r)"},
           {"($box @ p) => $dia(p)", "[]p -> <>p"},
           {"#box(b(s)) : [#b(s)] [#'b(s)'] p", R"x(["b(s)"]["b(s)"]["'b(s)'"]p)x"},
           {"[#box(a) : p, [.] q] --> [#dia(2) : p]", "[a]p & []q -> <2>p"},
       }) {
    EXPECT_EQ(ReadTptp(Conjecture(text)), meant);
  }
}

TEST(ModalTptp, GroundAtomsAreAtoms) {
  for (const auto& [text, meant] : Pairs{
           {"mud(ann) => [.] 'mud'( 'ann' )", R"x("mud(ann)" -> []"mud(ann)")x"},
           {"(p @ a @ (f @ b @ c)) & (((p) @ (a)) @ f(b, (c)))",
            R"x("p(a,f(b,c))" & "p(a,f(b,c))")x"},
           {"(=>) @ (p @ a) @ (p @ b)", R"x("p(a)" -> "p(b)")x"},
           {"p(1) | p(+1) | p('1') | p(-1)", R"x("p(1)" | "p(1)" | "p('1')" | "p(-1)")x"},
           {"p('a,b') | p(a, b)", R"x("p('a,b')" | "p(a,b)")x"},
           {"'p(a)' => (p(a) | 'p(a)')", R"x("p(a)" -> "p(a)'" | "p(a)")x"},
       }) {
    EXPECT_EQ(ReadTptp(Conjecture(text)), meant);
  }
}

TEST(ModalTptp, DeclarationsMayHaveBracketsAndComeFirst) {
  for (const std::string type : {"p: ($o)", "((p: (($oType))))", "child: $tType", "ann: (child)",
                                 "mud: child > $o", "r: ($i * $int) > $o", "f: ($i > ($i > $i))"}) {
    EXPECT_EQ(ReadTptp("thf(t, type, " + type + ")." + Modal("$modal_system_K") + Conjecture("p")),
              "p");
  }
}

TEST(ModalTptp, AxiomsAreGlobalOnlyInItsOwnLanguages) {
  const std::string roles =
      "tff(1, axiom, a). tff(2, hypothesis, b). tff(3, axiom-local, c). "
      "tff(4, hypothesis-global, d). tff(5, negated_conjecture, e).";
  EXPECT_EQ(ReadTptp(Modal("$modal_system_K") + roles), "global a; global d; b, c, e |-");
  EXPECT_EQ(ReadTptp(roles + Conjecture("[.] a")), "global a; global d; b, c, e |- []a");
  EXPECT_EQ(ReadTptp(roles + Conjecture("#box : a")), "global d; a, b, c, e |- []a");
  EXPECT_EQ(ReadTptp("tpi(1, set_logic, modal([constant], [(a, k)]))." + roles),
            "global d; a, b, c, e |-");
  EXPECT_EQ(ReadTptp("tff(s, logic, $modal == [$consequence == $local, $modalities == "
                     "$modal_system_K])." +
                     roles),
            "global d; a, b, c, e |-");
}

TEST(ModalTptp, Specifications) {
  for (const auto& [text, meant] : Pairs{
           {Modal("$modal_system_M"), "IKtT"},
           {Modal("$modal_system_B"), "IKtTB"},
           {Modal("$modal_system_KB"), "IKtB"},
           {Modal("$modal_system_KB5"), "IKtB4"},
           {Modal("$modal_system_D45"), "IKtD45"},
           {Modal("[$modal_axiom_K, $modal_axiom_T, $modal_axiom_5]"), "IKtTB4"},
           {Modal("[$modal_system_S4, [#a] == $modal_system_K, "
                  "{$dia(#b)} == [$modal_axiom_D, $modal_axiom_B]]"),
            "IKtT4; a: IKt; b: IKtDB"},
           {Conjecture("p") + "thf(s, logic, ($epistemic_modal == [$domains == [$constant, t == "
                              "$varying], $terms == $local, $modalities == $modal_system_S5])).",
            "IKtTB4"},
           {"tff(s, logic, $temporal_instant == [$time == [$transitivity, $no_end]]).", "IKtD4"},
           {"thf(s, logic, (($modal) == ([($domains == ($constant)), (($modalities) == "
            "([($modal_system_D), "
            "(({$box(#a)}) == ([($modal_axiom_4)]))]))]))).",
            "IKtD; a: IKt4"},
           {Modal("($modal_system_S5U)"), "IKtTB4"},
           {Modal("[{$box} == $modal_system_S5, {$box(#a)} == $modal_system_D]") +
                Conjecture("[#b] [.] p"),
            "IKtTB4; a: IKtD; b: IKt"},
           {Modal("[$modal_system_D, [.] == $modal_system_M]") + Conjecture("[#b] p"),
            "IKtT; b: IKtD"},
           {"tpi(1, set_logic, modal([cumulative, rigid, local], [(a, s5), (b, d)])).",
            "a: IKtTB4; b: IKtD"},
       }) {
    EXPECT_EQ(LogicName(StatedLogics({text}).value_or(Logic::kIKt)), meant) << text;
  }
  EXPECT_FALSE(StatedLogics({"qmf(logic, conjecture, #box : p)."}));
}

TEST(ModalTptp, WhatIsLackingOrWrongHasAStatusAndAPlace) {
  for (const auto& [text, status, message] : std::vector<std::array<std::string, 3>>{
           {Modal("$modal_system_GL"), "Inappropriate", "column 41: Nestor lacks the condition"},
           {Modal("[$modal_axiom_CD]"), "Inappropriate", "column 42"},
           {"tff(s, logic, $temporal_instant == [$time == $linearity]).", "Inappropriate",
            "column 46"},
           {"tff(s, logic, $$ddl == []).", "Inappropriate",
            "column 15: Nestor lacks the logic '$$ddl'"},
           {Conjecture("{$common($agents == [a, b])} @ (p)"), "Inappropriate", "column 21"},
           {Conjecture("{$knows} @ (p) => {$believes} @ (p)"), "Inappropriate", "column 38"},
           {Conjecture("{$box(#X)} @ (p)"), "Inappropriate", "column 26"},
           {"tff(h, hypothesis, p). tff(c, conjecture-global, p).", "Inappropriate", "column 48"},
           {Modal("[[#a] == $modal_system_K, [#a] == $modal_system_D]"), "InputError", "column 67"},
           {Modal("[$modal_system_K, $modal_system_D]"), "InputError", "column 59"},
           {Modal("$modal_system_K") + Modal("$modal_system_D"), "InputError", "line 2"},
           {"tff(s, logic, $modal == [$terms == $local]).", "InputError", "does not give"},
           {Modal("[{$knows(#a)} == $modal_system_S5]") + Conjecture("{$believes(#a)} @ (p)"),
            "Inappropriate", "line 2, column 20: one modality cannot be both"},
           {Conjecture("{$knows} @ (p) => {$forbidden} @ (p)"), "Inappropriate", "and deontic"},
           {Modal("$modal_system_S5U") + Conjecture("[#a] p => [#b] p"), "Inappropriate",
            "column 41"},
           {"tff(t, type, q: $o)." + Conjecture("p(q)"), "Inappropriate", "column 42"},
           {"thf(t, type, p: ($i > $o) > $o).", "Inappropriate", "takes truth values"},
           {"tff(t, type, p: !> [T: $tType] : (T > $o)).", "Inappropriate", "a variable"},
           {"fof(c, guess, p).", "InputError", "column 8"},
           {"tff(t, type, p: $o).", "InputError", "empty"},
           {Conjecture("[. p"), "SyntaxError", "column 23"},
           {Conjecture("p & q | r"), "SyntaxError", "add parentheses"},
           {Conjecture("p(a,)"), "SyntaxError", "column 24"},
           {Conjecture("(~) p"), "SyntaxError", "column 24"},
           {Conjecture("p -> q"), "SyntaxError", "column 22"},
           {"tff(t, type, p: $i > ).", "SyntaxError", "column 22"},
           {"tff(a, axiom-, p).", "SyntaxError", "column 14"},
           {Modal("[($modal_system_K])"), "SyntaxError", "column 58"},
       }) {
    const Outcome outcome = Szs(text);
    EXPECT_EQ(outcome.out, Status(status)) << text;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
}

TEST(ModalTptp, WellFormedTextIsNoSyntaxError) {
  for (const std::string formula : {"(.) p",
                                    "{.} p",
                                    "[p, q]",
                                    "[]",
                                    "(&)",
                                    "(&) @ p",
                                    "$box @ a @ p",
                                    "(=) @ p @ q",
                                    "!! @ p",
                                    "p(q & r)",
                                    "p($true)",
                                    "p($sum(1, 2))",
                                    "p(1/2)",
                                    "p([a])",
                                    "-1 = 1.5e-3",
                                    "{$box} @ (p, q)",
                                    "{$box}",
                                    "{$box(#1.5)} @ (p)",
                                    "{$box(#(a))} @ (p)",
                                    "{$box(#$i)} @ (p)",
                                    "# [X] : p",
                                    "@+ [X: $i] : p",
                                    "p & ([q] --> [r])",
                                    "a << b",
                                    "p: $o",
                                    "$let(q: $o, q := p, q)"}) {
    EXPECT_EQ(Szs("thf(c, conjecture, " + formula + ").").out, Status("Inappropriate")) << formula;
  }
  for (const std::string text :
       {"tff(t, type, a << b).", "tff(t, type, $$p: $o).", "tff(s, logic, [a]).",
        "thf(s, logic, $modal == [$modalities == ~ $$r(X, X)]).", "fof(c, conjecture, -1 = a)."}) {
    EXPECT_EQ(Szs(text).out, Status("Inappropriate")) << text;
  }
}

TEST(ModalTptp, WhatTheFileLeavesOpenGetsANote) {
  for (const auto& [text, note] : Pairs{
           {"tff(a, axiom-locl, [.] p).", "column 14: the subrole 'locl' is unknown"},
           {"tff(-1, axiom-local(a, [b:c]), p).", "the subrole 'local(a, [b:c])'"},
           {"tff(a, axiom-1, p).", "the subrole"},
           {"qmf(a, axiom, #box : p).", "column 15: this connective needs a logic specification"},
           {Modal("[{$box} == $modal_system_S5, {$box(#a)} == $modal_system_K]") +
                "tff(a, axiom-local, ~ p & {$box(#b)} @ (p)).",
            "leaves out the modality 'b'"},
       }) {
    const Outcome outcome = Szs(text);
    EXPECT_EQ(outcome.out, Status("Satisfiable")) << text;
    EXPECT_THAT(outcome.err, HasSubstr(note));
  }
  EXPECT_EQ(Szs("qmf(a, axiom-local, #box : p).", {"--logic", "IS4"}).err, "");
}

TEST(ModalTptp, AStatedLogicIsClassicalUnlessTheUserSaysOtherwise) {
  const std::string text = Modal("$modal_system_M") + Conjecture("p | <.> ~ p");
  const Outcome stated = Szs(text);
  EXPECT_EQ(stated.out, Status("Theorem"));
  EXPECT_THAT(stated.err, AllOf(StartsWith("note: "), HasSubstr("--intuitionistic")));
  EXPECT_EQ(Szs(text, {"--classical", "--strict-notes"}).out, Status("Theorem"));
  EXPECT_EQ(Szs(text, {"--intuitionistic", "--strict-notes"}).out, Status("CounterSatisfiable"));
  EXPECT_EQ(Szs(text, {"--intuitionistic", "--classical"}).out, Status("UsageError"));
  const Outcome overruled = Szs(text, {"--logic", "D"});
  EXPECT_EQ(overruled.out, Status("CounterSatisfiable"));
  EXPECT_THAT(overruled.err, HasSubstr("states the frames of KT"));
  EXPECT_THAT(Nestor({"classify", text}).out, HasSubstr("weakest: IKtT\n"));
  EXPECT_THAT(Szs(Conjecture("[.] p")).err, HasSubstr("needs a logic specification"));
  EXPECT_THAT(Szs(Modal("[[#a] == $modal_system_D]") + Conjecture("[#b] p")).err,
              HasSubstr("leaves out the modality 'b'"));
}

TEST(ModalTptp, WithNoConjectureItAsksForSatisfiability) {
  const std::string axiom = "tff(a, axiom, p & [.] ~ p).";
  EXPECT_EQ(Szs(Modal("$modal_system_K") + axiom).out, Status("Satisfiable"));
  EXPECT_EQ(Szs(Modal("$modal_system_D") + axiom).out, Status("Unsatisfiable"));
}

TEST(ModalTptp, ABatchFindsAnIncludedLogicAndHeedsTheHeader) {
  const TempDir folder;
  folder.Write("s4.ax", Modal("$modal_system_S4"));
  folder.Write("a.p",
               "% Status : Theorem\ninclude('s4.ax').\n" + Conjecture("<.> ~ p | [.] [.] p"));
  EXPECT_THAT(Cells(Nestor({"batch", folder.path()}).out, {1, 2, 3}),
              ElementsAre("S4 valid valid"));
  EXPECT_THAT(Cells(Nestor({"batch", "--intuitionistic", folder.path()}).out, {1, 2, 3}),
              ElementsAre("IKtT4  invalid"));
}

}  // namespace
}  // namespace nestor::test

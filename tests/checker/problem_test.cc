// What a certificate is about: its tables, the printer, and claims.

#include "nestor/checker/kernel/problem.h"

#include <sstream>
#include <vector>

#include "absl/strings/str_cat.h"
#include "checker/fixture.h"
#include "gtest/gtest.h"
#include "nestor/checker/claim.h"
#include "nestor/checker/print.h"
#include "nestor/checker/unicode.h"

namespace nestor::checker {
namespace {

using Pairs = std::vector<std::pair<std::string, std::string>>;

constexpr char kOneWorld[] = " model { worlds {} interpretation: 0 }";

TEST(CheckerFormat, VersionLogicAndEvidence) {
  proto::Certificate certificate = Build("logic: IKT_B" + Root("", "`p`") + kOneWorld);
  const auto verified = Check(certificate, {.claim = "p", .logic = proto::IKT_B, .cut_free = true});
  ASSERT_TRUE(verified.ok()) << verified.status();
  EXPECT_FALSE(verified->valid);
  EXPECT_EQ(verified->summary, "invalid in IKtB: p");
  EXPECT_EQ(Verdict(certificate, {.logic = proto::IKT}),
            "the certificate is for IKtB, not the logic demanded");
  certificate.set_logic(proto::LOGIC_UNSPECIFIED);
  EXPECT_EQ(Verdict(certificate), "unknown or unspecified logic 0");
  certificate.set_logic(static_cast<proto::Logic>(16));
  EXPECT_EQ(Verdict(certificate), "unknown or unspecified logic 16");
  certificate.clear_model();
  EXPECT_EQ(Verdict(certificate), "no proof and no model: is the file cut short?");
  certificate.set_version(4);
  EXPECT_EQ(Verdict(certificate),
            "format version 4 is newer than this checker, which reads up to version 3");
  EXPECT_EQ(Verdict({}), "no format version: this is empty, or not a certificate");
}

TEST(CheckerFormat, Formulas) {
  for (const auto& [fields, reason] :
       Pairs{{"", "unknown or unspecified kind 0"},
             {"kind: 8", "unknown or unspecified kind 8"},
             {"kind: ATOM", "`name` is missing"},
             {"kind: FALSUM name: 'q'", "`name` has no meaning here"},
             {"kind: AND right: 0", "`left` is missing"},
             {"kind: OR left: 0", "`right` is missing"},
             {"kind: BOX direction: FORWARD", "`body` is missing"},
             {"kind: FALSUM left: 0", "`left` has no meaning here"},
             {"kind: BOX direction: FORWARD body: 0 right: 0", "`right` has no meaning here"},
             {"kind: IMPLIES left: 0 right: 0 body: 0", "`body` has no meaning here"},
             {"kind: AND left: 1 right: 0", "`left` is 1, not an earlier entry"},
             {"kind: AND left: 0 right: 2", "`right` is 2, not an earlier entry"},
             {"kind: DIAMOND body: 1 direction: FORWARD", "`body` is 1, not an earlier entry"},
             {"kind: DIAMOND body: 0", "`direction` is missing"},
             {"kind: DIAMOND body: 0 direction: 3", "unknown direction 3"},
             {"kind: FALSUM direction: FORWARD", "`direction` has no meaning here"},
             {"kind: ATOM name: 'p'", "it repeats formula 0"}}) {
    EXPECT_EQ(Verdict(Build(
                  absl::StrCat("logic: IKT formulas {", fields, "}", Root("", "`p`"), kOneWorld))),
              "formula 1: " + reason);
  }
  EXPECT_EQ(Verdict(Build("logic: IKT formulas { kind: OR left: 0 right: 0 }" +
                          Root("", "`| p p`") + kOneWorld)),
            "formula 2: it repeats formula 1");
}

TEST(CheckerFormat, NamesArePrintableUtf8) {
  proto::Certificate certificate = Build("logic: IKT" + Root("", "`p`") + kOneWorld);
  for (const char* name : {" ", "~", "\xC2\xA0", "\xE0\xA0\x80", "\xF4\x8F\xBF\xBF"}) {
    certificate.mutable_formulas(0)->set_name(name);
    EXPECT_EQ(Verdict(certificate), "ok") << name;
  }
  for (const std::string& name : std::vector<std::string>{{'a', '\0'},
                                                          "a\n",
                                                          "\x1F",
                                                          "\x7F",
                                                          "\xC2\x9F",
                                                          "\x80",
                                                          "\xC3",
                                                          "\xC3(",
                                                          "\xC1\xA1",
                                                          "\xE0\x9F\xBF",
                                                          "\xED\xA0\x80",
                                                          "\xF0\x8F\xBF\xBF",
                                                          "\xF4\x90\x80\x80",
                                                          "\xF8\x88\x80\x80\x80"}) {
    certificate.mutable_formulas(0)->set_name(name);
    EXPECT_EQ(Verdict(certificate), "formula 0: the name is not UTF-8 or has a control character");
  }
}

TEST(CheckerFormat, Components) {
  const std::string root = Root("", "");
  for (const auto& [problem, reason] : Pairs{
           {"", "the problem has no root"},
           {Root("", "", "parent: 0"), "component 0 of the problem: `parent` has no meaning here"},
           {Root("", "", "direction: FORWARD"),
            "component 0 of the problem: `direction` has no meaning here"},
           {root + Root("", "", "direction: FORWARD"),
            "component 1 of the problem: `parent` is missing"},
           {root + Root("", "", "parent: 0"), "component 1 of the problem: `direction` is missing"},
           {root + Future(1, "", ""),
            "component 1 of the problem: `parent` is 1, not an earlier entry"},
           {Root("0", ""), "component 0 of the problem: there is no formula 0"},
           {Root("`p`", "1"), "component 0 of the problem: there is no formula 1"}}) {
    EXPECT_EQ(Verdict(Build("logic: IKT" + problem + kOneWorld)), reason);
  }
}

TEST(CheckerFormat, UnknownFieldsInEveryMessage) {
  const std::string step = "steps { rule: ID formula: 0 }";
  const proto::Certificate proof =
      Build(absl::StrCat("logic: IKT", Root("`p`", "`p`"), "proof { lemmas { inputs: 0 outputs: 0 ",
                         step, "}", step, "}"));
  const proto::Certificate model = Build("logic: IKT" + Root("", "") + kOneWorld);
  const auto with_unknown = [](proto::Certificate certificate, auto select) {
    EXPECT_TRUE(select(certificate)->MergeFromString("\x78\x01"));  // Field 15.
    return Verdict(certificate);
  };
  EXPECT_EQ(with_unknown(proof, [](auto& c) { return &c; }), "certificate: unknown field");
  EXPECT_EQ(with_unknown(proof, [](auto& c) { return c.mutable_formulas(0); }),
            "formula 0: unknown field");
  EXPECT_EQ(with_unknown(proof, [](auto& c) { return c.mutable_problem(0); }),
            "component 0 of the problem: unknown field");
  EXPECT_EQ(with_unknown(proof, [](auto& c) { return c.mutable_proof(); }), "proof: unknown field");
  EXPECT_EQ(with_unknown(proof, [](auto& c) { return c.mutable_proof()->mutable_lemmas(0); }),
            "lemma 0: unknown field");
  EXPECT_EQ(with_unknown(proof, [](auto& c) { return c.mutable_proof()->mutable_steps(0); }),
            "step 0 (ID): unknown field");
  EXPECT_EQ(with_unknown(model, [](auto& c) { return c.mutable_model(); }), "model: unknown field");
  EXPECT_EQ(with_unknown(model, [](auto& c) { return c.mutable_model()->mutable_worlds(0); }),
            "world 0: unknown field");
}

// A certificate's problem, without evidence.
struct Subject {
  explicit Subject(proto::Certificate built) : certificate(std::move(built)) {
    EXPECT_EQ(Said(problem.Load(certificate)), "ok");
  }
  explicit Subject(const std::string& text) : Subject(Build("logic: IKT" + text)) {}

  std::string Printed() const { return PrintProblem(problem); }
  std::string Claim(const std::string& claim) const { return Said(CheckClaim(problem, claim)); }

  proto::Certificate certificate;
  Problem problem;
};

std::string Goal(const std::string& formula) { return Root("", "`" + formula + "`"); }

TEST(CheckerSyntax, PrintsWhatItReadsBack) {
  for (const auto& [problem, text] :
       Pairs{{Goal("-> [] p <P> & p ~ q"), "[]p -> <P>(p & ~q)"},
             {Goal("[P] <> ~ ~ false"), "[P]<>~true"},
             {Goal("-> false p"), "false -> p"},
             {Goal("& & a b c"), "a & b & c"},
             {Goal("& a & b c"), "a & (b & c)"},
             {Goal("| | a b & c d"), "a | b | c & d"},
             {Goal("| a | b c"), "a | (b | c)"},
             {Goal("& | a b | c d"), "(a | b) & (c | d)"},
             {Goal("-> | a b -> b c"), "a | b -> b -> c"},
             {Goal("-> -> a b c"), "(a -> b) -> c"},
             {Goal("~ -> a b"), "~(a -> b)"},
             {Goal("& -> a -> b c -> -> b c a"), "a <-> b -> c"},
             {Goal("& -> & -> a b -> b a c -> c & -> a b -> b a"), "(a <-> b) <-> c"},
             {Goal("& -> a b -> b c"), "(a -> b) & (b -> c)"},
             {Goal("& -> a b -> c a"), "(a -> b) & (c -> a)"},
             {Goal("& -> a b | b a"), "(a -> b) & (b | a)"},
             {Goal("& & & _x1' αβ 命题 v"), R"("_x1'" & αβ & 命题 & v)"},
             {Goal("| | | true box 1a a-"), R"("true" | "box" | "1a" | "a-")"},
             {Goal(R"(| | a"\b a→b #)"), R"("a\"\\b" | "a→b" | "#")"},
             {Root("", ""), "|-"},
             {Root("", "`p`, `p`"), "p"},
             {Root("`p`, `q`, `p`", ""), "p, q |-"},
             {Root("", "`p`, `q`"), "|- p, q"},
             {Goal("F") + Past(0, "`P`", ""), "|- F, (P)[ P |- ]"},
             {Root("", "") + Future(0, "", "") + Past(0, "", "") + Past(1, "", ""),
              "|- (F)[ |- (P)[ |- ] ], (P)[ |- ]"},
             {Root("`[] p`", "`q`") + Future(0, "`r`", "") + Past(1, "", "`s`"),
              "[]p |- q, (F)[ r |- (P)[ |- s ] ]"}}) {
    const Subject subject(problem);
    EXPECT_EQ(subject.Printed(), text);
    EXPECT_EQ(subject.Claim(text), "ok") << text;
  }
}

TEST(CheckerSyntax, WhatCannotBeSeenIsEscaped) {
  const std::string invisible =
      "00AD 034F 115F 180E 200B 200D 2060 2800 3164 FE0F FEFF E0041 E0100 ";
  const std::string combining = "0301 0338 0489 1DC0 20D2 3099 1D165 ";
  const std::string blank = "00A0 1680 2003 2028 2029 3000 FFA0 ";
  const std::string directed = "061C 200F 202E 2066 05D0 0627 ";
  const std::string unassigned = "E000 FFFF 10FFFF";
  std::istringstream all(invisible + combining + blank + directed + unassigned);
  for (std::string digits; all >> digits;) {
    std::string name = "p";
    AppendUtf8(std::stoi(digits, nullptr, 16), name);
    const Subject subject(Goal("-> " + name + " p"));
    const std::string text = absl::StrCat("\"p\\u{", digits, "}\" -> p");
    EXPECT_EQ(subject.Printed(), text);
    EXPECT_EQ(subject.Claim(text), "ok") << text;
    EXPECT_EQ(subject.Claim("\"" + name + "\" -> p"), "ok") << text;
    EXPECT_EQ(subject.Claim("p -> p"), "the claim is not the certificate's problem: " + text);
  }
}

TEST(CheckerSyntax, AnEscapeIsNotTheTextThatSpellsIt) {
  const Subject subject(Goal("-> \u034F \\u{034F}"));
  EXPECT_EQ(subject.Printed(), R"("\u{034F}" -> "\\u{034F}")");
  EXPECT_EQ(subject.Claim(subject.Printed()), "ok");
  EXPECT_NE(subject.Claim(R"("\u{034F}" -> "\u{034F}")"), "ok");
}

TEST(CheckerSyntax, CommonScriptsAreNotEscaped) {
  for (const char* name : {"été", "φ₁", "дождь", "あめ", "비", "𝑝", "ℕ"})
    EXPECT_EQ(Subject(Goal(name)).Printed(), name);
}

TEST(CheckerSyntax, ReadsTheSymbolsThatTheProverPrints) {
  for (const auto& [problem, text] :
       Pairs{{Goal("-> p [] <P> p"), "p → □◆p"},
             {Goal("| & [P] a <> b ~ c"), "■a ∧ ◇b ∨ ¬c"},
             {Goal("& -> a b -> b a"), "a↔b"},
             {Goal("| false ~ false"), "⊥∨⊤"},
             {Goal("-> a -> b c"), "a → b -> c"},
             {Goal("⊥"), "\"⊥\""},
             {Root("", ""), "⊢"},
             {Root("`[] p`", "`q`") + Future(0, "", "") + Past(1, "`r`", "`s`"),
              "□p ⊢ q, (∘)[ ⊢ (•)[ r ⊢ s ] ]"}}) {
    EXPECT_EQ(Subject(problem).Claim(text), "ok") << text;
  }
}

TEST(CheckerSyntax, OtherWritingsOfTheSameProblem) {
  const std::string nested = Root("`a`, `b`", "`c`") + Future(0, "`a`", "") + Future(0, "`b`", "");
  for (const auto& [problem, text] :
       Pairs{{Goal("p"), "|- p"},
             {Goal("p"), "\xEF\xBB\xBF # a comment |- q\r\n\t((\"p\")) # the end"},
             {Goal("& p q"), "p # a comment\r& q"},
             {Goal("~ p"), "p->false"},
             {Goal("pé"), R"("\u{70}\u{0000e9}")"},
             {Goal("~ false"), "false -> false"},
             {Root("`| p q`", "`p`"), "p|q|-p"},
             {Root("", "`| F P`, `P`"), "|- (F)|(P), (P)"},
             {Root("", "") + Future(0, "`[] F`", "`[P] P`"), "|-(F) [[](F)|-[P]P]"},
             {nested, "b, a, b |- (F)[ b |- ], c, (F)[ a, a |- ], c"}}) {
    EXPECT_EQ(Subject(problem).Claim(text), "ok") << text;
  }
}

TEST(CheckerSyntax, AnotherProblemIsRejected) {
  const std::string one = Root("", "") + Future(0, "`p`", ""), two = one + Future(0, "`p`", "");
  for (const auto& [problem, text] : Pairs{{Goal("p"), "P"},
                                           {Goal("p"), "p |-"},
                                           {Goal("p"), "|- p, q"},
                                           {Goal("p"), "|-"},
                                           {Goal("p"), "p & p"},
                                           {Goal("false"), "\"false\""},
                                           {Goal("false"), "~q"},
                                           {Goal("& p q"), "q & p"},
                                           {Goal("& p q"), "p"},
                                           {Goal("[] p"), "[P]p"},
                                           {Goal("[] p"), "<>p"},
                                           {Goal("[] p"), "■p"},
                                           {Goal("⊥"), "⊥"},
                                           {one, "⊢ (•)[ p ⊢ ]"},
                                           {Goal("& a & b c"), "a & b & c"},
                                           {Goal("-> -> a b c"), "a -> b -> c"},
                                           {Goal("-> p q"), "p |- q"},
                                           {one, "|- (P)[ p |- ]"},
                                           {one, "|- (F)[ |- p ]"},
                                           {one, "p |- (F)[ |- ]"},
                                           {one, "|- (F)[ p |- ], (F)[ p |- ]"},
                                           {two, "|- (F)[ p |- ]"},
                                           {two, "|- (F)[ p |- (F)[ p |- ] ]"}}) {
    const Subject subject(problem);
    EXPECT_EQ(subject.Claim(text),
              "the claim is not the certificate's problem: " + subject.Printed())
        << text;
  }
}

TEST(CheckerSyntax, ErrorsNameThePlace) {
  const Subject subject(Goal("p"));
  const std::string formula = ": expected a formula, written with ~ & | -> <-> [] <> [P] <P>";
  const std::string number = ": expected a character's number, as in \\u{034F}";
  for (const auto& [text, error] :
       Pairs{{"", "1, column 1" + formula},
             {"# α\r\nαβ & ∼q", "2, column 6" + formula},
             {"p |- q,", "1, column 8" + formula},
             {"p | - q", "1, column 5" + formula},
             {"|- (F)[ ]", "1, column 9" + formula},
             {"\xFF", "1, column 1" + formula},
             {"p, q", "1, column 5: expected a connective, `,` or `|-`"},
             {"p)", "1, column 2: expected a connective, `,` or `|-`"},
             {"p⊃p", "1, column 2: expected a connective, `,` or `|-`"},
             {"(F)[ |- ] |- p", "1, column 4: expected a connective, `,` or `|-`"},
             {"|- p |- p", "1, column 6: expected `,` or the end"},
             {"|- p ]", "1, column 6: expected `,` or the end"},
             {"|- (F)[ |- p", "1, column 13: expected `,` or `]`"},
             {"|- (F)[ p ]", "1, column 11: expected the `|-` of a nesting"},
             {"((p)", "1, column 5: expected a connective or `)`"},
             {"a <-> b & c <-> d", "1, column 13: a chain of `<->` needs parentheses"},
             {"◇_Pp", "1, column 2: ambiguous: write `[a]` or `false`, or quote the atom"},
             {"_|_ -> p", "1, column 1: ambiguous: write `[a]` or `false`, or quote the atom"},
             {"box p", "1, column 1: a reserved word: use its symbol, or quote it"},
             {R"(~"a\n")", "1, column 2: unknown escape in a name"},
             {R"("\u034F")", "1, column 1: unknown escape in a name"},
             {R"("\u{}")", "1, column 1" + number},
             {R"("\u{41")", "1, column 1" + number},
             {R"("\u{41)", "1, column 1" + number},
             {R"("\u{0x41}")", "1, column 1" + number},
             {R"("\u{D800}")", "1, column 1" + number},
             {R"("\u{110000}")", "1, column 1" + number},
             {R"("\u{100000041}")", "1, column 1" + number},
             {R"("\u{A}")", "1, column 1: an empty or unprintable name"},
             {R"("p\")", "1, column 1: the quote is not closed"},
             {R"("p\)", "1, column 1: the quote is not closed"},
             {R"("")", "1, column 1: an empty or unprintable name"},
             {"\"a\nb\"", "1, column 1: an empty or unprintable name"}}) {
    EXPECT_EQ(subject.Claim(text), "INVALID_ARGUMENT: claim, line " + error) << text;
  }
}

std::string Repeat(const std::string& text, int times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

TEST(CheckerSyntax, DepthNeedsNoStack) {
  constexpr int kDepth = 150'000;
  proto::Certificate certificate =
      Build("logic: IKT" + Goal("p") + "model { worlds { successors: 0 } interpretation: 0 }");
  for (int i = 0; i < kDepth; ++i) {
    proto::Formula& box = *certificate.add_formulas();
    box.set_kind(proto::Formula::BOX);
    box.set_body(i);
    box.set_direction(proto::FORWARD);
    proto::Component& child = *certificate.add_problem();
    child.set_parent(i);
    child.set_direction(proto::BACKWARD);
    certificate.mutable_model()->add_interpretation(0);
  }
  certificate.mutable_problem(0)->set_outputs(0, kDepth);
  const std::string claim = absl::StrCat("|- ", Repeat("(P)[ |- ", kDepth), Repeat("]", kDepth),
                                         ", ", Repeat("[](", kDepth), "p", Repeat(")", kDepth));
  const auto verified = Check(certificate, {.claim = claim});
  ASSERT_TRUE(verified.ok()) << verified.status();
  EXPECT_EQ(verified->summary, "invalid in IKt: |- " + Repeat("[]", 248) + "[...");
}

TEST(CheckerSyntax, HugeProblemsAreCutShort) {
  proto::Certificate certificate = Build("logic: IKT" + Goal("p"));
  for (int i = 0; i < 200; ++i) {
    proto::Formula& twice = *certificate.add_formulas();
    twice.set_kind(proto::Formula::OR);
    twice.set_left(i);
    twice.set_right(i);
  }
  certificate.mutable_problem(0)->set_outputs(0, 200);
  const std::string printed = Subject(certificate).Printed();
  EXPECT_EQ(printed.size(), 503);
  EXPECT_TRUE(printed.starts_with("p | p | (p | p) | ") && printed.ends_with("...")) << printed;
  // The limit falls inside the name's last character.
  const std::string name = Repeat("命", 167);
  EXPECT_EQ(Subject(Goal("& " + name + " q")).Printed(), name + "...");
}

}  // namespace
}  // namespace nestor::checker

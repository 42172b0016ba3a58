// Each rule of a proof and each condition on a model: what is accepted, and each way to be wrong.

#include <random>
#include <vector>

#include "absl/strings/str_cat.h"
#include "checker/fixture.h"
#include "gtest/gtest.h"
#include "nestor/checker/kernel/model.h"
#include "nestor/checker/kernel/proof.h"

namespace nestor::checker {
namespace {

using absl::StrCat;

struct ProofCase {
  std::string problem, script, verdict, logic = "IKT", lemmas = "";
};

proto::Certificate Make(const ProofCase& c) {
  return Build(StrCat("logic: ", c.logic, c.problem, "proof {", c.lemmas, Steps(c.script), "}"));
}

void Proofs(const std::vector<ProofCase>& cases) {
  for (const ProofCase& c : cases)
    EXPECT_EQ(Verdict(Make(c)), c.verdict) << c.problem << c.script << " in " << c.logic;
}

TEST(CheckerRule, Id) {
  Proofs({
      {Root("`p`", "`p`"), "ID 0 `p`", "ok"},
      {Root("`[] p`", "`[] p`"), "ID 0 `[] p`", "ok"},
      {Root("", "") + Past(0, "`p`", "`p`"), "ID 1 `p`", "ok"},
      {Root("", "`p`"), "ID 0 `p`", "step 0 (ID): component 0 lacks the input `p`"},
      {Root("`p`", "") + Future(0, "", "`p`"), "ID 0 `p`",
       "step 0 (ID): component 0 lacks the output `p`"},
      {Root("`p`", "") + Future(0, "", "`p`"), "ID 1 `p`",
       "step 0 (ID): component 1 lacks the input `p`"},
  });
}

TEST(CheckerRule, FalsumLeft) { Proofs({{Root("`false`", ""), "FALSUM_LEFT 0 `false`", "ok"}}); }

TEST(CheckerRule, EachNeedsItsKindOnItsSideOfItsComponent) {
  struct Row {
    std::string rule, formula, printed, kind, target = "";
  };
  for (const Row& row : std::vector<Row>{{"FALSUM_LEFT", "`false`", "false", "FALSUM"},
                                         {"AND_LEFT", "`& p q`", "p & q", "AND"},
                                         {"AND_RIGHT", "`& p q`", "p & q", "AND"},
                                         {"OR_LEFT", "`| p q`", "p | q", "OR"},
                                         {"OR_RIGHT", "`| p q`", "p | q", "OR"},
                                         {"IMPLIES_LEFT", "`-> p q`", "p -> q", "IMPLIES"},
                                         {"IMPLIES_RIGHT", "`-> p q`", "p -> q", "IMPLIES"},
                                         {"BOX_LEFT", "`[] p`", "[]p", "BOX", "1"},
                                         {"BOX_RIGHT", "`[] p`", "[]p", "BOX", "2"},
                                         {"DIAMOND_LEFT", "`<> p`", "<>p", "DIAMOND", "2"},
                                         {"DIAMOND_RIGHT", "`<> p`", "<>p", "DIAMOND", "1"}}) {
    const bool left = row.rule.ends_with("LEFT");
    const std::string &f = row.formula, step = StrCat("step 0 (", row.rule, "): ");
    const char* side = left ? "the input `" : "the output `";
    Proofs({{Root(left ? "" : f, left ? f : "") + Future(0, f, f),
             StrCat(row.rule, " 0 ", f, row.target),
             StrCat(step, "component 0 lacks ", side, row.printed, "`")},
            {Root("`p`", "`p`") + Future(0, "", ""), StrCat(row.rule, " 0 `p`", row.target),
             StrCat(step, side, "p` is not of kind ", row.kind)}});
  }
}

TEST(CheckerRule, AndLeft) {
  Proofs({
      {Root("`& p q`", "`p`"), "AND_LEFT 0 `& p q`; ID 0 `p`", "ok"},
      {Root("`& p q`", "`q`"), "AND_LEFT 0 `& p q`; ID 0 `q`", "ok"},
      {Root("`& p q`", "`& p q`"), "AND_LEFT 0 `& p q`; ID 0 `& p q`", "ok"},
      {Root("`& p q`", ""), "AND_LEFT 0 `& p q`; ID 0 `q`",
       "step 1 (ID): component 0 lacks the output `q`"},
  });
}

TEST(CheckerRule, AndRight) {
  Proofs({
      {Root("`p`, `q`", "`& p q`"), "AND_RIGHT 0 `& p q`; ID 0 `p`; ID 0 `q`", "ok"},
      {Root("`q`", "`& p q`"), "AND_RIGHT 0 `& p q`; ID 0 `q`",
       "step 1 (ID): component 0 lacks the output `q`"},
      {Root("`p`", "`& p q`"), "AND_RIGHT 0 `& p q`; ID 0 `p`; ID 0 `p`",
       "step 2 (ID): component 0 lacks the output `p`"},
      {Root("`p`", "`& p q`"), "AND_RIGHT 0 `& p q`; ID 0 `p`",
       "a branch is still open at the end, where step 2 is due"},
  });
}

TEST(CheckerRule, OrLeft) {
  const std::string nested = Root("", "") + Future(0, "`| p q`", "`p`, `q`");
  Proofs({
      {nested, "OR_LEFT 1 `| p q`; ID 1 `p`; ID 1 `q`", "ok"},
      {nested, "OR_LEFT 1 `| p q`; ID 1 `q`", "step 1 (ID): component 1 lacks the input `q`"},
      {nested, "OR_LEFT 1 `| p q`; ID 1 `p`; ID 1 `p`",
       "step 2 (ID): component 1 lacks the input `p`"},
  });
}

TEST(CheckerRule, OrRight) {
  Proofs({
      {Root("`p`", "`| p q`"), "OR_RIGHT 0 `| p q`; ID 0 `p`", "ok"},
      {Root("`q`", "`| p q`"), "OR_RIGHT 0 `| p q`; ID 0 `q`", "ok"},
      {Root("", "`| p q`"), "OR_RIGHT 0 `| p q`; ID 0 `q`",
       "step 1 (ID): component 0 lacks the input `q`"},
  });
}

TEST(CheckerRule, ImpliesLeft) {
  const std::string problem = Root("`p`, `-> p q`", "`q`");
  Proofs({
      {problem, "IMPLIES_LEFT 0 `-> p q`; ID 0 `p`; ID 0 `q`", "ok"},
      {problem, "IMPLIES_LEFT 0 `-> p q`; ID 0 `q`",
       "step 1 (ID): component 0 lacks the input `q`"},
      {problem, "IMPLIES_LEFT 0 `-> p q`; ID 0 `p`; ID 0 `p`",
       "step 2 (ID): component 0 lacks the output `p`"},
  });
}

TEST(CheckerRule, ImpliesRight) {
  Proofs({
      {Root("", "`-> p p`"), "IMPLIES_RIGHT 0 `-> p p`; ID 0 `p`", "ok"},
      {Root("`q`", "`q`, `-> p q`"), "IMPLIES_RIGHT 0 `-> p q`; ID 0 `q`", "ok"},
      {Root("", "`p`, `~ p`"), "IMPLIES_RIGHT 0 `~ p`; ID 0 `p`",
       "step 1 (ID): component 0 lacks the output `p`"},
      {Root("`~ p`", "`~ p`"), "IMPLIES_RIGHT 0 `~ p`; ID 0 `~ p`",
       "step 1 (ID): component 0 lacks the output `~p`"},
      {Root("", "`~ p`") + Past(0, "`q`", "`q`"), "IMPLIES_RIGHT 0 `~ p`; ID 1 `q`",
       "step 1 (ID): component 1 lacks the output `q`"},
  });
}

TEST(CheckerRule, BoxRight) {
  Proofs({
      {Root("`[] p`", "`[] p`"), "BOX_RIGHT 0 `[] p` 1; BOX_LEFT 0 `[] p` 1; ID 1 `p`", "ok"},
      {Root("`[P] p`", "`[P] p`"), "BOX_RIGHT 0 `[P] p` 1; BOX_LEFT 0 `[P] p` 1; ID 1 `p`", "ok"},
      {Root("`[] p`", "`[P] p`"), "BOX_RIGHT 0 `[P] p` 1; BOX_LEFT 0 `[] p` 1",
       "step 1 (BOX_LEFT): component 0 does not reach 1 forward in IKt"},
      {Root("", "`[] p`") + Future(0, "`p`", ""), "BOX_RIGHT 0 `[] p` 1; ID 1 `p`",
       "step 0 (BOX_RIGHT): the fresh component is 2, not 1"},
      {Root("", "`[] p`"), "BOX_RIGHT 0 `[] p` 2",
       "step 0 (BOX_RIGHT): the fresh component is 1, not 2"},
      {Root("`q`", "`q`, `[] p`"), "BOX_RIGHT 0 `[] p` 1; ID 0 `q`",
       "step 1 (ID): component 0 lacks the output `q`"},
      {Root("", "`[] p`") + Future(0, "`q`", "`q`"), "BOX_RIGHT 0 `[] p` 2; ID 1 `q`",
       "step 1 (ID): component 1 lacks the output `q`"},
  });
}

TEST(CheckerRule, DiamondLeft) {
  Proofs({
      {Root("`<> p`", "`<> p`"), "DIAMOND_LEFT 0 `<> p` 1; DIAMOND_RIGHT 0 `<> p` 1; ID 1 `p`",
       "ok"},
      {Root("`<P> [] p`", "`p`"), "DIAMOND_LEFT 0 `<P> [] p` 1; BOX_LEFT 1 `[] p` 0; ID 0 `p`",
       "ok"},
      {Root("`<> [] p`", "`p`"), "DIAMOND_LEFT 0 `<> [] p` 1; BOX_LEFT 1 `[] p` 0",
       "step 1 (BOX_LEFT): component 1 does not reach 0 forward in IKt"},
      {Root("`<> p`", "`p`"), "DIAMOND_LEFT 0 `<> p` 0; ID 0 `p`",
       "step 0 (DIAMOND_LEFT): the fresh component is 1, not 0"},
      {Root("`<> p`", "`p`"), "DIAMOND_LEFT 0 `<> p` 1; ID 0 `p`",
       "step 1 (ID): component 0 lacks the input `p`"},
  });
}

TEST(CheckerRule, BoxLeftAndDiamondRightReachExactlyTheNeighbours) {
  // The tree has 0 R 1, 2 R 0 and 1 R 3.
  const auto edge = [](int w, int v) {
    return (w == 0 && v == 1) || (w == 2 && v == 0) || (w == 1 && v == 3);
  };
  for (const Logic& logic : absl::MakeSpan(kLogics, 6)) {
    const std::string id = proto::Logic_Name(logic.id), name = logic.name;
    for (int code = 0; code < 64; ++code) {
      const int w = code % 4, u = code / 4 % 4;
      const bool forward = code / 16 % 2 == 0, box = code < 32;
      const std::string f =
          box ? (forward ? "`[] p`" : "`[P] p`") : (forward ? "`<> p`" : "`<P> p`");
      const std::string in = box ? f : "`p`", out = box ? "`p`" : f;
      const bool reaches = (forward ? edge(w, u) : edge(u, w)) ||
                           (name.ends_with("B") && (edge(w, u) || edge(u, w))) ||
                           (name.starts_with("IKtT") && w == u);
      const char* rule = box ? "BOX_LEFT" : "DIAMOND_RIGHT";
      Proofs({{Root(in, out) + Future(0, in, out) + Past(0, in, out) + Future(1, in, out),
               StrCat(rule, " ", w, f, u, "; ID ", u, " `p`"),
               reaches ? "ok"
                       : StrCat("step 0 (", rule, "): component ", w, " does not reach ", u,
                                forward ? " forward in " : " backward in ", name),
               id}});
    }
  }
  Proofs({{Root("`[] p`", ""), "BOX_LEFT 0 `[] p` 1", "step 0 (BOX_LEFT): there is no component 1"},
          {Root("", "`<> p`"), "DIAMOND_RIGHT 0 `<> p` 4294967295",
           "step 0 (DIAMOND_RIGHT): there is no component 4294967295"}});
}

TEST(CheckerRule, Serial) {
  const std::string future = Root("`[] false`", ""), past = Root("`[P] false`", "");
  const std::string forward = "SERIAL 0 1; BOX_LEFT 0 `[] false` 1; FALSUM_LEFT 1 `false`";
  const std::string backward = "SERIAL 0 1; BOX_LEFT 0 `[P] false` 1; FALSUM_LEFT 1 `false`";
  Proofs({
      {future, forward, "ok", "IKT_D"},
      {past, backward, "ok", "IKT_DB"},
      {past, backward, "step 1 (BOX_LEFT): component 0 does not reach 1 backward in IKtD", "IKT_D"},
      {future, forward, "step 0 (SERIAL): not a rule of IKt", "IKT"},
      {future, forward, "step 0 (SERIAL): not a rule of IKtB", "IKT_B"},
      {future, forward, "step 0 (SERIAL): not a rule of IKtT", "IKT_T"},
      {future, forward, "step 0 (SERIAL): not a rule of IKtTB", "IKT_TB"},
      {future, "SERIAL 0 0", "step 0 (SERIAL): the fresh component is 1, not 0", "IKT_D"},
  });
}

TEST(CheckerRule, Cut) {
  const ProofCase cut = {Root("`p`", "`p`"),
                         "CUT 0 `-> q q`; IMPLIES_RIGHT 0 `-> q q`; ID 0 `q`; IMPLIES_LEFT 0 `-> q "
                         "q`; ID 0 `p`; ID 0 `p`",
                         "ok"};
  Proofs({
      cut,
      {Root("", "`p`"), "CUT 0 `p`; ID 0 `p`", "step 1 (ID): component 0 lacks the input `p`"},
      {Root("`p`", ""), "CUT 0 `p`; ID 0 `p`; ID 0 `p`",
       "step 2 (ID): component 0 lacks the output `p`"},
  });
  EXPECT_EQ(Verdict(Make(cut), {.cut_free = true}), "step 0 (CUT): the proof must be cut-free");
}

TEST(CheckerRule, ASecondPremiseForgetsTheFirst) {
  const std::string opens = "CUT 0 `q`; DIAMOND_LEFT 0 `<> p` 1; FALSUM_LEFT 0 `false`;";
  const std::string problem = Root("`false`, `<> p`, `<> r`", "`<> p`");
  const std::string deletes = "CUT 1 `-> p p`; IMPLIES_RIGHT 1 `-> p p`; ID 1 `p`;";
  Proofs({
      {problem, opens + "ID 1 `p`", "step 3 (ID): there is no component 1"},
      {problem, opens + "DIAMOND_LEFT 0 `<> r` 1; DIAMOND_RIGHT 0 `<> p` 1; ID 1 `p`",
       "step 5 (ID): component 1 lacks the input `p`"},
      {Root("", "") + Future(0, "`p`", "`p`"), deletes + "ID 1 `p`", "ok"},
      {Root("", "") + Future(0, "`p`", "`~ q`"), deletes + "IMPLIES_RIGHT 1 `~ q`; ID 1 `p`",
       "step 4 (ID): component 1 lacks the output `p`"},
  });
}

std::string Ponens(const std::string& a, const std::string& b) {
  const std::string arrow = StrCat("`-> ", a, " ", b, "`");
  return Lemma(StrCat("`", a, "`, ", arrow), StrCat("`", b, "`"),
               StrCat("IMPLIES_LEFT 0 ", arrow, "; ID 0 `", a, "`; ID 0 `", b, "`"));
}

TEST(CheckerRule, Lemma) {
  const std::string two = Ponens("p", "q") + Ponens("q", "r"), inputs = "`p`, `-> p q`, `-> q r`";
  const std::string problem = Root(inputs, "`r`");
  Proofs({
      {problem, "LEMMA 0 0 1", "ok", "IKT", two},
      {problem, "LEMMA 0 1 0", "ok", "IKT", two},
      {problem, "LEMMA 0 0; LEMMA 0 1", "ok", "IKT", two},
      {Root("", "") + Past(0, inputs, "`r`"), "LEMMA 1 0 1", "ok", "IKT", two},
      {Root("", "`~ s`") + Past(0, inputs, "`r`"), "IMPLIES_RIGHT 0 `~ s`; LEMMA 1 1",
       "step 1 (LEMMA): component 1 lacks both the input `q` and the output `r` of lemma 1", "IKT",
       two},
      {problem, "LEMMA 0 2", "ok", "IKT", two + Lemma(inputs, "`r`", "LEMMA 0 0 1")},
      {problem, "LEMMA 0 0", "a branch is still open at the end, where step 1 is due", "IKT", two},
      {problem, "LEMMA 0 0; ID 0 `q`", "step 1 (ID): component 0 lacks the output `q`", "IKT", two},
      {problem, "LEMMA 0 1; ID 0 `q`", "step 1 (ID): component 0 lacks the input `q`", "IKT", two},
      {problem, "LEMMA 0 0 1 0", "step 0 (LEMMA): the branch is closed before lemma 0", "IKT", two},
      {problem, "LEMMA 0 2", "step 0 (LEMMA): there is no earlier lemma 2", "IKT", two},
  });
  EXPECT_EQ(Verdict(Make({Root("`p`", "`p`"), "ID 0 `p`", "", "IKT", two}), {.cut_free = true}),
            "the proof must be cut-free, but has lemmas");
}

TEST(CheckerRule, EveryLemmaIsStatedWellAndDerivedAlone) {
  const std::string id = Lemma("`p`", "`p`", "ID 0 `p`");
  for (const auto& [lemmas, verdict] : std::vector<std::pair<std::string, std::string>>{
           {id + id, "ok"},
           {Lemma("", "`p`", "LEMMA 0 0"), "lemma 0: step 0 (LEMMA): there is no earlier lemma 0"},
           {Lemma("", "`p`", "LEMMA 0 1") + id,
            "lemma 0: step 0 (LEMMA): there is no earlier lemma 1"},
           {id + Lemma("", "`p`", "ID 0 `p`"),
            "lemma 1: step 0 (ID): component 0 lacks the input `p`"},
           {Lemma("", "", ""), "lemma 0: a branch is still open at the end, where step 0 is due"},
           {Lemma("`p`, `p`", "`p`", "ID 0 `p`"), "lemma 0: a side lists formula 0 twice"},
           {Lemma("", "`p`, `p`", "ID 0 `p`", 0), "lemma 0: a side lists formula 0 twice"},
           {Lemma("1", "", "ID 0 `p`"), "lemma 0: there is no formula 1"},
           {Lemma("", "2147483648", "ID 0 `p`"), "lemma 0: there is no formula 2147483648"},
           {Lemma("", "", "ID 0 `p`", 1), "lemma 0: the problem has no component 1"}}) {
    Proofs({{Root("`p`", "`p`"), "ID 0 `p`", verdict, "IKT", lemmas}});
  }
}

TEST(CheckerRule, AnchoredLemma) {
  const std::string problem = Root("`[] p`", "`~ q`, `[] q`") + Future(0, "", "`p`");
  const std::string closes = Lemma("", "", "BOX_LEFT 0 `[] p` 1; ID 1 `p`", 1);
  const std::string with_r = Lemma("`r`", "", "LEMMA 1 0", 0);
  const std::string deleted = "step 1 (LEMMA): lemma 0 is anchored, and outputs were deleted";
  Proofs({
      {problem, "LEMMA 1 0", "ok", "IKT", closes},
      {problem, "LEMMA 0 1; LEMMA 1 0", "ok", "IKT", closes + with_r},
      {problem, "CUT 0 `-> r r`; IMPLIES_RIGHT 0 `-> r r`; ID 0 `r`; LEMMA 1 0", "ok", "IKT",
       closes},
      {problem, "LEMMA 0 1; ID 0 `r`", "step 1 (ID): component 0 lacks the input `r`", "IKT",
       closes + with_r},
      {problem, "LEMMA 0 0", "step 0 (LEMMA): lemma 0 is anchored at component 1, not 0", "IKT",
       closes},
      {problem, "IMPLIES_RIGHT 0 `~ q`; LEMMA 1 0", deleted, "IKT", closes},
      {problem, "BOX_RIGHT 0 `[] q` 2; LEMMA 1 0", deleted, "IKT", closes},
      {problem, "LEMMA 1 0", "lemma 2: step 0 (LEMMA): lemma 1 is anchored, and this lemma is not",
       "IKT", closes + with_r + Lemma("`r`", "", "LEMMA 0 1")},
  });
}

TEST(CheckerRule, EachStepHasExactlyItsFields) {
  for (const auto& [script, verdict] : std::vector<std::pair<std::string, std::string>>{
           {"", "a branch is still open at the end, where step 0 is due"},
           {"ID 0 `p`; ID 0 `p`", "step 1 (ID): every branch is already closed"},
           {"formula: 0", "step 0 (RULE_UNSPECIFIED): unknown or unspecified rule"},
           {"rule: 20", "step 0 (rule 20): unknown or unspecified rule"},
           {"rule: -1", "step 0 (rule -1): unknown or unspecified rule"},
           {"ID 0", "step 0 (ID): `formula` is missing"},
           {"SERIAL 0 `p` 1", "step 0 (SERIAL): `formula` has no meaning here"},
           {"LEMMA 0 `p` 0", "step 0 (LEMMA): `formula` has no meaning here"},
           {"BOX_LEFT 0 `p`", "step 0 (BOX_LEFT): `target` is missing"},
           {"ID 0 `p` 0", "step 0 (ID): `target` has no meaning here"},
           {"LEMMA 0", "step 0 (LEMMA): `lemmas` is missing"},
           {"rule: ID formula: 0 lemmas: 0", "step 0 (ID): `lemmas` has no meaning here"},
           {"ID 1 `p`", "step 0 (ID): there is no component 1"},
           {"rule: CUT formula: 1", "step 0 (CUT): there is no formula 1"}}) {
    Proofs({{Root("`p`", "`p`"), script, verdict}});
  }
}

TEST(CheckerRule, DeepBranchingNeedsNoStack) {
  proto::Certificate certificate = Make({Root("`p`", "`p`"), "", ""});
  constexpr int kDepth = 300'000;
  for (int i = 0; i <= 2 * kDepth; ++i) {
    proto::Step& step = *certificate.mutable_proof()->add_steps();
    step.set_rule(i < kDepth ? proto::Step::CUT : proto::Step::ID);
    step.set_formula(0);
  }
  EXPECT_EQ(Verdict(certificate), "ok");
}

std::string World(const std::string& atoms, const std::string& above,
                  const std::string& successors) {
  return StrCat("worlds { atoms: [", atoms, "] above: [", above, "] successors: [", successors,
                "] } ");
}

struct ModelCase {
  std::string worlds, verdict, logic = "IKT", problem = Root("", ""), interpretation = "0";
};

proto::Certificate Make(const ModelCase& c) {
  return Build(StrCat("logic: ", c.logic, c.problem, "model {", c.worlds, "interpretation: [",
                      c.interpretation, "] }"));
}

void Models(const std::vector<ModelCase>& cases) {
  for (const ModelCase& c : cases)
    EXPECT_EQ(Verdict(Make(c)), c.verdict) << c.problem << c.worlds << " in " << c.logic;
}

std::string Bare(const std::string& above = "", const std::string& successors = "") {
  return World("", above, successors);
}

TEST(CheckerModel, Worlds) {
  Models({
      {World("`p`, `p`", "0, 0", "0, 0"), "ok"},
      {World("0", "", ""), "world 0: there is no formula 0"},
      {World("`false`", "", ""), "world 0: formula 0 is not an atom"},
      {Bare() + Bare("2"), "world 1: `above`: no world 2"},
      {Bare("", "1"), "world 0: `successors`: no world 1"},
  });
}

TEST(CheckerModel, Interpretation) {
  const std::string edge = Bare("", "1") + Bare(), root = Root("", "");
  Models({
      {edge, "ok", "IKT", root + Future(0, "", "") + Past(1, "", ""), "0, 1, 0"},
      {"", "interpretation: there is no world 0"},
      {edge, "interpretation: its length is 0, not 1", "IKT", root, ""},
      {edge, "interpretation: its length is 2, not 1", "IKT", root, "0, 0"},
      {edge, "interpretation: the nesting of component 1 needs 1 R 0", "IKT",
       root + Future(0, "", ""), "1, 0"},
      {edge, "interpretation: the nesting of component 1 needs 1 R 0", "IKT",
       root + Past(0, "", ""), "0, 1"},
  });
}

TEST(CheckerModel, ConditionsOfTheLogic) {
  const std::string swap = Bare("", "1") + Bare("", "0"), loops = Bare("", "0, 1") + Bare("", "1");
  const std::string t = "T: world 0 is not its own successor", b = "B: 0 R 1, but not 1 R 0";
  const std::string d = "D: world 0 has no successor";
  Models({
      {swap, "ok", "IKT_D"},
      {swap, "ok", "IKT_B"},
      {swap, "ok", "IKT_DB"},
      {swap, t, "IKT_T"},
      {swap, t, "IKT_TB"},
      {loops, "ok", "IKT_T"},
      {loops, b, "IKT_B"},
      {loops, b, "IKT_DB"},
      {loops, b, "IKT_TB"},
      {Bare(), "ok", "IKT_B"},
      {Bare(), d, "IKT_D"},
      {Bare(), d, "IKT_DB"},
      {Bare("", "0"), "ok", "IKT_TB"},
  });
}

TEST(CheckerModel, Monotone) {
  Models({
      {World("`p`", "1", "") + World("`q`, `p`", "", ""), "ok"},
      {World("`p`", "1", "") + World("`q`", "", ""), "M: 0 <= 1, but `p` holds at 0 and not at 1"},
      {Bare("1") + World("`p`", "0", ""), "M: 1 <= 0, but `p` holds at 1 and not at 0"},
  });
}

TEST(CheckerModel, F1AndF2) {
  Models({
      {Bare("1", "2") + Bare("", "2") + Bare(), "ok"},
      {Bare("1", "2") + Bare("", "3") + Bare("3") + Bare(), "ok"},
      // The witness for 0 <= 1 and 0 R 2 is two edges up.
      {Bare("1, 5", "2") + Bare("", "4") + Bare("3") + Bare("4") + Bare() + Bare("1", "3"), "ok"},
      // Cycles are allowed.
      {Bare("1", "1") + Bare("2", "2") + Bare("0", "0"), "ok"},
      {Bare("1", "2") + Bare() + Bare(),
       "F1: 0 <= 1 and 0 R 2, but no successor of 1 is at or above 2"},
      {Bare("1", "2") + Bare("", "3") + Bare() + Bare("2"),
       "F1: 0 <= 1 and 0 R 2, but no successor of 1 is at or above 2"},
      {Bare("", "1") + Bare("2") + Bare(),
       "F2: 1 <= 2 and 0 R 1, but no predecessor of 2 is at or above 0"},
  });
}

TEST(CheckerModel, InputsHoldAndOutputsFail) {
  const std::string later = Bare("1") + World("`p`", "", "");
  const std::string grows = Bare("1") + Bare("", "2") + Bare();
  const std::string edge = World("`q`", "", "1") + World("`p`", "", "");
  Models({
      {later, "ok", "IKT", Root("`~ ~ p`", "`| p ~ p`, `false`, `& p p`")},
      {grows, "ok", "IKT", Root("`[P] false`", "`[] p`, `<> -> p p`")},
      {edge, "ok", "IKT", Root("`<> p`, `[] p`", "`<P> p`") + Future(0, "`<P> q`", "`[P] p`"),
       "0, 1"},
      {later, "the input `p` of component 0 fails at world 0", "IKT", Root("`p`", "")},
      {later, "the output `~~p` of component 0 holds at world 0", "IKT", Root("", "`~ ~ p`")},
      {grows, "the input `[]p` of component 0 fails at world 0", "IKT", Root("`[] p`", "")},
      {edge, "the output `p` of component 1 holds at world 1", "IKT",
       Root("", "`p`") + Future(0, "", "`p`"), "0, 1"},
  });
}

// A structure of a few worlds, judged straight from the definitions.
struct Naive {
  explicit Naive(const proto::Certificate& c) : certificate(c), size(c.model().worlds_size()) {
    for (int w = 0; w < size; ++w) {
      leq[w][w] = true;
      for (const uint32_t u : c.model().worlds(w).above()) leq[w][u] = true;
      for (const uint32_t v : c.model().worlds(w).successors())
        next[0][w][v] = next[1][v][w] = true;
    }
    for (int k = 0; k < size; ++k) {
      for (int i = 0; i < size * size; ++i)
        leq[i / size][i % size] |= leq[i / size][k] && leq[k][i % size];
    }
  }

  template <typename Test>
  bool Some(Test test) const {
    for (int w = 0; w < size; ++w) {
      if (test(w)) return true;
    }
    return false;
  }

  bool Confluent(int x) const {
    for (int i = 0; i < size * size * size; ++i) {
      const int w = i % size, u = i / size % size, v = i / size / size;
      if (leq[w][u] && next[x][w][v] && !Some([&](int z) { return next[x][u][z] && leq[v][z]; }))
        return false;
    }
    return true;
  }

  bool Holds(uint32_t index, int w) const {
    const proto::Formula& f = certificate.formulas(index);
    const auto& r = next[f.direction() == proto::BACKWARD];
    switch (f.kind()) {
      case proto::Formula::ATOM:
        return !certificate.model().worlds(w).atoms().empty();
      case proto::Formula::AND:
        return Holds(f.left(), w) && Holds(f.right(), w);
      case proto::Formula::OR:
        return Holds(f.left(), w) || Holds(f.right(), w);
      case proto::Formula::IMPLIES:
        return !Some(
            [&](int u) { return leq[w][u] && Holds(f.left(), u) && !Holds(f.right(), u); });
      case proto::Formula::BOX:
        return !Some([&](int u) {
          return leq[w][u] && Some([&](int v) { return r[u][v] && !Holds(f.body(), v); });
        });
      case proto::Formula::DIAMOND:
        return Some([&](int v) { return r[w][v] && Holds(f.body(), v); });
      default:
        return false;
    }
  }

  const proto::Certificate& certificate;
  int size;
  bool leq[8][8] = {}, next[2][8][8] = {};
};

TEST(CheckerModel, AgreesWithTheDefinitionsOnRandomStructures) {
  const proto::Certificate base =
      Build("logic: IKT" + Root("", "`& | p [] ~ p -> <P> p | [P] <> p ~ [] p`"));
  std::mt19937 random(1);
  std::map<std::string, int> seen;
  for (int round = 0; round < 6000; ++round) {
    proto::Certificate certificate = base;
    proto::Model& model = *certificate.mutable_model();
    const uint32_t size = 2 + random() % 6, sparse = 2 + random() % 8;
    for (uint32_t w = 0; w < size; ++w) {
      proto::World& world = *model.add_worlds();
      for (uint32_t u = 0; u < size; ++u) {
        if (random() % sparse == 0) world.add_above(u);
        if (random() % 3 == 0) world.add_successors(u);
      }
    }
    const Naive naive(certificate);
    const uint32_t seed = random() % size, start = random() % size;
    for (uint32_t w = 0; w < size; ++w) {
      if (naive.leq[seed][w]) model.mutable_worlds(w)->add_atoms(0);
    }
    const uint32_t f = random() % base.formulas_size();
    certificate.mutable_problem(0)->set_outputs(0, f);
    model.add_interpretation(start);
    const std::string expected = !naive.Confluent(0)     ? "F1"
                                 : !naive.Confluent(1)   ? "F2"
                                 : naive.Holds(f, start) ? "the output"
                                                         : "ok";
    ASSERT_EQ(Verdict(certificate).substr(0, expected.size()), expected)
        << certificate.ShortDebugString();
    ++seen[expected];
  }
  for (const char* outcome : {"F1", "F2", "the output", "ok"})
    EXPECT_GT(seen[outcome], 100) << outcome;
}

TEST(CheckerModel, LongChainsAndWideFansCostLinearWork) {
  constexpr uint32_t kSize = 50'001;
  for (const bool fan : {false, true}) {
    proto::Certificate certificate =
        Make(ModelCase{"", "", "IKT", Root("`~ ~ p`, `<> ~ ~ p`", "`~ p`, `[] ~ p`")});
    for (uint32_t w = 0; w < kSize; ++w) {
      proto::World& world = *certificate.mutable_model()->add_worlds();
      world.add_successors(w);
      if (w > 0) certificate.mutable_model()->mutable_worlds(fan ? 0 : w - 1)->add_above(w);
      if (fan ? w > 0 : w == kSize - 1) world.add_atoms(0);
    }
    Problem problem;
    ASSERT_TRUE(problem.Load(certificate).ok());
    Budget budget{.max_work = 200 * kSize};
    EXPECT_EQ(Said(CheckModel(problem, certificate.model(), budget)), "ok") << fan;
  }
}

std::string Within(const proto::Certificate& certificate, Budget budget) {
  Problem problem;
  EXPECT_TRUE(problem.Load(certificate).ok());
  return Said(certificate.has_proof() ? CheckProof(problem, certificate.proof(), false, budget)
                                      : CheckModel(problem, certificate.model(), budget));
}

TEST(CheckerBudget, EachCostlyPartIsCounted) {
  const auto past = [](const char* place) {
    return StrCat("RESOURCE_EXHAUSTED: ", place, "past the work limit of 0 units");
  };
  const Budget none{.max_work = 0};
  EXPECT_EQ(Within(Make(ProofCase{Root("`p`, `-> p q`", "`q`"), "LEMMA 0 0", "", "IKT",
                                  Ponens("p", "q")}),
                   none),
            past("step 0 (LEMMA): "));
  EXPECT_EQ(Within(Make(ModelCase{World("`p`", "0", ""), ""}), none), past("M: "));
  EXPECT_EQ(Within(Make(ModelCase{Bare("0", "0"), ""}), none), past("F1: "));
  EXPECT_EQ(Within(Make(ModelCase{Bare(), "", "IKT", Root("", "`p`")}), none), past(""));
}

TEST(CheckerBudget, AFarWitnessCostsMoreThanANearOne) {
  // For 0 <= 1 and 0 R 2, the witness is world 4. World 5 makes F2 hold.
  const auto with_above = [](const char* above_2) {
    return Make(ModelCase{
        Bare("1, 5", "2") + Bare("", "4") + Bare(above_2) + Bare("4") + Bare() + Bare("1", "3"),
        ""});
  };
  EXPECT_EQ(Within(with_above("3, 4"), {.max_work = 200}), "ok");
  EXPECT_EQ(Within(with_above("3"), {.max_work = 200}),
            "RESOURCE_EXHAUSTED: F1: past the work limit of 200 units");
}

TEST(CheckerBudget, TruthValuesAreFreedAfterTheirLastUse) {
  const auto certificate =
      Make(ModelCase{Bare(), "", "IKT", Root("", "`<> & <> p <> p`, `<> <> q`")});
  EXPECT_EQ(Within(certificate, {.max_truth_bytes = 16}), "ok");
  EXPECT_EQ(Within(certificate, {.max_truth_bytes = 8}),
            "RESOURCE_EXHAUSTED: past the limit of 8 bytes of truth values");
}

}  // namespace
}  // namespace nestor::checker

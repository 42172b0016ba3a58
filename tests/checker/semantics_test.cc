// The classical and constructive semantics of format version 3: tables, rules, models and demands.

#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "checker/tables.h"
#include "gtest/gtest.h"
#include "nestor/checker/logic_names.h"

namespace nestor::checker {
namespace {

using Pairs = std::vector<std::pair<std::string, std::string>>;

const std::string kClassical = Over("CLASSICAL"), kCK = Over("CONSTRUCTIVE"),
                  kIK = Over("BIRELATIONAL");
const std::string kTwoInCK = Over("CONSTRUCTIVE", "", {":IKT", "a:IKT"});

proto::Certificate Refuted(const std::string& subject) {
  return Build(subject + "model { worlds { successors: 0 } interpretation: 0 }");
}

TEST(CheckerFormat, Semantics) {
  const std::string goal = Root("", "`p`"), second = Setting({":IKT"});
  Models({
      {kIK + goal, "worlds {}", "ok"},
      {Over("0") + goal, "worlds {}", "unknown or unspecified semantics 0"},
      {Over("4") + goal, "worlds {}", "unknown or unspecified semantics 4"},
      {kIK + goal + "version: 2 ", "worlds {}", "`semantics` needs format version 3"},
      {second + goal + "setting { axioms: 0 }", "worlds {}", "`axioms` needs format version 3"},
      {Over("CLASSICAL", "1") + goal, "worlds {}", "axioms: there is no formula 1"},
      {Over("CONSTRUCTIVE", "", {":IKT_4"}) + goal, "worlds {}",
       "modality 0: CK has no conditions, so the logic must be IKT"},
      {kCK + Root("", "`<P> p`"), "worlds {}", "formula 1: CK has no past operators"},
      {kCK + goal + Future(0, "", ""), "worlds {}",
       "component 1 of the problem: CK has no nestings"},
  });
}

TEST(CheckerRule, OnlyClassicalRulesKeepOutputs) {
  const std::string middle = Root("", "`p`, `~ p`"), by_implies = "IMPLIES_RIGHT 0 `~ p`; ID 0 `p`";
  const std::string dual = Root("", "`<> p`, `[] ~ p`");
  const std::string by_box =
      "BOX_RIGHT 0 `[] ~ p` 1; IMPLIES_RIGHT 1 `~ p`; DIAMOND_RIGHT 0 `<> p` 1; ID 1 `p`";
  const std::string anchored = Lemma("`p`", "", "ID 0 `p`", 0);
  Proofs({
      {kClassical + middle, by_implies, "ok"},
      {kClassical + dual, by_box, "ok"},
      {kClassical + middle, "IMPLIES_RIGHT 0 `~ p`; LEMMA 0 0", "ok", anchored},
      {kIK + middle, by_implies, "step 1 (ID): component 0 lacks the output `p`"},
      {kCK + middle, by_implies, "step 1 (ID): component 0 lacks the output `p`"},
      {kIK + dual, by_box, "step 2 (DIAMOND_RIGHT): component 0 lacks the output `<>p`"},
  });
}

std::string BoxK(const std::string& output, const std::string& inputs = "") {
  return StrCat("rule: BOX_K formula: `", output, "` modal_inputs: [", inputs, "];");
}
std::string DiamondK(const std::string& output, const std::string& inputs = "") {
  return StrCat("rule: DIAMOND_K formula: `", output, "` modal_inputs: [", inputs, "];");
}

TEST(CheckerRule, BoxK) {
  const std::string goal =
      kTwoInCK + Root("`[] p`, `[]1 p`, `<> p`, `q`", "`[] p`, `[] q`, `<> p`, `p`");
  const auto refused = [](const char* why) { return StrCat("step 0 (BOX_K): ", why); };
  Proofs({
      {goal, BoxK("[] p", "`[] p`, `[] p`") + "ID 0 `p`", "ok"},
      {kCK + Root("", "`[] -> p p`"), BoxK("[] -> p p") + "IMPLIES_RIGHT 0 `-> p p`; ID 0 `p`",
       "ok"},
      {Over("CONSTRUCTIVE", "", {":IKT"}, "`p`") + Root("", "`[] p`"),
       BoxK("[] p") + "GLOBAL 0 `p`; ID 0 `p`", "ok"},
      // The second premise of the cut has again what the first one lost.
      {goal, "CUT 0 `r`;" + BoxK("[] p", "`[] p`") + "ID 0 `p`; ID 0 `<> p`", "ok"},
      {goal, "CUT 0 `r`;" + BoxK("[] p", "`[] p`") + "ID 0 `p`; ID 0 `p`",
       "step 3 (ID): component 0 lacks the input `p`"},
      {goal, BoxK("[] q") + "ID 0 `q`", "step 1 (ID): component 0 lacks the input `q`"},
      {goal, BoxK("[] q", "`[] p`") + "ID 0 `p`", "step 1 (ID): component 0 lacks the output `p`"},
      {goal, BoxK("[] q") + "LEMMA 0 0",
       "step 1 (LEMMA): lemma 0 is anchored, and outputs were deleted",
       Lemma("", "", "ID 0 `<> p`", 0)},
      {goal, BoxK("[] r"), refused("component 0 lacks the output `[]r`")},
      {goal, BoxK("<> p"), refused("the output `<>p` is not of kind BOX")},
      {goal, BoxK("[] q", "`[] q`"), refused("component 0 lacks the input `[]q`")},
      {goal, BoxK("[] p", "`<> p`"), refused("the input `<>p` is not of kind BOX")},
      {goal, BoxK("[] p", "`[]1 p`"), refused("the input `[a]p` is not of the output's modality")},
      {goal, BoxK("[] p", "99"), refused("there is no formula 99")},
  });
}

TEST(CheckerRule, DiamondK) {
  const std::string goal =
      kTwoInCK + Root("`<> p`, `<> q`, `<>1 p`, `[] q`", "`<> p`, `<> & p q`, `[] p`");
  const auto refused = [](const char* why) { return StrCat("step 0 (DIAMOND_K): ", why); };
  Proofs({
      {goal, DiamondK("<> & p q", "`<> p`, `[] q`") + "AND_RIGHT 0 `& p q`; ID 0 `p`; ID 0 `q`",
       "ok"},
      {goal, DiamondK("<> p"), refused("`modal_inputs` is missing")},
      {goal, DiamondK("[] p", "`<> p`"), refused("the output `[]p` is not of kind DIAMOND")},
      {goal, DiamondK("<> p", "`[] q`"), refused("the input `[]q` is not of kind DIAMOND")},
      {goal, DiamondK("<> & p q", "`<> p`, `<> q`"), refused("the input `<>q` is not of kind BOX")},
      {goal, DiamondK("<> p", "`<>1 p`"),
       refused("the input `<a>p` is not of the output's modality")},
  });
}

TEST(CheckerRule, EachSemanticsHasItsOwnModalRules) {
  const std::string goal = Root("`[] p`, `<> p`", "`[] p`, `<> p`");
  Proofs({
      {kCK + goal, "BOX_RIGHT 0 `[] p` 1", "step 0 (BOX_RIGHT): not a rule of CK"},
      {kCK + goal, "DIAMOND_LEFT 0 `<> p` 1", "step 0 (DIAMOND_LEFT): not a rule of CK"},
      {kClassical + goal, BoxK("[] p"), "step 0 (BOX_K): a rule of CK alone"},
      {"logic: IKT" + goal, DiamondK("<> p", "`<> p`"), "step 0 (DIAMOND_K): a rule of CK alone"},
      {kClassical + goal, "SERIAL 0 1", "step 0 (SERIAL): not a rule of classical K"},
      {kCK + goal, "rule: ID formula: `[] p` modal_inputs: 0",
       "step 0 (ID): `modal_inputs` has no meaning here"},
  });
}

TEST(CheckerModel, Classical) {
  Models({
      {kClassical + Root("`<> p`", "`[] p`"), "worlds { successors: [0, 1] } worlds { atoms: `p` }",
       "ok"},
      {kClassical + Root("", "`p`, `~ p`"), "worlds { above: 1 } worlds { atoms: `p` }",
       "world 0: a classical model has no `above`"},
      {Over("CLASSICAL", "", {":IKT_T"}) + Root("", ""), "worlds {}",
       "T: world 0 is not its own successor"},
  });
}

TEST(CheckerModel, FallibleWorlds) {
  const std::string goal = Root("`<> false`, `[] p`", "`p`"), root = "worlds { successors: 1 }";
  const auto fallible = [](const char* fields) {
    return StrCat(" worlds { fallible: true ", fields, " }");
  };
  const auto refused = [](const char* why) { return StrCat("world 1 is fallible, but ", why); };
  Models({
      {kCK + goal, root + fallible("successors: 1"), "ok"},
      {kCK + Root("`p`", "`q`"), "worlds { atoms: `p` above: 1 }" + fallible("successors: 1"),
       "ok"},
      {kIK + goal, root + fallible("successors: 1"), "world 1: only CK has fallible worlds"},
      {kClassical + goal, root + fallible("successors: 1"), "world 1: only CK has fallible worlds"},
      {kCK + goal, root + fallible("successors: 1 atoms: `p`"), refused("lists an atom")},
      {kCK + goal, root + fallible("successors: 1 above: 0"), refused("world 0 above it is not")},
      {kCK + goal, root + fallible("successors: [0, 1]"), refused("its successor 0 is not")},
      {kCK + goal, root + fallible(""), refused("has no successor")},
      {kTwoInCK + goal, root + fallible("successors: 1"),
       refused("has no successor for the modality a")},
      {kCK + Root("`false`", ""), fallible("successors: 0"), "interpretation: world 0 is fallible"},
      {kCK + Root("`p`", ""), "worlds { atoms: `p` above: 1 } worlds {}",
       "M: 0 <= 1, but `p` holds at 0 and not at 1"},
  });
}

TEST(CheckerModel, AConstructiveDiamondLooksAbove) {
  const std::string split =
      "worlds { above: 1 successors: 2 } worlds { successors: 3 } worlds { atoms: `p` } worlds { "
      "atoms: `q` }";
  const std::string goal = Root("`<> | p q`", "`<> p`, `<> q`");
  Models({
      {kCK + goal, split, "ok"},
      {kCK + Root("`<> p`", ""), split, "the input `<>p` of component 0 fails at world 0"},
      {kIK + goal, split, "F1: 0 <= 1 and 0 R 2, but no successor of 1 is at or above 2"},
      {kCK + Root("", ""), "worlds { successors: 1 } worlds { above: 2 } worlds {}", "ok"},
  });
}

TEST(CheckerFormat, TheSummaryNamesTheSemantics) {
  for (const auto& [setting, summary] :
       Pairs{{kIK, "IKt: p"},
             {kTwoInCK, "CK: p"},
             {Over("CLASSICAL", "", {":IKT_D45"}), "classical KD45: p"},
             {Over("CLASSICAL", "", {"a:IKT_TB4", "b:IKT_45"}), "classical a: S5; b: K45: p"},
             {Over("CLASSICAL", "", {":IKT_T", "b:IKT"}), "classical KT; b: K: p"},
             {Over("CONSTRUCTIVE", "`-> q q`, `-> p p`, `-> q q`", {":IKT"}, "`~ p`"),
              "CK: axiom q -> q; axiom p -> p; global ~p; p"}}) {
    EXPECT_EQ(Check(Refuted(setting + Root("", "`p`"))).value().summary, "invalid in " + summary);
  }
}

TEST(CheckerClaim, Semantics) {
  const auto about = [](const char* why) {
    return StrCat("the certificate is about ", why, " ones");
  };
  const auto unread = [](const char* why) {
    return StrCat("INVALID_ARGUMENT: claim, line 1, column ", why);
  };
  for (const auto& [setting, demands, verdict] :
       std::vector<std::tuple<std::string, Demands, std::string>>{
           {kClassical, {.claim = " classical # c\n ; p"}, "ok"},
           {kClassical, {.claim = "p", .semantics = proto::CLASSICAL}, "ok"},
           {kCK, {.claim = "constructive; p"}, "ok"},
           {kCK, {.logic = proto::IKT}, "ok"},
           {kIK, {.claim = "p"}, "ok"},
           {kCK, {.claim = "p"}, about("constructive models, not bi-relational")},
           {kIK, {.claim = "classical; p"}, about("bi-relational models, not classical")},
           {kCK,
            {.semantics = proto::BIRELATIONAL},
            about("constructive models, not bi-relational")},
           {kCK,
            {.claim = "constructive; p", .semantics = proto::CLASSICAL},
            about("constructive models, not classical")},
           {kClassical,
            {.logic = proto::IKT_T},
            "the certificate is for classical K, not the logic demanded"},
           {kCK, {.claim = "constructive; p | [P]p"}, unread("19: CK has no past operators")},
           {kCK,
            {.claim = "~<-a>p", .semantics = proto::CONSTRUCTIVE},
            unread("2: CK has no past operators")},
           {kCK, {.claim = "constructive; |- (F)[ |- ]"}, unread("18: CK has no nestings")},
           {kCK,
            {.claim = "classical; constructive; p"},
            unread("24: expected a connective, `,` or `|-`")}}) {
    EXPECT_EQ(Verdict(Refuted(setting + Root("", "`p`")), demands), verdict)
        << setting << demands.claim.value_or("");
  }
}

TEST(CheckerClaim, TheNewKeywordsAreStillAtoms) {
  for (const char* word : {"classical", "constructive", "axiom", "classically"}) {
    const auto certificate = Refuted("logic: IKT" + Root("", StrCat("`& ", word, " p`")));
    EXPECT_EQ(Verdict(certificate, {.claim = StrCat(word, " & p")}), "ok");
  }
}

TEST(CheckerLogic, ClassicalNames) {
  for (const auto& [name, id] : Pairs{{"K", "IKT"},
                                      {"Kt", "IKT"},
                                      {"KT", "IKT_T"},
                                      {"T", "IKT_T"},
                                      {"M", "IKT_T"},
                                      {"SDL", "IKT_D"},
                                      {"kd45", "IKT_D45"},
                                      {"Kt4", "IKT_4"},
                                      {"KT4", "IKT_T4"},
                                      {"S4", "IKT_T4"},
                                      {"S5", "IKT_TB4"},
                                      {"KB5", "IKT_B4"},
                                      {"IKtD", "IKT_D"},
                                      {"KX", ""},
                                      {"CK", ""}}) {
    Demands demands = {.semantics = proto::CLASSICAL};
    EXPECT_EQ(DemandLogics(name, demands).ok() ? proto::Logic_Name(*demands.logic) : "", id)
        << name;
  }
}

TEST(CheckerLogic, CKIsForTheWholeProblem) {
  Demands alone, mixed;
  EXPECT_EQ(Said(DemandLogics("ck; a: CK", alone)), "ok");
  EXPECT_EQ(alone.semantics, proto::CONSTRUCTIVE);
  EXPECT_EQ(Said(DemandLogics("CK; a: T", mixed)),
            "INVALID_ARGUMENT: CK is for the whole problem, and mixes only with its extensions");
}

TEST(CheckerDemands, UnpackAsTheirFirstFourMembers) {
  Demands demands = {"p", proto::IKT_T, true, {{"a", proto::IKT_4}}};
  auto& [claim, logic, cut_free, named] = demands;
  cut_free = false;
  const auto [same_claim, same_logic, same_cut_free, same_named] = demands;
  EXPECT_EQ(std::tie(claim, logic, named), std::tie(same_claim, same_logic, same_named));
  EXPECT_EQ(claim, "p");
  EXPECT_FALSE(same_cut_free);
}

}  // namespace
}  // namespace nestor::checker

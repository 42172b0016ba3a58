// Axiom schemas: their instances in proofs, the frames that validate them, and claims.

#include <string>
#include <vector>

#include "checker/tables.h"
#include "gtest/gtest.h"
#include "nestor/checker/kernel/model.h"
#include "nestor/checker/kernel/proof.h"

namespace nestor::checker {
namespace {

// The problem is the instance itself.
Judged Instance(const std::string& schema, const std::string& instance,
                const std::string& verdict) {
  return {
      Over("BIRELATIONAL", StrCat("`", schema, "`"), {":IKT", "a:IKT"}) +
          Root("", StrCat("`", instance, "`")),
      StrCat("rule: AXIOM formula: `", instance, "` axiom: `", schema, "`; ID 0 `", instance, "`"),
      verdict};
}

TEST(CheckerRule, AxiomTakesOnlyInstances) {
  const std::string t = "-> [] p p";
  const auto refused = [](const char* why) {
    return StrCat("step 0 (AXIOM): as an instance of the axiom `[]p -> p`: ", why);
  };
  Proofs({
      Instance(t, t, "ok"),
      Instance(t, "-> [] & p [] q & p [] q", "ok"),
      Instance("-> p q", "-> q p", "ok"),
      Instance("-> p q", "-> r r", "ok"),
      Instance("p", "false", "ok"),
      Instance(t, "-> [] p q", refused("`p` stands for both `p` and `q`")),
      Instance(t, "-> <> p p", refused("`<>p` does not have the form `[]p`")),
      Instance(t, "-> [P] p p", refused("`[P]p` does not have the form `[]p`")),
      Instance(t, "-> []1 p p", refused("`[a]p` does not have the form `[]p`")),
      Instance(t, "p", refused("`p` does not have the form `[]p -> p`")),
      Instance(
          "~ p", "-> p q",
          "step 0 (AXIOM): as an instance of the axiom `~p`: `q` does not have the form `false`"),
  });
}

TEST(CheckerRule, Axiom) {
  const std::string goal =
      Over("CLASSICAL", "`[] p`") + Root("", "`[] q`") + Future(0, "", "`[] r`");
  Proofs({
      {goal, "rule: AXIOM component: 1 formula: `[] r` axiom: `[] p`; ID 1 `[] r`", "ok"},
      {goal, "rule: AXIOM component: 1 formula: `[] q` axiom: `[] p`; ID 0 `[] q`",
       "step 1 (ID): component 0 lacks the input `[]q`"},
      {goal, "rule: AXIOM formula: `[] q` axiom: `[] q`", "step 0 (AXIOM): `[]q` is not an axiom"},
      {goal, "rule: AXIOM formula: `[] q` axiom: 99", "step 0 (AXIOM): there is no formula 99"},
      {goal, "rule: AXIOM formula: `[] q`", "step 0 (AXIOM): `axiom` is missing"},
      {goal, "rule: CUT formula: `[] q` axiom: 0", "step 0 (CUT): `axiom` has no meaning here"},
      {goal, "GLOBAL 0 `[] p`", "step 0 (GLOBAL): `[]p` is not a global assumption"},
  });
}

// Formula 2i is p doubled i times by `&`, and formula 2i + 1 is the same for q.
TEST(CheckerRule, MatchingCostsTheSchemaAsItIsStored) {
  std::string text = "formulas { kind: ATOM name: 'p' } formulas { kind: ATOM name: 'q' }";
  for (int i = 0; i < 200; ++i)
    text += StrCat("formulas { kind: AND left: ", i, " right: ", i, " }");
  const auto certificate =
      Build(text + Over("CLASSICAL", "200") + Root("", "201") + "proof {" +
            Steps("rule: AXIOM formula: 201 axiom: 200; rule: ID formula: 201") + "}");
  Problem problem;
  ASSERT_EQ(Said(problem.Load(certificate)), "ok");
  Budget enough = {.max_work = 20'000}, scant = {.max_work = 10'000};
  EXPECT_EQ(Said(CheckProof(problem, certificate.proof(), true, enough)), "ok");
  EXPECT_TRUE(absl::IsResourceExhausted(CheckProof(problem, certificate.proof(), true, scant)));
}

std::string Validating(const std::string& axioms, const std::string& semantics = "BIRELATIONAL",
                       const std::vector<std::string>& modalities = {":IKT"}) {
  return Over(semantics, axioms, modalities) + Root("", "");
}

TEST(CheckerModel, TheFrameValidatesTheAxioms) {
  const std::string linear = "`| -> p q -> q p`", four = "`-> [] p [] [] p`";
  const std::string path = "worlds { successors: 1 } worlds { successors: 2 } worlds {}";
  const std::string falling = "worlds { successors: 1 } worlds { fallible: true successors: 1 }";
  Models({
      {Validating(linear), "worlds { above: 1 } worlds { above: 2 } worlds {}", "ok"},
      {Validating(linear), "worlds { above: [1, 2] } worlds {} worlds {}",
       "the axiom `(p -> q) | (q -> p)`: it fails at world 0 when `p` holds at {1} and `q` holds "
       "at {2}"},
      {Validating("`| p ~ p`"), "worlds { above: 1 } worlds { above: 0 }", "ok"},
      {Validating(linear + ", `| p ~ p`"), "worlds {} worlds { above: 0 }",
       "the axiom `p | ~p`: it fails at world 1 when `p` holds at {0}"},
      // The model's own valuation does not count.
      {Validating("`p`"), "worlds { atoms: `p` }",
       "the axiom `p`: it fails at world 0 when `p` holds at {}"},
      {Validating("`-> & p q p`"), "worlds {}", "ok"},
      {Validating(four, "CLASSICAL", {":IKT_4"}), path, "ok"},
      {Validating(four, "CLASSICAL"), path,
       "the axiom `[]p -> [][]p`: it fails at world 0 when `p` holds at {1}"},
      {Validating("`-> p [] <P> p`"), path, "ok"},
      {Validating("`-> [] p []1 p`", "CLASSICAL", {":IKT", "a:IKT"}), path, "ok"},
      {Validating("`-> []1 p [] p`", "CLASSICAL", {":IKT", "a:IKT"}), path,
       "the axiom `[a]p -> []p`: it fails at world 0 when `p` holds at {}"},
      {Validating("`[] p`", "CONSTRUCTIVE"), falling, "ok"},
      {Validating("`~ <> false`", "CONSTRUCTIVE"), falling,
       "the axiom `~<>false`: it fails at world 0"},
      {Validating("`| <> ~ false ~ <> ~ false`", "CONSTRUCTIVE"),
       "worlds { above: 1 successors: 0 } worlds {}", "ok"},
  });
}

// It fails only if the atom holds at all of seven worlds, which is the last valuation of 128.
TEST(CheckerModel, EveryValuationIsTried) {
  std::string worlds;
  for (int w = 0; w < 7; ++w) worlds += "worlds { successors: [0, 1, 2, 3, 4, 5, 6] }";
  Models({{Validating("`~ [] p`", "CLASSICAL"), worlds,
           "the axiom `~[]p`: it fails at world 0 when `p` holds at {0, 1, 2, 3, 4, 5, 6}"}});
}

std::string Chain(int size) {
  std::string worlds;
  for (int w = 1; w < size; ++w) worlds += StrCat("worlds { above: ", w, " }");
  return worlds + "worlds {}";
}

std::string Apart(int size) {
  std::string worlds;
  for (int w = 0; w < size; ++w) worlds += "worlds {}";
  return worlds;
}

std::string UnderOneTop(int size) {
  std::string worlds = "worlds {}";
  for (int w = 1; w < size; ++w) worlds += "worlds { above: 0 }";
  return worlds;
}

TEST(CheckerModel, ValuationsHaveALimit) {
  const std::string linear = Validating("`| -> p q -> q p`");
  const auto past = [](const char* what, int size) {
    return StrCat("RESOURCE_EXHAUSTED: the ", what, ": trying every valuation on ", size,
                  " worlds is past the limit of 2000000000 units");
  };
  Models({
      {linear, Chain(70), "ok"},
      {linear, Apart(70), past("axiom `(p -> q) | (q -> p)`", 70)},
      {linear, UnderOneTop(70), past("axiom `(p -> q) | (q -> p)`", 70)},
      {linear, Apart(6000), past("axioms", 6000)},
      {Validating(""), Apart(6000), "ok"},
  });
}

TEST(CheckerModel, AxiomsShareTheirLimits) {
  const auto outcome = [](const std::string& axioms, const std::string& worlds, Budget budget) {
    const auto certificate =
        Build(StrCat(Validating(axioms), "model { interpretation: 0 ", worlds, "}"));
    Problem loaded;
    EXPECT_EQ(Said(loaded.Load(certificate)), "ok");
    return CheckModel(loaded, certificate.model(), budget).code();
  };
  using enum absl::StatusCode;
  // 256 valuations of two subformulas, on 8 pairs of <=.
  EXPECT_EQ(outcome("`-> p p`", Apart(8), {.max_valuation_work = 4096}), kOk);
  EXPECT_EQ(outcome("`-> p p`", Apart(8), {.max_valuation_work = 4095}), kResourceExhausted);
  EXPECT_EQ(outcome("`-> p p`, `-> q q`", Apart(8), {.max_valuation_work = 8191}),
            kResourceExhausted);
  // A long schema is refused before all of it is laid out, so here R is never closed.
  Problem problem;
  const auto boxed = Build(Validating("`[] -> p p`") + "model { worlds {} interpretation: 0 }");
  ASSERT_EQ(Said(problem.Load(boxed)), "ok");
  Budget budget = {.max_valuation_work = 100};
  EXPECT_EQ(CheckModel(problem, boxed.model(), budget).code(), kResourceExhausted);
  EXPECT_LT(budget.spent, 64);
  // Closing <= and R is ordinary work.
  EXPECT_EQ(outcome("`-> p p`", Apart(8), {.max_work = 200}), kOk);
  EXPECT_EQ(outcome("`-> p p`", Chain(8), {.max_work = 200}), kResourceExhausted);
  EXPECT_EQ(outcome("`[] p`", Apart(8), {.max_work = 200}), kResourceExhausted);
}

TEST(CheckerClaim, AxiomsAreComparedAsSets) {
  const auto certificate = Build(Over("BIRELATIONAL", "`[] p`, `-> p p`", {":IKT"}, "`~ q`") +
                                 Root("", "`p`") + "model { worlds {} interpretation: 0 }");
  EXPECT_EQ(Verdict(certificate), "ok");
  EXPECT_EQ(Verdict(certificate, {.claim = "axiom p -> p; global ~q; axiom []p; axiom[]p; p"}),
            "ok");
  EXPECT_EQ(Verdict(certificate, {.claim = "axiom (p; p"}),
            "INVALID_ARGUMENT: claim, line 1, column 9: expected a connective or `)`");
  for (const char* claim :
       {"global ~q; p", "axiom []p; global ~q; p", "axiom []p; global p -> p; global ~q; p",
        "axiom []p; axiom p -> p; axiom r; global ~q; p"}) {
    EXPECT_EQ(Verdict(certificate, {.claim = claim}),
              "the claim is not the certificate's problem: axiom []p; axiom p -> p; global ~q; p");
  }
}

}  // namespace
}  // namespace nestor::checker

#include <atomic>

#include "absl/strings/str_replace.h"
#include "nestor/checker/check.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/testing/generators.h"
#include "prover/helpers.h"
#include "support/oracle.h"

namespace nestor::test {
namespace {

using nestor::testing::Formulas;
using nestor::testing::Problems;

// Discards the case if the paper's algorithm stalls, as it does on about one in a thousand.
// Progress is reported after fixed amounts of work, so the same cases go on every machine.
Answer DecidedByReference(const Problem& problem, Logic logic) {
  int reports_left = 100;
  std::atomic<bool> is_over = false;
  Answer answer =
      Decide(problem, {.logic = logic,
                       .engine = Engine::kReference,
                       .limits = {.cancelled = &is_over},
                       .on_progress = [&](const Statistics&) { is_over = --reports_left < 0; }});
  RC_PRE(answer.verdict != Verdict::kUnknown);
  return answer;
}

TEST(Property, TheCheckerAcceptsEveryReferenceCertificate) {
  for (const Logic logic : kAllLogics) {
    CheckProperty(300, [logic] {
      const std::string problem = ToString(*Problems(14));
      RC_LOG() << RegressionRow(Parse(problem), logic);
      const Answer answer = DecidedByReference(Parse(problem), logic);
      RC_ASSERT(checker::Check(*answer.certificate, {.claim = problem, .cut_free = true}).ok());
    });
  }
}

bool IsValid(const Problem& problem, Logic logic) {
  RC_LOG() << RegressionRow(problem, logic);
  const Verdict verdict =
      Decide(problem, {.logic = logic, .model_size = ModelSize::kAsFound}).verdict;
  RC_ASSERT(verdict != Verdict::kUnknown);
  return verdict == Verdict::kValid;
}

bool IsValid(const std::string& text, Logic logic) { return IsValid(Parse(text), logic); }

std::string AnyFormula(int size) { return "(" + ToString(*Formulas(size)) + ")"; }

TEST(Property, TheEnginesAgree) {
  CheckProperty(1000, [] {
    const Problem problem = *Problems(16);
    const Logic logic = *nestor::testing::Logics();
    const Answer slow = DecidedByReference(problem, logic);
    RC_ASSERT(IsValid(problem, logic) == (slow.verdict == Verdict::kValid));
  });
}

TEST(Property, VerdictsAndMinimaAgreeWithAllSmallFrames) {
  for (const WorldId worlds : {2, 3}) {
    CheckProperty(worlds == 2 ? 500 : 25, [worlds] {
      const Problem problem = *Problems(worlds == 2 ? 16 : 7);
      const Logic logic = *nestor::testing::Logics();
      RC_LOG() << RegressionRow(problem, logic);
      const Answer answer = Decide(problem, {.logic = logic, .model_size = ModelSize::kMinimal});
      const Model* model = std::get_if<Model>(&answer.evidence.value());
      if (model != nullptr) RC_ASSERT(IsCounterModel(*model, problem, logic));
      const bool is_small = model != nullptr && model->worlds.size() <= worlds;
      RC_ASSERT(FewestWorldsUpTo(worlds, problem, logic) == (is_small ? model->worlds.size() : 0));
    });
  }
}

TEST(Law, ValidityGrowsWithTheConditions) {
  CheckProperty(200, [] {
    const Problem problem = *Problems(30);
    std::vector<Logic> provers;
    for (const Logic logic : kAllLogics) {
      const bool valid = IsValid(problem, logic);
      for (const Logic weaker : provers) RC_ASSERT(valid || !Extends(logic, weaker));
      if (valid) provers.push_back(logic);
    }
  });
}

TEST(Law, ValiditySurvivesSubstitutionAndNecessitation) {
  CheckProperty(300, [] {
    const Logic logic = *nestor::testing::Logics();
    const std::string formula = AnyFormula(24);
    if (!IsValid(formula, logic)) return;
    RC_ASSERT(
        IsValid(absl::StrReplaceAll(formula, {{"p", AnyFormula(5)}, {"q", AnyFormula(3)}}), logic));
    RC_ASSERT(IsValid("[]" + formula, logic) && IsValid("[P]" + formula, logic));
  });
}

TEST(Law, WithoutDPastAndFutureCanBeSwapped) {
  CheckProperty(400, [] {
    const Logic logic = *rc::gen::distinctFrom(nestor::testing::Logics(), Logic::kIKtD);
    const std::string problem = ToString(*Problems(30));
    const std::string mirrored = absl::StrReplaceAll(problem, {{"[]", "[P]"},
                                                               {"[P]", "[]"},
                                                               {"<>", "<P>"},
                                                               {"<P>", "<>"},
                                                               {"(F)", "(P)"},
                                                               {"(P)", "(F)"}});
    RC_ASSERT(IsValid(problem, logic) == IsValid(mirrored, logic));
  });
}

TEST(Law, DiamondIsAdjointToThePastBox) {
  CheckProperty(400, [] {
    const Logic logic = *nestor::testing::Logics();
    const std::string a = AnyFormula(12);
    const std::string b = AnyFormula(12);
    RC_ASSERT(IsValid("<>" + a + " -> " + b, logic) == IsValid(a + " -> [P]" + b, logic));
  });
}

TEST(Law, TheDisjunctionProperty) {
  CheckProperty(400, [] {
    const Logic logic = *nestor::testing::Logics();
    const std::string a = AnyFormula(12);
    const std::string b = *rc::gen::arbitrary<bool>() ? "~" + a : AnyFormula(12);
    const bool either = IsValid(a, logic) || IsValid(b, logic);
    RC_ASSERT(IsValid(a + " | " + b, logic) == either);
  });
}

TEST(Law, EncodingsRoundTrip) {
  CheckProperty(100, [] {
    const auto certificate =
        Decide(*Problems(30), {.logic = *nestor::testing::Logics()}).certificate;
    for (const auto encoding :
         {checker::Encoding::kBinary, checker::Encoding::kText, checker::Encoding::kJson}) {
      const auto decoded =
          checker::Decode(EncodeCertificate(*certificate, encoding).value(), encoding);
      RC_ASSERT(decoded.value().SerializeAsString() == certificate->SerializeAsString());
    }
  });
}

TEST(Property, WhatIsPrintedReadsBackAndNeedsEveryParenthesis) {
  CheckProperty(500, [] {
    const Problem problem = *Problems(30);
    const std::string text = ToString(problem);
    const auto certificate = Decide(problem).certificate;
    RC_ASSERT(checker::Check(*certificate, {.claim = text}).ok());
    const std::string unicode =
        Printer(problem.formulas, Notation::kUnicode).PrintProblem(problem.sequent);
    RC_ASSERT(checker::Check(*Decide(Parse(unicode)).certificate, {.claim = text}).ok());
    std::vector<size_t> open;
    for (size_t i = 0; i < text.size(); ++i) {
      if (text[i] == '(') open.push_back(i);
      if (text[i] != ')') continue;
      const std::string without = std::string(text).erase(i, 1).erase(open.back(), 1);
      open.pop_back();
      RC_ASSERT_FALSE(checker::Check(*certificate, {.claim = without}).ok());
    }
  });
}

}  // namespace
}  // namespace nestor::test

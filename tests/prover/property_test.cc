#include "nestor/checker/check.h"
#include "nestor/prover/testing/generators.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

using nestor::testing::Logics;
using nestor::testing::Problems;

TEST(Property, TheCheckerAcceptsEveryReferenceCertificate) {
  for (const Logic logic : kAllLogics) {
    CheckProperty(300, [logic] {
      const std::string problem = ToString(*Problems(14));
      // The paper's algorithm stalls on about one of these in a thousand.
      const ProveOptions options = {
          .logic = logic, .engine = Engine::kReference, .limits = {.seconds = 0.5}};
      const Answer answer = Decide(Parse(problem), options);
      RC_PRE(answer.verdict != Verdict::kUnknown);
      RC_ASSERT(checker::Check(*answer.certificate, {.claim = problem, .cut_free = true}).ok());
    });
  }
}

TEST(Property, TheEnginesAgree) {
  CheckProperty(1500, [] {
    const Problem problem = *Problems(16);
    const Logic logic = *Logics();
    const Answer slow =
        Decide(problem, {.logic = logic, .engine = Engine::kReference, .limits = {.seconds = 0.5}});
    RC_PRE(slow.verdict != Verdict::kUnknown);
    RC_ASSERT(Decide(problem, {.logic = logic}).verdict == slow.verdict);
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

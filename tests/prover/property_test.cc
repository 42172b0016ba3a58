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

}  // namespace
}  // namespace nestor::test

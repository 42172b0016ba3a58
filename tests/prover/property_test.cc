#include "nestor/checker/check.h"
#include "nestor/prover/testing/generators.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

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

}  // namespace
}  // namespace nestor::test

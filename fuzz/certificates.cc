#include <array>
#include <climits>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "nestor/checker/check.h"
#include "nestor/prover/base/digest.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/render.h"
#include "nestor/prover/testing/random_model.h"
#include "nestor/prover/testing/random_problem.h"
#include "support/alteration.h"
#include "support/forger.h"
#include "support/oracle.h"
#include "support/vocabularies.h"
#include "targets.h"

namespace nestor::fuzz {
namespace {

using testing::RandomProblems;

// Most accepted changes leave a proof's problem alone, and the oracle need not see it again.
bool IsKnownValid(proto::Certificate certificate) {
  static absl::flat_hash_set<uint64_t> judged;
  if (!certificate.has_proof()) return false;
  certificate.clear_proof();
  return !judged.insert(Digest(certificate.SerializeAsString())).second;
}

// A forged proof or a random model, drawn until the checker accepts it.
proto::Certificate NewCertificateWithAxioms(RandomProblems& random, bool wants_proof) {
  while (true) {
    const uint32_t seed = random.Below(INT_MAX);
    RandomProblems questions(seed, test::InSomeSemantics(seed, 2));
    const Logics logics = questions.AnyLogics();
    const Problem problem = questions.Formula(1 + random.Below(4));
    proto::Certificate certificate;
    if (wants_proof) {
      certificate = test::Forge(problem, logics, seed);
    } else if (auto model = testing::RandomModelFor(problem, logics, 1 + random.Below(4), seed)) {
      model->interpretation = {0};
      BuildCertificate(problem, logics, *model, certificate);
    }
    if (checker::Check(certificate).ok()) return certificate;
  }
}

// Drawn until it is valid half of the time, since most random problems are not.
proto::Certificate NewCertificate(RandomProblems& random) {
  const bool wants_proof = random.Below(2) == 0;
  if (random.Below(4) == 0) return NewCertificateWithAxioms(random, wants_proof);
  while (true) {
    const bool version_1 = random.Below(4) == 0;
    const uint32_t seed = random.Below(INT_MAX);
    RandomProblems questions(seed, version_1 ? testing::Vocabulary{} : test::InSomeSemantics(seed));
    const Logics logics =
        version_1 ? kAllLogics[random.Below(kAllLogics.size())] : questions.AnyLogics();
    const Answer answer =
        Prove(questions.Any(1 + random.Below(12)),
              {.logic = logics.otherwise,
               .cut_free = random.Below(2) == 0,
               .model_size = random.Below(2) == 0 ? ModelSize::kSmall : ModelSize::kAsFound,
               .limits = {.seconds = 0.1},
               .named_logics = logics.named})
            .value();
    if (answer.certificate && answer.certificate->has_proof() == wants_proof)
      return *answer.certificate;
  }
}

// Proving is slower than checking, so each new certificate serves many times.
const proto::Certificate& AnAcceptedCertificate(RandomProblems& random) {
  static std::vector<proto::Certificate> pool;
  if (pool.empty() || random.Below(100) == 0) pool.push_back(NewCertificate(random));
  return pool[random.Below(pool.size())];
}

}  // namespace

void CheckBytes(const std::string& input, checker::Encoding encoding) {
  const absl::StatusOr<proto::Certificate> certificate = checker::Decode(input, encoding);
  if (!certificate.ok() || !checker::Check(*certificate).ok()) return;
  if (!IsKnownValid(*certificate) && !test::IsRejectedOrTrue(*certificate))
    Require(false, "a false certificate is accepted:\n" + certificate->DebugString());
}

// `nestor show` takes any certificate that the checker accepts, however odd.
void Show(const std::string& input) {
  const absl::StatusOr<Answer> answer =
      AnswerOf(checker::Decode(input, checker::Encoding::kBinary).value_or(proto::Certificate()));
  if (!answer.ok()) return;
  constexpr std::array kFormats = {Format::kText, Format::kLatex, Format::kDot, Format::kHtml};
  const absl::Status shown =
      Render(*answer, {.format = kFormats[Digest(input) % kFormats.size()], .as_is = true})
          .status();
  Require(shown.ok() || absl::IsResourceExhausted(shown), shown.ToString());
}

// A hole in the checker lies a few changes from a true certificate. The corpus is mostly rejected
// ones, so most rounds start again from one that is accepted.
std::optional<std::string> AlterFields(const std::string& input, uint32_t seed) {
  RandomProblems random(seed);
  proto::Certificate certificate;
  const bool goes_on = certificate.ParseFromString(input) &&
                       (random.Below(4) == 0 || checker::Check(certificate).ok());
  if (!goes_on) certificate = AnAcceptedCertificate(random);
  do {
    test::Alter(certificate, [&random](uint32_t bound) { return random.Below(bound); });
  } while (random.Below(3) == 0);
  return certificate.SerializeAsString();
}

}  // namespace nestor::fuzz

#include "nestor/checker/check.h"

#include <new>

#include "nestor/checker/claim.h"
#include "nestor/checker/kernel/model.h"
#include "nestor/checker/kernel/proof.h"
#include "nestor/checker/print.h"
#include "nestor/checker/require.h"

namespace nestor::checker {
namespace {

absl::Status CheckLogics(const Problem& problem, const Demands& demands) {
  for (uint32_t m = 0; m < problem.modalities().size(); ++m) {
    const auto named = demands.named_logics.find(problem.modalities()[m].name);
    const Logic& logic = problem.logic(m);
    const proto::Logic demanded =
        named == demands.named_logics.end() ? demands.logic.value_or(logic.id) : named->second;
    NESTOR_REQUIRE(demanded == logic.id, "the certificate is for ", PrintLogic(problem, m),
                   OfModality(problem, m), ", not the logic demanded");
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Verified> Check(const proto::Certificate& certificate, const Demands& demands) try {
  const uint32_t version = certificate.version();
  NESTOR_REQUIRE(version != 0, "no format version: this is empty, or not a certificate");
  NESTOR_REQUIRE(version <= kFormatVersion, "format version ", version,
                 " is newer than this checker, which reads up to version ", kFormatVersion);
  NESTOR_REQUIRE(AllFieldsKnown(certificate), "certificate: unknown field");
  const bool valid = certificate.has_proof();
  NESTOR_REQUIRE(valid || certificate.has_model(), "no proof and no model: is the file cut short?");

  Problem problem;
  NESTOR_TRY(problem.Load(certificate));
  if (demands.claim) NESTOR_TRY(CheckClaim(problem, *demands.claim, demands.semantics));
  if (demands.semantics) NESTOR_TRY(CheckSemantics(problem, *demands.semantics));
  NESTOR_TRY(CheckLogics(problem, demands));

  Budget budget;
  NESTOR_TRY(valid ? CheckProof(problem, certificate.proof(), demands.cut_free, budget)
                   : CheckModel(problem, certificate.model(), budget));
  return Verified{valid, absl::StrCat(valid ? "valid in " : "invalid in ", PrintLogics(problem),
                                      ": ", PrintProblem(problem))};
} catch (const std::bad_alloc&) {
  return absl::ResourceExhaustedError("out of memory");
}

}  // namespace nestor::checker

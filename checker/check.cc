#include "nestor/checker/check.h"

#include <new>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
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

// Those of the problem's axioms that `demands` asks for.
absl::Status FindAxioms(const Problem& problem, const Demands& demands,
                        std::vector<uint32_t>& found) {
  for (const auto& [entry, schemas] : demands.axioms) {
    for (const absl::string_view schema : absl::StrSplit(schemas, ';', absl::SkipWhitespace())) {
      const bool modal = schema.find_first_of("[<") != schema.npos;
      for (uint32_t m = 0; m < problem.modalities().size(); ++m) {
        const std::string& name = problem.modalities()[m].name;
        if (modal && entry != (demands.named_logics.contains(name) ? name : "")) continue;
        const auto axiom = FindAxiom(problem, absl::StripAsciiWhitespace(schema), m);
        NESTOR_TRY(axiom.status());
        found.push_back(*axiom);
      }
    }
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
  std::vector<uint32_t> axioms;
  NESTOR_TRY(FindAxioms(problem, demands, axioms));
  if (demands.claim) NESTOR_TRY(CheckClaim(problem, *demands.claim, demands.semantics, axioms));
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

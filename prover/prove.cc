#include "nestor/prover/prove.h"

#include <google/protobuf/arena.h>

#include <new>
#include <utility>

#include "absl/strings/str_cat.h"
#include "nestor/checker/check.h"
#include "nestor/prover/base/budget.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/fast/engine.h"
#include "nestor/prover/logic/negative_translation.h"
#include "nestor/prover/reference/blueprint.h"
#include "nestor/prover/reference/pruning.h"
#include "nestor/prover/reference/search.h"

namespace nestor {
namespace {

Evidence SearchByReference(const Problem& problem, Logic logic,
                           const reference::SearchOptions& options, Budget& budget) {
  const auto& [formulas, sequent] = problem;
  const reference::ComputationTree tree =
      reference::Search(formulas, sequent, logic, options, budget);
  if (tree.proved()) return reference::Prune(tree, sequent, budget);
  return reference::ExtractModel(tree, formulas, sequent, logic, budget);
}

// For a valid problem: the paper's algorithm, advised by the fast engine.
Evidence CutFreeProof(Problem& problem, Logic logic, Budget& budget) {
  return SearchByReference(problem, logic,
                           {.adviser = fast::MakeProver(problem.formulas, logic, budget)}, budget);
}

Evidence Search(Problem& problem, const ProveOptions& options, Budget& budget) {
  if (options.engine == Engine::kReference || options.literal) {
    return SearchByReference(problem, options.logic, {.literal = options.literal}, budget);
  }
  Evidence evidence = fast::Decide(problem, options.logic, budget);
  if (options.cut_free && std::holds_alternative<Proof>(evidence))
    return CutFreeProof(problem, options.logic, budget);
  return evidence;
}

// An arena makes the many small messages of a large proof cheap to build and to free.
std::shared_ptr<proto::Certificate> NewCertificate() {
  google::protobuf::ArenaOptions growth;
  growth.max_block_size = 1 << 20;
  const auto arena = std::make_shared<google::protobuf::Arena>(growth);
  return {arena, google::protobuf::Arena::CreateMessage<proto::Certificate>(arena.get())};
}

absl::Status SearchAndCheck(const ProveOptions& options, Budget& budget, Answer& answer) {
  Evidence evidence = Search(answer.problem, options, budget);
  const std::shared_ptr<proto::Certificate> certificate = NewCertificate();
  BuildCertificate(answer.problem, options.logic, evidence, *certificate);

  const Stopwatch stopwatch;
  const absl::StatusOr<checker::Verified> verified =
      checker::Check(*certificate, {.logic = ToProto(options.logic), .cut_free = options.cut_free});
  answer.check_seconds = stopwatch.Seconds();
  if (absl::IsResourceExhausted(verified.status())) {
    answer.reason = std::string(verified.status().message());
    return absl::OkStatus();
  }
  if (!verified.ok()) {
    return absl::InternalError(absl::StrCat("the checker rejected the prover's certificate: ",
                                            verified.status().message()));
  }
  answer.verdict = verified->valid ? Verdict::kValid : Verdict::kInvalid;
  answer.evidence = std::move(evidence);
  answer.certificate = certificate;
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Answer> Prove(Problem problem, const ProveOptions& options) {
  const Stopwatch stopwatch;
  Budget budget(options.limits);
  Answer answer = {.problem =
                       options.classical ? NegativeTranslation(problem) : std::move(problem)};
  try {
    if (absl::Status status = SearchAndCheck(options, budget, answer); !status.ok()) return status;
  } catch (const LimitReached& limit) {
    answer.reason = limit.reason;
  } catch (const std::bad_alloc&) {
    answer.reason = kOutOfMemory;
  }
  answer.search_seconds = stopwatch.Seconds() - answer.check_seconds;
  return answer;
}

}  // namespace nestor

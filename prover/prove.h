#pragma once

#include <memory>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "nestor/prover/base/limits.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor {

namespace proto {
class Certificate;
}

enum class Engine {
  kReference,  // The paper's algorithm.
};

struct ProveOptions {
  Logic logic = Logic::kIKt;
  Engine engine = Engine::kReference;
  // Give a proof in the rules of the paper's Figure 1 alone.
  bool cut_free = false;
  // Run the reference engine with no shortcuts.
  bool literal = false;
  Limits limits;
};

enum class Verdict { kValid, kInvalid, kUnknown };

// "valid", "invalid" or "unknown".
std::string VerdictName(Verdict verdict);

struct Answer {
  Verdict verdict = Verdict::kUnknown;
  std::string reason;  // Why the verdict is unknown.

  // The problem that was decided. Its table also holds the formulas that a proof brought in.
  Problem problem;
  // Unless the verdict is unknown: the proof or model, and its certificate, which the checker has
  // accepted.
  std::optional<Evidence> evidence;
  std::shared_ptr<const proto::Certificate> certificate;

  double search_seconds = 0;
  double check_seconds = 0;
};

// Decides a problem. Reaching a limit is not an error, but the verdict `unknown`. A certificate
// that the checker rejects is an internal error.
absl::StatusOr<Answer> Prove(Problem problem, const ProveOptions& options = {});

}  // namespace nestor

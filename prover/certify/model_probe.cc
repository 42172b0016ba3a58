#include "nestor/prover/certify/model_probe.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace nestor {
namespace {

// In units of work, for each formula and pair of worlds.
constexpr uint64_t kSetUpWork = 100;
constexpr uint64_t kConflictWork = 1;
constexpr uint64_t kLeastConflictWork = 2000;

}  // namespace

ModelProbe::ModelProbe(const Problem& problem, Logics logics, const Budget& budget,
                       Statistics& statistics)
    : problem_(problem),
      logics_(std::move(logics)),
      size_(problem.formulas.size() + problem.sequent.size()),
      budget_(budget),
      statistics_(statistics) {}

std::optional<Model> ModelProbe::TakeTurn(uint64_t work) {
  credit_ += work;
  while (true) {
    Attempt& attempt = is_scouts_turn_ ? scout_ : lowest_;
    Finding finding = Continue(attempt);
    if (finding.model) return std::move(finding.model);
    if (finding.is_sure) {
      statistics_.worlds_ruled_out = attempt.worlds;
      lowest_.worlds = attempt.worlds + 1;
      lowest_.finder.reset();
      is_scouts_turn_ = false;
      continue;
    }
    if (!attempt.finder) return std::nullopt;
    is_scouts_turn_ = !is_scouts_turn_;
    scout_.finder.reset();
    if (is_scouts_turn_) scout_.worlds = std::max(scout_.worlds, lowest_.worlds) + 1;
    return std::nullopt;
  }
}

// Leaves the attempt without a finder if the credit does not pay for one yet.
Finding ModelProbe::Continue(Attempt& attempt) {
  const uint64_t pairs = uint64_t{attempt.worlds} * attempt.worlds;
  const uint64_t cells = (size_ + attempt.worlds * problem_.formulas.modality_count()) * pairs;
  if (!attempt.finder) {
    if (credit_ < 2 * kSetUpWork * cells) return {};
    credit_ -= kSetUpWork * cells;
    attempt.finder.emplace(problem_, logics_, ModelBounds(attempt.worlds, true), budget_);
  }
  const uint64_t conflicts = credit_ / (kLeastConflictWork + kConflictWork * cells);
  Finding finding =
      attempt.finder->Solve(std::min<uint64_t>(conflicts, std::numeric_limits<int>::max()));
  // The solver does not tell how much of its allowance it used.
  credit_ = finding.is_sure ? credit_ / 4 * 3 : 0;
  return finding;
}

}  // namespace nestor

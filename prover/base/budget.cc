#include "nestor/prover/base/budget.h"

#include <algorithm>

#include "nestor/prover/base/system.h"
#include "nestor/prover/base/tuning.h"

namespace nestor {
namespace {

constexpr uint64_t kWorkBetweenLooks = 1 << 18;

}  // namespace

uint64_t DefaultMegabytes() { return AvailableMegabytes() / 4 * 3; }

Budget::Budget(const Limits& limits) : Budget(limits, Tuning()) {}

Budget::Budget(const Limits& limits, const Tuning& tuning)
    : limits_(limits), tuning_(std::make_shared<Tuning>(tuning)) {
  if (!limits_.megabytes) limits_.megabytes = DefaultMegabytes();
}

Budget Budget::WithAllowance(uint64_t work) const {
  Budget part = *this;
  part.allowance_ = work;
  part.spent_ = 0;
  part.next_look_ = std::min(work, kWorkBetweenLooks);
  return part;
}

const char* Budget::Exceeded() const {
  if (limits_.cancelled != nullptr && limits_.cancelled->load()) return kCancelled;
  if (limits_.seconds && stopwatch_.Seconds() >= *limits_.seconds) return kOutOfTime;
  if (IsAtCpuLimit(ChargedCpuSeconds())) return kOutOfTime;
  if (ResidentMegabytes() > limits_.megabytes) return kOutOfMemory;
  return nullptr;
}

bool Budget::IsNearlySpent() const {
  constexpr double kShare = 0.85;
  constexpr double kSpareSeconds = 0.03;
  return Exceeded() != nullptr || IsAtCpuLimit(ChargedCpuSeconds() / kShare) ||
         (limits_.seconds && stopwatch_.Seconds() + kSpareSeconds > *limits_.seconds * kShare) ||
         ResidentMegabytes() > *limits_.megabytes * kShare;
}

void Budget::Enforce() {
  if (spent_ >= allowance_) throw LimitReached{kOutOfWork};
  if (const char* reason = Exceeded()) throw LimitReached{reason};
  if (observer_) observer_();
  next_look_ = std::min(allowance_, spent_ + kWorkBetweenLooks);
}

}  // namespace nestor

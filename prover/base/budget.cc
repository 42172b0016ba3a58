#include "nestor/prover/base/budget.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "nestor/prover/base/allocation.h"

namespace nestor {
namespace {

constexpr uint64_t kWorkBetweenLooks = 1 << 18;

uint64_t PagesToMegabytes(uint64_t pages) { return pages * getpagesize() >> 20; }

// Zero where the system does not tell.
uint64_t ResidentMegabytes() {
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  std::array<char, 128> text;
  char* const end = text.data() + std::max<ssize_t>(0, read(file, text.data(), text.size()));
  close(file);
  const char* const second_field = std::find(text.data(), end, ' ');
  uint64_t pages = 0;
  if (second_field != end) std::from_chars(second_field + 1, end, pages);
  return PagesToMegabytes(pages);
}

}  // namespace

uint64_t DefaultMegabytes() { return AvailableMegabytes() / 4 * 3; }

Budget::Budget(const Limits& limits) : limits_(limits) {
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

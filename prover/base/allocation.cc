#include "nestor/prover/base/allocation.h"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <ctime>
#include <vector>

#include "absl/algorithm/container.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "nestor/prover/base/files.h"

namespace nestor {
namespace {

using Words = std::vector<std::string>;

std::string ReadOrEmpty(const std::string& path) { return ReadFile(path, 1 << 20).value_or(""); }

// Nothing for "max" and "-1", which both mean no limit.
std::optional<uint64_t> NumberIn(const std::string& path, size_t index = 0) {
  const Words words = absl::StrSplit(ReadOrEmpty(path), absl::ByAnyChar(" \n"));
  uint64_t number = 0;
  if (index < words.size() && absl::SimpleAtoi(words[index], &number) && number > 0) return number;
  return std::nullopt;
}

void Tighten(std::optional<uint64_t>& limit, uint64_t bound) {
  limit = std::min(limit.value_or(bound), bound);
}

void HeedGroup(const std::string& folder, bool is_version_2, CgroupLimits& limits) {
  if (const auto bytes =
          NumberIn(folder + (is_version_2 ? "/memory.max" : "/memory.limit_in_bytes")))
    Tighten(limits.megabytes, *bytes >> 20);
  const auto quota = NumberIn(folder + (is_version_2 ? "/cpu.max" : "/cpu.cfs_quota_us"));
  if (!quota) return;
  const auto period =
      is_version_2 ? NumberIn(folder + "/cpu.max", 1) : NumberIn(folder + "/cpu.cfs_period_us");
  if (period) Tighten(limits.cores, (*quota + *period - 1) / *period);
}

const CgroupLimits& OwnCgroupLimits() {
  static const CgroupLimits limits = ReadCgroupLimits();
  return limits;
}

}  // namespace

CgroupLimits ReadCgroupLimits(const std::string& root) {
  CgroupLimits limits;
  const Words lines = absl::StrSplit(ReadOrEmpty(root + "/proc/self/cgroup"), '\n');
  for (const std::string& line : lines) {
    const Words fields = absl::StrSplit(line, absl::MaxSplits(':', 2));
    if (fields.size() != 3 || !fields[2].starts_with('/')) continue;
    const Words controllers = absl::StrSplit(fields[1], ',', absl::SkipEmpty());
    if (!controllers.empty() && !absl::c_linear_search(controllers, "memory") &&
        !absl::c_linear_search(controllers, "cpu"))
      continue;
    // A container may see its own group as the top one, whatever the path says.
    for (std::string group = fields[2];; group.erase(group.rfind('/'))) {
      HeedGroup(absl::StrCat(root, "/sys/fs/cgroup/", fields[1], group), controllers.empty(),
                limits);
      if (group.empty()) break;
    }
  }
  return limits;
}

uint64_t AvailableMegabytes() {
  const uint64_t physical = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES)) * getpagesize() >> 20;
  return std::min(physical, OwnCgroupLimits().megabytes.value_or(physical));
}

uint32_t AvailableCores() {
  cpu_set_t set;
  const uint64_t cores = sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : 1;
  return std::min(cores, OwnCgroupLimits().cores.value_or(cores));
}

std::optional<uint64_t> CpuSecondsLimit() {
  rlimit limit;
  if (getrlimit(RLIMIT_CPU, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur;
}

// Linux charges a whole tick to whoever runs when it strikes. On a busy machine that sum can be far
// ahead of the exact time, which is all that CLOCK_PROCESS_CPUTIME_ID and getrusage tell.
double ChargedCpuSeconds(pid_t process) {
  // The kernel's MAKE_PROCESS_CPUCLOCK(process, CPUCLOCK_PROF), which no public header has.
  const clockid_t sum_of_ticks = ~process * 8;
  timespec time = {};
  clock_gettime(sum_of_ticks, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

// If the hard limit equals the soft one, as after `ulimit -t`, SIGKILL comes with no SIGXCPU first.
bool IsAtCpuLimit(double cpu_seconds) {
  constexpr double kShare = 0.98;
  constexpr double kSpareSeconds = 0.2;
  const std::optional<uint64_t> limit = CpuSecondsLimit();
  return limit && cpu_seconds + kSpareSeconds >= *limit * kShare;
}

}  // namespace nestor

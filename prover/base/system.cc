#include "nestor/prover/base/system.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

// A test defines NESTOR_PORTABLE, to try the other forms on Linux.
#if defined(__linux__) && defined(__GLIBC__) && !defined(NESTOR_PORTABLE)
#define NESTOR_LINUX
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/xattr.h>
#endif

#ifdef __EMSCRIPTEN__
#include <emscripten/heap.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <ctime>
#include <thread>

#include "absl/algorithm/container.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX has it in no header.

namespace nestor {
namespace {

namespace fs = std::filesystem;

using Words = std::vector<std::string>;

std::string ReadOrEmpty(const std::string& path) {
  std::string text;
  if (const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC); file >= 0) {
    ReadRest(file, text);
    close(file);
  }
  return text;
}

// Nothing for "max" and "-1", which both mean no limit.
std::optional<uint64_t> NumberIn(const std::string& path, size_t index = 0) {
  const Words words = absl::StrSplit(ReadOrEmpty(path), absl::ByAnyChar(" \n"));
  uint64_t number = 0;
  if (index < words.size() && absl::SimpleAtoi(words[index], &number) && number > 0) return number;
  return std::nullopt;
}

std::optional<uint64_t> MegabytesOfGroup(const std::string& folder, bool is_version_2) {
  const auto bytes = NumberIn(folder + (is_version_2 ? "/memory.max" : "/memory.limit_in_bytes"));
  return bytes ? std::optional(*bytes >> 20) : std::nullopt;
}

std::optional<uint64_t> CoresOfGroup(const std::string& folder, bool is_version_2) {
  const auto quota = NumberIn(folder + (is_version_2 ? "/cpu.max" : "/cpu.cfs_quota_us"));
  if (!quota) return std::nullopt;
  const auto period =
      is_version_2 ? NumberIn(folder + "/cpu.max", 1) : NumberIn(folder + "/cpu.cfs_period_us");
  return period ? std::optional((*quota + *period - 1) / *period) : std::nullopt;
}

std::optional<uint64_t> TightestLimit(const std::string& root, const char* controller,
                                      decltype(CoresOfGroup) limit_of_group) {
  std::optional<uint64_t> tightest;
  const Words lines = absl::StrSplit(ReadOrEmpty(root + "/proc/self/cgroup"), '\n');
  for (const std::string& line : lines) {
    const Words fields = absl::StrSplit(line, absl::MaxSplits(':', 2));
    if (fields.size() != 3 || !fields[2].starts_with('/')) continue;
    const Words controllers = absl::StrSplit(fields[1], ',', absl::SkipEmpty());
    if (!controllers.empty() && !absl::c_linear_search(controllers, controller)) continue;
    // A container may see its own group as the top one, whatever the path says.
    for (std::string group = fields[2] == "/" ? "" : fields[2];; group.erase(group.rfind('/'))) {
      const std::string folder = absl::StrCat(root, "/sys/fs/cgroup/", fields[1], group);
      if (const auto limit = limit_of_group(folder, controllers.empty()))
        tightest = std::min(tightest.value_or(*limit), *limit);
      if (group.empty()) break;
    }
  }
  return tightest;
}

#ifdef __EMSCRIPTEN__

uint64_t PhysicalMegabytes() { return emscripten_get_heap_max() >> 20; }

// The heap starts at address zero, and never shrinks.
uint64_t PeakMegabytes() { return (reinterpret_cast<uintptr_t>(sbrk(0)) >> 20) + 1; }

#else

uint64_t PagesToMegabytes(uint64_t pages) { return pages * sysconf(_SC_PAGESIZE) >> 20; }

uint64_t PhysicalMegabytes() { return PagesToMegabytes(sysconf(_SC_PHYS_PAGES)); }

// Rounded up, so that zero means that the system does not tell.
uint64_t PeakMegabytes() {
#ifdef __APPLE__
  constexpr uint64_t kUnitsPerMegabyte = 1 << 20;
#else
  constexpr uint64_t kUnitsPerMegabyte = 1 << 10;
#endif
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  return (usage.ru_maxrss + kUnitsPerMegabyte - 1) / kUnitsPerMegabyte;
}

#endif

#ifdef NESTOR_LINUX

constexpr char kOwnStreams[] = "/proc/self/fd";

uint64_t PermittedCores() {
  cpu_set_t set;
  return sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : 1;
}

// Linux charges a whole tick to whoever runs when it strikes. On a busy machine that sum can be far
// ahead of the exact time, which is all that CLOCK_PROCESS_CPUTIME_ID and getrusage tell.
// This is the kernel's MAKE_PROCESS_CPUCLOCK(process, CPUCLOCK_PROF), which no public header has.
std::optional<clockid_t> CpuClock(pid_t process) { return ~process * 8; }

int EmptyNamelessFile() { return memfd_create("nestor", MFD_CLOEXEC); }

}  // namespace

uint64_t ResidentMegabytes() {
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return PeakMegabytes();
  std::array<char, 128> text;
  char* const end = text.data() + std::max<ssize_t>(0, read(file, text.data(), text.size()));
  close(file);
  const char* const second_field = std::find(text.data(), end, ' ');
  uint64_t pages = 0;
  if (second_field != end) std::from_chars(second_field + 1, end, pages);
  return PagesToMegabytes(pages);
}

fs::path OwnProgram() {
  std::error_code ignored;
  return fs::read_symlink("/proc/self/exe", ignored);
}

void DieWithParent(int signal) { prctl(PR_SET_PDEATHSIG, signal); }

bool IsOpenStream(const fs::path& path) {
  return path.native().starts_with("/proc/") && path.parent_path().filename() == "fd";
}

void CopyAccessList(const fs::path& original, int file) {
  constexpr char kAccessList[] = "system.posix_acl_access";
  std::array<char, 4096> list;
  if (const ssize_t size = getxattr(original.c_str(), kAccessList, list.data(), list.size());
      size > 0)
    fsetxattr(file, kAccessList, list.data(), size, 0);
}

Peer PeerOf(int socket) {
  pollfd watched = {socket, POLLRDHUP, 0};
  if (poll(&watched, 1, 0) <= 0) return Peer::kMaySend;
  return (watched.revents & (POLLHUP | POLLERR)) != 0 ? Peer::kGone : Peer::kStoppedSending;
}

void MakeThreadsSmall() {
  constexpr size_t kStackBytes = 512 << 10;
  mallopt(M_ARENA_MAX, 1);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_setattr_default_np(&attributes);
  pthread_attr_destroy(&attributes);
}

// The thresholds are the highest that glibc's own would rise to in a long run.
void KeepFreedMemory() {
  constexpr int kLargestBlockOnHeap = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, kLargestBlockOnHeap);
  mallopt(M_TRIM_THRESHOLD, 2 * kLargestBlockOnHeap);
  mallopt(M_TOP_PAD, 1 << 20);
}

#else  // The same, without Linux.

constexpr char kOwnStreams[] = "/dev/fd";

uint64_t PermittedCores() { return std::max(1U, std::thread::hardware_concurrency()); }

std::optional<clockid_t> CpuClock([[maybe_unused]] pid_t process) {
#if defined(_POSIX_CPUTIME) && _POSIX_CPUTIME >= 0 && !defined(__EMSCRIPTEN__)
  if (clockid_t clock = {}; clock_getcpuclockid(process, &clock) == 0) return clock;
#endif
  return std::nullopt;
}

int EmptyNamelessFile() {
  std::FILE* const stream = std::tmpfile();
  if (stream == nullptr) return -1;
  const int file = fcntl(fileno(stream), F_DUPFD_CLOEXEC, 0);
  std::fclose(stream);
  return file;
}

}  // namespace

uint64_t ResidentMegabytes() { return PeakMegabytes(); }

fs::path OwnProgram() { return {}; }

// The thread that watches must take no signal that is meant for the others.
void DieWithParent(int signal) {
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  std::thread([signal, parent = getppid()] {
    while (getppid() == parent) std::this_thread::sleep_for(std::chrono::milliseconds(100));
    kill(getpid(), signal);
  }).detach();
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

bool IsOpenStream(const fs::path& path) { return path.parent_path() == kOwnStreams; }

void CopyAccessList(const fs::path& /*original*/, int /*file*/) {}

// The end of the input shows only once all before it is read.
Peer PeerOf(int socket) {
  pollfd watched = {socket, POLLIN, 0};
  if (poll(&watched, 1, 0) <= 0) return Peer::kMaySend;
  if ((watched.revents & (POLLHUP | POLLERR)) != 0) return Peer::kGone;
  char next = 0;
  return recv(socket, &next, 1, MSG_PEEK) == 0 ? Peer::kStoppedSending : Peer::kMaySend;
}

void MakeThreadsSmall() {}

void KeepFreedMemory() {}

#endif

std::optional<uint64_t> CgroupMegabytes(const std::string& root) {
  return TightestLimit(root, "memory", MegabytesOfGroup);
}

std::optional<uint64_t> CgroupCores(const std::string& root) {
  return TightestLimit(root, "cpu", CoresOfGroup);
}

uint64_t AvailableMegabytes() {
  static const uint64_t megabytes =
      std::min(PhysicalMegabytes(), CgroupMegabytes().value_or(UINT64_MAX));
  return megabytes;
}

uint32_t AvailableCores() { return std::min(PermittedCores(), CgroupCores().value_or(UINT64_MAX)); }

// The clock on the wall is everywhere, and the system itself keeps its limit on CPU time.
const char* WhyUnenforceable(const Limits& limits) {
  if (!limits.megabytes || PeakMegabytes() > 0 || ResidentMegabytes() > 0) return nullptr;
  return "a limit on memory cannot be kept: this system does not tell how much is in use";
}

std::optional<uint64_t> CpuSecondsLimit() {
  rlimit limit;
  if (getrlimit(RLIMIT_CPU, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur;
}

double ChargedCpuSeconds(pid_t process) {
  timespec time = {};
  if (const std::optional<clockid_t> clock = CpuClock(process)) clock_gettime(*clock, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

// If the hard limit equals the soft one, as after `ulimit -t`, SIGKILL comes with no SIGXCPU first.
bool IsAtCpuLimit(double cpu_seconds) {
  constexpr double kShare = 0.98;
  constexpr double kSpareSeconds = 0.2;
  const std::optional<uint64_t> limit = CpuSecondsLimit();
  return limit && cpu_seconds + kSpareSeconds >= *limit * kShare;
}

std::optional<pid_t> Spawn(std::vector<std::string> words, int input, int output,
                           bool is_isolated) {
  std::vector<char*> argv(words.size() + 1);
  for (size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  if (is_isolated) {
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
#ifdef NESTOR_LINUX  // Elsewhere, CloseOnExec has to do.
    posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
#endif
  }
  pid_t process = 0;
#ifdef __EMSCRIPTEN__
  const int error = ENOSYS;
#else
  const int error = posix_spawnp(&process, argv[0], &actions, nullptr, argv.data(), environ);
#endif
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? std::optional(process) : std::nullopt;
}

int NamelessFile(std::string_view bytes) {
  const int file = EmptyNamelessFile();
  if (file < 0 || pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes)) return file;
  close(file);
  return -1;
}

int CloseOnExec(int file) {
  fcntl(file, F_SETFD, FD_CLOEXEC);
  return file;
}

bool ReadRest(int file, std::string& bytes, size_t max_bytes) {
  std::array<char, 1 << 16> block;
  while (bytes.size() <= max_bytes) {
    const ssize_t count = read(file, block.data(), block.size());
    if (count > 0) bytes.append(block.data(), count);
    if (count == 0 || (count < 0 && errno != EINTR)) return count == 0;
  }
  return true;
}

std::string StreamPath(int number) { return absl::StrCat(kOwnStreams, "/", number); }

std::optional<int> OwnStream(const fs::path& path) {
  std::error_code ignored;
  const bool is_own = fs::equivalent(path.parent_path(), kOwnStreams, ignored) ||
                      fs::equivalent(path.parent_path(), "/proc/thread-self/fd", ignored);
  if (int number = 0; is_own && absl::SimpleAtoi(path.filename().native(), &number)) return number;
  return std::nullopt;
}

}  // namespace nestor

#include "nestor/prover/cli/watchdog.h"

#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>

#include "nestor/prover/cli/command.h"

namespace nestor::cli {
namespace {

constexpr timeval kTick = {.tv_sec = 0, .tv_usec = 10'000};

std::atomic<const Watchdog*> active = nullptr;

void SetTimer(timeval interval) {
  const itimerval timer = {interval, interval};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

Watchdog::Watchdog(const Limits& limits, const std::function<std::string(const Answer&)>& report)
    : budget_(limits),
      out_of_time_(report({.reason = kOutOfTime, .search_seconds = limits.seconds.value_or(0)})),
      out_of_memory_(report({.reason = kOutOfMemory})) {
  active = this;
  struct sigaction action = {};
  action.sa_handler = OnTick;
  action.sa_flags = SA_RESTART;
  sigaction(SIGALRM, &action, nullptr);
  SetTimer(kTick);
}

Watchdog::~Watchdog() {
  active = nullptr;
  SetTimer({});
}

void Watchdog::OnTick(int /*signal*/) {
  const Watchdog* const self = active;
  const int saved_errno = errno;
  const char* const reason = self != nullptr ? self->budget_.Exceeded() : nullptr;
  errno = saved_errno;
  if (reason == nullptr) return;
  const std::string& text = reason == &kOutOfTime[0] ? self->out_of_time_ : self->out_of_memory_;
  _exit(write(STDOUT_FILENO, text.data(), text.size()) < 0 ? kExitBadInput : kExitUnknown);
}

}  // namespace nestor::cli

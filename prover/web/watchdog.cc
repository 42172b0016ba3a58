// WebAssembly has no signals. Another thread, in package/nestor.js, watches the clock instead.
#include "nestor/prover/cli/watchdog.h"

#include <emscripten.h>

#include <cstdio>
#include <cstdlib>

#include "nestor/prover/cli/exit_code.h"

namespace nestor::cli {

// Zero seconds end the watch.
// clang-format off
EM_JS(void, Watch, (double seconds, const char* last_words), {
  Module["watch"](seconds, UTF8ToString(last_words));
});
// clang-format on

Watchdog::Watchdog(const Limits& limits, const Report& report)
    : budget_(limits), seconds_(limits.seconds.value_or(0)) {
  Reword(report);
}

void Watchdog::Reword(const Report& report) {
  out_of_time_ = report({.reason = kOutOfTime, .search_seconds = seconds_});
  out_of_memory_ = report({.reason = kOutOfMemory});
  if (seconds_ > 0) Watch(seconds_, out_of_time_.c_str());
}

void Watchdog::Look() const {
  const char* const reason = budget_.Exceeded();
  if (reason == nullptr) return;
  Watch(0, "");
  std::fputs((reason == &kOutOfTime[0] ? out_of_time_ : out_of_memory_).c_str(), stdout);
  std::exit(kExitUnknown);
}

Watchdog::~Watchdog() { Watch(0, ""); }

}  // namespace nestor::cli

#include "nestor/prover/cli/progress.h"

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/base/budget.h"
#include "nestor/prover/cli/terminal.h"
#include "nestor/prover/report/statistics.h"

namespace nestor::cli {

absl::StatusOr<Answer> ProveWithProgress(Problem problem, ProveOptions options,
                                         const Refresh& refresh) {
  const Stopwatch stopwatch;
  double next = kRefreshSeconds;
  const std::string logic = LogicName(options.logics());
  options.on_progress = [&](const Statistics& statistics) {
    const double now = stopwatch.Seconds();
    if (now < next) return;
    next = now + kRefreshSeconds;
    if (refresh) refresh(statistics, now);
    if (now < kQuietSeconds) return;
    ShowStatusLine(absl::StrFormat("%.0f s in %s%s", now, logic, BriefStatistics(statistics)));
  };
  const absl::Cleanup erase = [] { EraseStatusLine(); };
  return Prove(std::move(problem), options);
}

}  // namespace nestor::cli

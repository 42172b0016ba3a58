#include "nestor/prover/report/statistics.h"

#include <array>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/report/record.h"

namespace nestor {
namespace {

struct Counter {
  const char* name;
  uint64_t Statistics::*value;
  const char* meaning;
  bool shows_progress = false;
};

// All output goes by this table.
constexpr auto kCounters = std::to_array<Counter>({
    {"labels", &Statistics::labels, "components labelled by the SAT solver", true},
    {"reuses", &Statistics::reuses, "neighbours that were there already"},
    {"conflicts", &Statistics::conflicts, "in the SAT solver", true},
    {"layers", &Statistics::layers, "intuitionistic ones, failed or not", true},
    {"repeats", &Statistics::repeats, "goals witnessed by an open layer"},
    {"lemmas", &Statistics::lemmas, "learnt from a higher layer", true},
    {"turns", &Statistics::turns, "taken by a strategy"},
    {"worlds_ruled_out", &Statistics::worlds_ruled_out, "no counter-model is this small"},
    {"rounds", &Statistics::rounds, "of the search with axioms", true},
    {"instances", &Statistics::instances, "of axioms, learnt in those", true},
});

}  // namespace

std::string StatisticsText(const Answer& answer, const std::string& prefix) {
  std::string text =
      absl::StrFormat("%s%-16s %12.3f\n%s%-16s %12.3f\n", prefix, "search_seconds",
                      answer.search_seconds, prefix, "check_seconds", answer.check_seconds);
  for (const Counter& counter : kCounters) {
    absl::StrAppendFormat(&text, "%s%-16s %12d  %s\n", prefix, counter.name,
                          answer.statistics.*counter.value, counter.meaning);
  }
  return text;
}

std::string StatisticsJson(const Statistics& statistics) {
  Record record;
  for (const Counter& counter : kCounters)
    record.AddJson(counter.name, absl::StrCat(statistics.*counter.value));
  return record.Json();
}

std::string BriefStatistics(const Statistics& statistics) {
  std::string text;
  for (const Counter& counter : kCounters) {
    if (counter.shows_progress && statistics.*counter.value > 0)
      absl::StrAppend(&text, ", ", counter.name, " ", statistics.*counter.value);
  }
  return text;
}

}  // namespace nestor

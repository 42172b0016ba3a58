#include "benchmark/growth.h"

#include <cstdio>

#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "support/growing.h"

namespace nestor::bench {
namespace {

constexpr int kNestings = 1'000;
constexpr int kSiblings = 4'000;
constexpr int kLevels = 100'000;
constexpr int kAttempts = 3;

struct Shape {
  int size;
  const char* pattern;  // For test::Grown.
  const char* verdict;
  const char* option = "--logic=IKt";
};

constexpr Shape kShapes[] = {
    {kNestings, "|- {(F)[ [P]a |- }{]}", "invalid"},
    {kNestings, "|- a, {(F)[ |- }(F)[ [P]{[P]}a |- ]{]}", "valid"},
    {kNestings, "|- {(F)[ ~~a# |- a#, }b{]}", "invalid"},
    {kSiblings, "~~a |- {(F)[ c# |- d# ], }a", "invalid"},
    {kSiblings, "{<>(a# & ~~b#) & }c -> {<>b# | }d", "invalid"},
    {kSiblings, "{<>a# & }c -> p | ~p", "invalid"},
    {kSiblings, "{<>a# & }c -> p | ~p", "invalid", "--logic=IKtDB"},
    {kSiblings, "{<>a# & }c -> p | ~p", "invalid", "--logic=IS4"},
    {kSiblings, "{<>a# & }c -> p | ~p", "invalid", "--logic=IKt45"},
    {kSiblings, "{<m#>a & }c -> p | ~p", "invalid"},
    {kSiblings, "global c -> <>c; {<>a# & }c -> p | ~p", "invalid"},
    {kSiblings, "{[](a# | ~a#) | }p", "invalid"},
    {kSiblings, "{<>a# & }(<>p -> []q) -> [](p -> q)", "valid"},
    {kSiblings, "{((<>a# -> []b#) -> [](a# -> b#)) & }true", "valid"},
    {kSiblings, "|- {(F)[ ~~a# |- a# ], }p", "invalid"},
    {kSiblings, "|- {(F)[ (a# -> a# | b) -> <>c# & <>d# |- ], }p, ~p", "invalid"},
    {kSiblings, "{(<>(a# & ~a#) | <>b# & <>c# & <>d#) & }c -> p", "invalid"},
    {kSiblings, "{<>a# & }c -> <>b", "invalid", "--classical"},
    {kLevels, "{[]}p", "invalid"},
    {kLevels, "{[]}(p | ~p)", "invalid"},
    {kLevels, "{<>}p -> q | ~q", "invalid"},
    {kLevels, "{[]}(p & q) -> {[]}p", "valid"},
    {kLevels, "p -> {[]}{<P>}p", "valid"},
    {kLevels, "{a# -> }p | ~p", "invalid"},
    // Still quadratic: docs/benchmarks.md says why.
    {kSiblings, "{[]a# & <>b# & }c -> p", "invalid"},
    {kNestings, "{[]}(p & q) -> {[]}p", "valid", "--logic=IKtT"},
    {kSiblings, "{[]}(p | ~p)", "valid", "--classical"},
    {kSiblings, "{<>}true, {[]}[]false |-", "invalid"},
};

// The fastest of a few runs.
Timed MeasureShape(const Bench& bench, const Shape& shape, int size) {
  const std::string program = NESTOR_BIN_DIR "/nestor";
  const std::string path = bench.folder.Write("problem", test::Grown(shape.pattern, size));
  Timed best;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const Timed run = bench.timer.Run({program, "prove", "--quiet", shape.option, "--file", path},
                                      bench.timeout, bench.folder.Path("output"));
    if (attempt == 0 || run.seconds < best.seconds) best = run;
    if (!run.finished) break;
  }
  return best;
}

bool HasVerdict(const Timed& run) {
  return run.finished && !absl::StartsWith(run.output, "unknown");
}

}  // namespace

bool PrintGrowthTable(const Bench& bench) {
  absl::PrintF(
      "Braces repeat n times, and # counts. Each ratio is to a run at a tenth of n.\n\n"
      "| Problem | Option | n | Verdict | Seconds | Ratio | Peak MB | Ratio |\n"
      "| --- | --- | --- | --- | --- | --- | --- | --- |\n");
  bool all_right = true;
  for (const Shape& shape : kShapes) {
    const Timed small = MeasureShape(bench, shape, shape.size / 10);
    const Timed large = MeasureShape(bench, shape, shape.size);
    absl::PrintF("| `%s` | `%s` | %d | ", absl::StrReplaceAll(shape.pattern, {{"|", "\\|"}}),
                 shape.option, shape.size);
    const auto is_wrong = [&shape](const Timed& run) {
      return HasVerdict(run) && !absl::StartsWith(run.output, shape.verdict);
    };
    if (is_wrong(small) || is_wrong(large)) {
      all_right = false;
      absl::PrintF("WRONG | | | | |\n");
    } else if (!HasVerdict(small) || !HasVerdict(large)) {
      absl::PrintF("unknown | | | | |\n");
    } else {
      absl::PrintF("%s | %.3f | %.1f | %.0f | %.1f |\n", shape.verdict, large.seconds,
                   large.seconds / small.seconds, large.megabytes,
                   large.megabytes / small.megabytes);
    }
    std::fflush(stdout);
  }
  return all_right;
}

}  // namespace nestor::bench

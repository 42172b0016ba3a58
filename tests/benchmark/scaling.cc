#include "benchmark/scaling.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace nestor::bench {
namespace {

struct ReadingShape {
  const char* name;
  const char* before;  // Each is repeated, with %d standing for a count.
  const char* after;
};

// Each input ends in a stray bracket, so the run reads all of it and does nothing else.
constexpr ReadingShape kReadingShapes[] = {
    {"conjuncts", "p%d & ", ""},
    {"arrows", "p%d -> ", ""},
    {"boxes and parentheses", "[](p%d | ", ")"},
    {"TPTP axioms", "fof(a, axiom, p%d => q).\n", ""},
};

}  // namespace

std::string ReadingTable(const Bench& bench) {
  std::string table =
      "| Input | Parts | MB of text | Seconds | Peak MB |\n| --- | --- | --- | --- | --- |\n";
  for (const auto& [name, before, after] : kReadingShapes) {
    for (const int parts : {3'000, 30'000, 300'000}) {
      std::string text;
      const auto format = absl::ParsedFormat<'d'>::New(before);
      for (int i = 0; i < parts; ++i) absl::StrAppendFormat(&text, *format, i);
      text += "q";
      for (int i = 0; i < parts; ++i) text += after;
      const std::string path = bench.folder.Write("problem", text + ")");
      Timed best;
      for (int attempt = 0; attempt < 5; ++attempt) {
        const Timed run = bench.timer.Run({NESTOR_BIN_DIR "/nestor", "prove", "--file", path},
                                          bench.timeout, bench.folder.Path("output"));
        if (attempt == 0 || run.seconds < best.seconds) best = run;
      }
      absl::StrAppendFormat(&table, "| %s | %d | %.2f | %.3f | %.0f |\n", name, parts,
                            text.size() / 1048576.0, best.seconds, best.megabytes);
    }
  }
  return table;
}

}  // namespace nestor::bench

#include <filesystem>

#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "benchmark/families.h"
#include "benchmark/hostile.h"
#include "benchmark/report.h"
#include "benchmark/scaling.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/command.h"

namespace nestor::bench {
namespace {

constexpr double kFamilyTimeout = 2;
constexpr double kOtherTimeout = 5;
constexpr double kHostileTimeout = 300;

// Runs the contenders in turn on each problem. A family stops at its first time-out. Returns the
// number of wrong verdicts.
int RunSet(const std::vector<Entry>& entries, const std::vector<Contender>& contenders,
           SetResults& set) {
  int wrong = 0;
  std::map<std::string, int> place_in_family;
  for (const Contender& contender : contenders) set.series.push_back({contender.name});
  for (const Entry& entry : entries) {
    const int place = place_in_family[entry.family]++;
    for (size_t i = 0; i < contenders.size(); ++i) {
      Series& series = set.series[i];
      const bool stopped = series.stopped_at.contains(entry.family);
      const std::optional<Result> result = stopped ? Result{} : contenders[i].run(entry);
      if (!result) continue;
      ++series.offered;
      if (result->verdict == Verdict::kUnknown) {
        if (!entry.family.empty()) series.stopped_at.emplace(entry.family, place);
      } else if (result->expected.value_or(result->verdict) != result->verdict) {
        absl::PrintF("WRONG: %s says that %s is %s\n", series.contender, entry.name,
                     VerdictName(result->verdict));
        ++wrong;
      } else {
        series.solved[entry.name] = *result;
      }
    }
  }
  std::erase_if(set.series, [](const Series& series) { return series.offered == 0; });
  return wrong;
}

absl::StatusOr<std::vector<Contender>> Contenders(const Bench& bench,
                                                  const cli::Arguments& arguments, bool is_lwb) {
  std::vector<Contender> contenders;
  const std::vector<std::string> forms = absl::StrSplit(
      arguments.Get("forms").value_or(is_lwb ? "direct,negative,zigzag" : "direct"), ',');
  for (const std::string& form : forms) {
    if (form != "direct" && form != "negative" && form != "zigzag")
      return absl::InvalidArgumentError("unknown form '" + form + "'");
    contenders.push_back(Nestor(bench, form));
  }
  if (const auto path = arguments.Get("intuitr")) contenders.push_back(IntuitR(bench, *path));
  if (const auto path = arguments.Get("cegarbox")) contenders.push_back(CegarBox(bench, *path));
  if (const auto path = arguments.Get("minisat"); path && arguments.operands().empty())
    contenders.push_back(MiniSat(bench, *path));
  return contenders;
}

absl::StatusOr<cli::ExitCode> Run(const cli::Arguments& arguments) {
  const Timer timer;
  const test::TempDir folder;
  NESTOR_ASSIGN_OR_RETURN(const std::optional<double> timeout, arguments.PositiveNumber("timeout"));
  if (arguments.Has("reading")) {
    absl::PrintF("%s", ReadingTable({timer, folder, timeout.value_or(kOtherTimeout)}));
    return cli::kExitSuccess;
  }
  if (arguments.Has("hostile")) {
    PrintHostileTable({timer, folder, timeout.value_or(kHostileTimeout)});
    return cli::kExitSuccess;
  }
  std::vector<SetResults> sets;
  int wrong = 0;
  for (const std::string& path :
       arguments.operands().empty() ? std::vector<std::string>{""} : arguments.operands()) {
    NESTOR_ASSIGN_OR_RETURN(const std::vector<Entry> entries, !path.empty() ? Collect(path)
                                                              : arguments.Has("minisat")
                                                                  ? ClauseFamilies()
                                                                  : TenseFamilies());
    if (entries.empty()) return absl::InvalidArgumentError("no problems in " + path);
    for (const Entry& entry : entries) NESTOR_RETURN_IF_ERROR(entry.error);
    const Bench bench = {
        timer, folder,
        timeout.value_or(entries[0].family.empty() ? kOtherTimeout : kFamilyTimeout)};
    NESTOR_ASSIGN_OR_RETURN(const auto contenders,
                            Contenders(bench, arguments, entries[0].implied_logic.has_value()));
    const std::string name =
        path.empty() ? "built-in" : std::filesystem::canonical(path).filename().string();
    SetResults& set =
        sets.emplace_back(SetResults{absl::StrFormat("%s at %g s", name, bench.timeout)});
    wrong += RunSet(entries, contenders, set);
    absl::PrintF("%s", Table(set));
    std::fflush(stdout);
  }
  if (const auto path = arguments.Get("plot")) {
    NESTOR_RETURN_IF_ERROR(WriteFileAtomically(*path, Plot(sets, timeout.value_or(kOtherTimeout))));
  }
  return wrong == 0 ? cli::kExitSuccess : cli::kExitFailure;
}

}  // namespace
}  // namespace nestor::bench

int main(int argc, char** argv) {
  using nestor::cli::Command;
  const Command command = {
      .name = "nestor-bench",
      .operands = "[PATH]...",
      .description =
          R"(Times whole runs of nestor, with the certificate checked and written, on each
folder, LWB family or list. With no PATH it runs families of its own. A family
stops at its first time-out. The exit status is 1 if a verdict is wrong.
)",
      .options =
          {{"timeout", "SECONDS", "For each problem. By default 2 in families and 5 elsewhere."},
           {"forms", "LIST", "Of direct, negative, zigzag. By default all for LWB, else direct."},
           {"intuitr", "PATH", "Also run this intuitR on TPTP files."},
           {"cegarbox", "PATH", "Also run this CEGARBox++ (kaleidoscope) on LWB families."},
           {"minisat", "PATH", "With no PATH operand: run sets of clauses, beside this MiniSat."},
           {"plot", "PATH", "Write problems solved against time, as SVG."},
           {"reading", nullptr, "Measure how reading scales, instead."},
           {"hostile", nullptr, "Measure checking and showing of costly certificates, instead."}},
      .examples = "  nestor-bench\n  nestor-bench --plot solved.svg tests/data/large.tsv\n",
      .run = nestor::bench::Run,
  };
  return nestor::cli::Main("nestor-bench", [&] {
    return nestor::cli::RunCommand("", command, {argv, argv + argc});
  });
}

#include <filesystem>
#include <map>

#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "benchmark/families.h"
#include "benchmark/hostile.h"
#include "benchmark/report.h"
#include "benchmark/scaling.h"
#include "benchmark/sets.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/command.h"

namespace nestor::bench {
namespace {

constexpr double kFamilyTimeout = 2;
constexpr double kOtherTimeout = 5;
constexpr double kHostileTimeout = 300;

// Runs the contenders in turn on each problem. A family stops at its first time-out. Returns the
// number of wrong verdicts. Where no answer is known, the first verdict stands for it, and Nestor's
// are certified.
int RunSet(const std::vector<Entry>& entries, const std::vector<Contender>& contenders,
           SetResults& set) {
  int wrong = 0;
  std::map<std::string, int> place_in_family;
  for (const Contender& contender : contenders) set.series.push_back({contender.name});
  for (const Entry& entry : entries) {
    const int place = place_in_family[entry.family]++;
    std::map<Question, Verdict> first_verdicts;
    for (size_t i = 0; i < contenders.size(); ++i) {
      Series& series = set.series[i];
      const bool stopped = series.stopped_at.contains(entry.family);
      const std::optional<Result> result = stopped ? Result{} : contenders[i].run(entry);
      if (!result) continue;
      ++series.offered;
      if (result->verdict == Verdict::kUnknown) {
        if (!entry.family.empty()) series.stopped_at.emplace(entry.family, place);
        continue;
      }
      const Verdict first = first_verdicts.emplace(result->question, result->verdict).first->second;
      if (result->expected.value_or(first) != result->verdict) {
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
    if (form != "direct" && form != "classical" && form != "negative" && form != "zigzag" &&
        form != "stable")
      return absl::InvalidArgumentError("unknown form '" + form + "'");
    contenders.push_back(Nestor(bench, form, "Nestor", NESTOR_BIN_DIR "/nestor"));
  }
  if (const auto path = arguments.Get("intuitr")) contenders.push_back(IntuitR(bench, *path));
  if (const auto path = arguments.Get("cegarbox")) contenders.push_back(CegarBox(bench, *path));
  if (const auto path = arguments.Get("minisat"); path && arguments.operands().empty())
    contenders.push_back(MiniSat(bench, *path));
  if (const auto path = arguments.Get("baseline")) {
    for (const std::string& form : forms)
      contenders.push_back(Nestor(bench, form, "Baseline", *path));
  }
  return contenders;
}

// The parts that get a table each, by what is added to the set's name.
std::map<std::string, std::vector<Entry>> Split(std::vector<Entry> entries, const std::string& by) {
  std::map<std::string, std::vector<Entry>> parts;
  for (Entry& entry : entries) {
    const size_t slash = entry.name.find('/');
    std::string part;
    if (by == "logic") part = ", " + LogicName(LogicsOf(entry));
    if (by == "folder" && slash != std::string::npos) part = "/" + entry.name.substr(0, slash);
    parts[part].push_back(std::move(entry));
  }
  return parts;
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
  NESTOR_ASSIGN_OR_RETURN(const std::optional<uint32_t> step, arguments.PositiveInteger("every"));
  NESTOR_ASSIGN_OR_RETURN(const std::string by, arguments.Choice("by", {"set", "folder", "logic"}));
  std::optional<Logic> logic;
  if (const auto name = arguments.Get("logic")) {
    NESTOR_ASSIGN_OR_RETURN(logic, ParseLogic(*name));
  }
  std::vector<SetResults> sets;
  int wrong = 0;
  for (const std::string& path :
       arguments.operands().empty() ? std::vector<std::string>{""} : arguments.operands()) {
    NESTOR_ASSIGN_OR_RETURN(std::vector<Entry> entries,
                            !path.empty()              ? LoadSet(path, step.value_or(1))
                            : arguments.Has("minisat") ? ClauseFamilies()
                                                       : TenseFamilies());
    if (entries.empty()) return absl::InvalidArgumentError("no problems in " + path);
    for (Entry& entry : entries) {
      if (logic) MoveToLogic(entry, *logic);
    }
    const Bench bench = {
        timer, folder,
        timeout.value_or(entries[0].family.empty() ? kOtherTimeout : kFamilyTimeout)};
    NESTOR_ASSIGN_OR_RETURN(
        const auto contenders,
        Contenders(bench, arguments, entries[0].implied_logic && !entries[0].implies_classical));
    const std::string name =
        path.empty() ? "built-in" : std::filesystem::canonical(path).filename().string();
    for (const auto& [part, members] : Split(std::move(entries), by)) {
      SetResults& set =
          sets.emplace_back(SetResults{absl::StrFormat("%s%s at %g s", name, part, bench.timeout)});
      wrong += RunSet(members, contenders, set);
      absl::PrintF("%s", Table(set));
      std::fflush(stdout);
    }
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
stops at its first time-out. The files of MQBF and 3CNF ask for satisfiability,
so their negations are decided, classically. The exit status is 1 if a verdict
is wrong, or if two programs disagree.
)",
      .options =
          {{"timeout", "SECONDS", "For each problem. By default 2 in families and 5 elsewhere."},
           {"forms", "LIST", "Of direct, classical, negative, zigzag and stable."},
           {"logic", "NAME", "Pose every problem in this logic, not in its own."},
           {"every", "N", "Run only every N-th problem of each PATH, from the first."},
           {"by", "WHAT", "A table for each set (default), folder or logic."},
           {"baseline", "PATH", "Also run this other nestor, in each form."},
           {"intuitr", "PATH", "Also run this intuitR on TPTP files."},
           {"cegarbox", "PATH", "Also run this CEGARBox++ (kaleidoscope) on classical problems."},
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

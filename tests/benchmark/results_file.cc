#include "benchmark/results_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cmath>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"

namespace nestor::bench {
namespace {

// `row` counts within one run of a series, so 1 tells where a later run starts.
constexpr const char* kHeader =
    "set\ttimeout\tprogram\tform\tlogic\trow\tproblem\toutcome\tseconds\tmegabytes\n";
enum Column {
  kSet,
  kTimeout,
  kProgram,
  kForm,
  kLogic,
  kRow,
  kProblem,
  kOutcome,
  kSeconds,
  kMegabytes
};
constexpr size_t kMaxBytes = size_t{1} << 30;

struct Outcome {
  const char* name;
  std::map<std::string, Result> Series::*problems;
};
constexpr std::array<Outcome, 3> kOutcomes = {
    {{"solved", &Series::solved}, {"wrong", &Series::wrong}, {"unsolved", &Series::unsolved}}};

std::string Cell(const std::string& name) {
  return absl::StrReplaceAll(name, {{"\t", " "}, {"\n", " "}});
}

std::string Rows(const SetResults& set) {
  std::string text;
  for (const Series& series : set.series) {
    int row = 0;
    for (const Outcome& outcome : kOutcomes) {
      for (const auto& [problem, result] : series.*outcome.problems) {
        absl::StrAppendFormat(&text, "%s\t%g\t%s\t%s\t%s\t%d\t%s\t%s\t%.6f\t%.1f\n", Cell(set.name),
                              set.timeout, series.label.program, series.label.form,
                              series.label.logic, ++row, Cell(problem), outcome.name,
                              result.run.seconds, result.run.megabytes);
      }
    }
  }
  return text;
}

using SeriesBySet = std::map<std::pair<std::string, double>, std::map<Label, Series>>;

bool ReadAmount(const std::string& cell, double& amount) {
  return absl::SimpleAtod(cell, &amount) && std::isfinite(amount) && amount >= 0;
}

bool ReadRow(absl::string_view line, SeriesBySet& sets) {
  const std::vector<std::string> cells = absl::StrSplit(line, '\t');
  double timeout = 0;
  Result result;
  if (cells.size() != kMegabytes + 1 || !ReadAmount(cells[kTimeout], timeout) ||
      !ReadAmount(cells[kSeconds], result.run.seconds) ||
      !ReadAmount(cells[kMegabytes], result.run.megabytes)) {
    return false;
  }
  const Label label = {cells[kProgram], cells[kForm], cells[kLogic]};
  Series& series = sets[{cells[kSet], timeout}][label];
  if (cells[kRow] == "1" || series.offered() == 0) series = {label};
  for (const Outcome& outcome : kOutcomes) {
    if (cells[kOutcome] != outcome.name) continue;
    (series.*outcome.problems)[cells[kProblem]] = result;
    return true;
  }
  return false;
}

}  // namespace

absl::Status AppendResults(const std::string& path, const SetResults& set) {
  const int file = open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (file < 0) return absl::ErrnoToStatus(errno, "cannot write " + path);
  const absl::Cleanup closer = [file] { close(file); };
  if (flock(file, LOCK_EX) != 0) return absl::ErrnoToStatus(errno, "cannot lock " + path);
  std::string start(std::string_view(kHeader).size(), '\0');
  const bool is_new = read(file, start.data(), start.size()) == 0;
  if (!is_new && start != kHeader)
    return absl::InvalidArgumentError(path + " is not a results file of nestor-bench");
  const std::string text = (is_new ? kHeader : "") + Rows(set);
  if (write(file, text.data(), text.size()) != std::ssize(text))
    return absl::DataLossError("cannot write all results to " + path);
  return absl::OkStatus();
}

absl::StatusOr<std::vector<SetResults>> ReadResults(const std::string& path) {
  NESTOR_ASSIGN_OR_RETURN(const std::string text, ReadFile(path, kMaxBytes));
  if (!text.starts_with(kHeader))
    return absl::InvalidArgumentError(path + " is not a results file of nestor-bench");
  const std::vector<absl::string_view> lines = absl::StrSplit(text, '\n');
  SeriesBySet by_set;
  for (size_t i = 1; i < lines.size(); ++i) {
    if (!lines[i].empty() && !ReadRow(lines[i], by_set))
      return absl::InvalidArgumentError(
          absl::StrFormat("%s:%d: not a row of results", path, i + 1));
  }
  std::vector<SetResults> sets;
  for (auto& [key, by_label] : by_set) {
    SetResults& set = sets.emplace_back(SetResults{key.first, key.second});
    for (auto& [label, series] : by_label) set.series.push_back(std::move(series));
  }
  return sets;
}

}  // namespace nestor::bench

#include "nestor/prover/cli/job.h"

#include <array>
#include <filesystem>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/base/digest.h"
#include "nestor/prover/syntax/unicode.h"

namespace nestor::cli {
namespace {

constexpr size_t kMaxFileNameBytes = 80;

// Has no separator, and starts with neither a dot nor a dash.
std::string SafeFileName(const std::string& name) {
  std::string safe = name.substr(0, kMaxFileNameBytes);
  for (size_t i = 0; i < safe.size(); ++i) {
    const bool is_inner_mark =
        i > 0 && (safe[i] == '-' || safe[i] == '+' || (safe[i] == '.' && safe[i - 1] != '.'));
    if (!absl::ascii_isalnum(safe[i]) && !is_inner_mark) safe[i] = '_';
  }
  return safe;
}

std::string Hex(const std::string& text) { return absl::StrFormat("%012x", Digest(text) >> 16); }

Job MakeJob(Entry entry, ProveOptions options, bool logic_was_given) {
  if (entry.logic || !logic_was_given)
    options.logic = entry.logic.value_or(entry.implied_logic.value_or(options.logic));
  std::optional<Verdict> expected = options.classical ? entry.expected_classically : entry.expected;
  // What an LWB family's title says holds for its own logic.
  if (entry.implied_logic.value_or(options.logic) != options.logic) expected.reset();
  return {std::move(entry), options, expected};
}

RowStatus StatusOf(const Job& job, const absl::StatusOr<Answer>& answer) {
  if (!answer.ok())
    return absl::IsInternal(answer.status()) ? RowStatus::kFault : RowStatus::kError;
  if (answer->verdict == Verdict::kUnknown) return RowStatus::kUnknown;
  return job.expected.value_or(answer->verdict) == answer->verdict ? RowStatus::kOk
                                                                   : RowStatus::kMismatch;
}

}  // namespace

std::string RowStatusName(RowStatus status) {
  constexpr std::array<const char*, 5> kNames = {"ok", "unknown", "mismatch", "error", "fault"};
  return kNames[static_cast<size_t>(status)];
}

std::vector<Job> MakeJobs(std::vector<Entry> entries, const ProveOptions& options,
                          bool logic_was_given, bool keep_certificates) {
  std::vector<Job> jobs;
  absl::flat_hash_map<std::string, std::string> real_paths;
  absl::flat_hash_map<std::string, int> namesakes;
  for (Entry& entry : entries) {
    Job& job = jobs.emplace_back(MakeJob(std::move(entry), options, logic_was_given));
    const auto [real_path, is_new] = real_paths.try_emplace(job.entry.path);
    if (std::error_code ignored; is_new)
      real_path->second = std::filesystem::weakly_canonical(job.entry.path, ignored);
    const std::string logic = LogicName(job.options.logic);
    const std::string place =
        absl::StrCat(real_path->second, "\n", job.entry.name, "\n", logic, options.classical);
    job.id = Hex(absl::StrCat(place, "\n", namesakes[place]++));

    const std::string task = absl::StrCat(
        job.entry.text ? Digest(*job.entry.text) : job.entry.file_digest, " ",
        VerdictName(job.expected.value_or(Verdict::kUnknown)), static_cast<int>(options.engine),
        options.cut_free, static_cast<int>(options.model_size));
    job.key = absl::StrCat("k", job.id, "-", Hex(task));
    job.key_if_unknown =
        absl::StrCat("k", job.id, "-",
                     Hex(absl::StrCat(task, " ", options.limits.seconds.value_or(0), " ",
                                      options.limits.megabytes.value_or(0))));
    if (keep_certificates)
      job.certificate = absl::StrCat("certificates/", SafeFileName(job.entry.name), ".", logic, ".",
                                     job.id, ".pb");
  }
  return jobs;
}

Record RowOf(const Job& job, const absl::StatusOr<Answer>& answer) {
  const RowStatus status = StatusOf(job, answer);
  const bool is_decided = status == RowStatus::kOk || status == RowStatus::kMismatch;
  const absl::string_view error = answer.status().message();
  Record row;
  row.AddText("name", job.entry.name);
  row.AddText("logic", LogicName(job.options.logic));
  row.AddText("expected", job.expected ? VerdictName(*job.expected) : "");
  row.AddText("verdict", answer.ok() ? VerdictName(answer->verdict) : "error");
  row.AddText("status", RowStatusName(status));
  const Answer none;
  row.AddFigures(answer.ok() ? *answer : none);
  row.AddText("certificate", is_decided ? job.certificate : "");
  std::string message =
      answer.ok() ? answer->reason : std::string(error.substr(0, error.find('\n')));
  if (message.empty() && !IsUtf8(job.entry.name))
    message = "the name is not UTF-8, so ? stands for some of its bytes";
  if (answer.ok() && answer->is_minimal == false) message = "the model may not be minimal";
  row.AddText("message", message);
  row.AddText("key", is_decided ? job.key : job.key_if_unknown);
  return row;
}

}  // namespace nestor::cli

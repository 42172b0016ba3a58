#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "nestor/prover/base/error.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/classification.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/cli/progress.h"
#include "nestor/prover/cli/watchdog.h"
#include "nestor/prover/question/question.h"
#include "nestor/prover/report/record.h"

namespace nestor::cli {
namespace {

// Prints the rows of text in order, each once it and those before it are decided.
class Rows {
 public:
  Rows(const Classification& classification, bool json)
      : classification_(classification), json_(json) {}

  absl::Status PrintDecided() {
    const std::vector<Logic>& logics = classification_.logics();
    while (!json_ && printed_ < logics.size() &&
           classification_.In(logics[printed_]) != Verdict::kUnknown) {
      absl::PrintF("%s", Text(logics[printed_++]));
    }
    return FlushOutput();
  }

  // All that is still to be printed, if no more is decided.
  std::string Ending(const std::vector<Note>& notes) const {
    const std::vector<Logic>& logics = classification_.logics();
    if (!json_) {
      const std::vector<std::string> weakest = classification_.WeakestNames();
      std::string text;
      for (size_t i = printed_; i < logics.size(); ++i) text += Text(logics[i]);
      return absl::StrCat(text, "weakest", classification_.IsComplete() ? "" : " known", ": ",
                          weakest.empty() ? "none" : absl::StrJoin(weakest, ", "), "\n");
    }
    Record record;
    classification_.AddTo(record);
    if (!notes.empty()) record.AddNotes(notes);
    return record.Json() + "\n";
  }

 private:
  std::string Text(Logic logic) const {
    return absl::StrFormat("%-6s %s\n", LogicName(logic), VerdictName(classification_.In(logic)));
  }

  const Classification& classification_;
  const bool json_;
  size_t printed_ = 0;
};

absl::StatusOr<ExitCode> RunClassify(const Arguments& arguments) {
  NESTOR_ASSIGN_OR_RETURN(Settings settings, SettingsFrom(arguments));
  settings.logic_source = LogicSource::kEveryLogic;
  NESTOR_ASSIGN_OR_RETURN(const std::string format, arguments.Choice("format", {"text", "json"}));
  const bool is_cube = arguments.Has("cube");
  if (is_cube && settings.options.engine == Engine::kReference)
    return absl::Status(kBadUsage, "--engine reference is for the paper's logics, not for --cube");
  Classification classification(is_cube ? std::vector(kModalCube.begin(), kModalCube.end())
                                        : std::vector(kAllLogics.begin(), kAllLogics.end()));
  Rows rows(classification, format == "json");
  Input input;
  const auto ending = [&](const Answer& /*unknown*/) { return rows.Ending(input.notes); };
  {
    const Watchdog watchdog(kOnlySystemLimits, ending);
    NESTOR_ASSIGN_OR_RETURN(input, InputFrom(arguments, settings));
  }
  for (const Logic logic : classification.InOrderOfTrying()) {
    if (classification.In(logic) != Verdict::kUnknown) continue;
    input.options.logic = logic;
    {
      const Watchdog watchdog(kOnlySystemLimits, ending);
      NESTOR_ASSIGN_OR_RETURN(const Answer answer, ProveWithProgress(input.problem, input.options));
      classification.Add(answer);
    }
    NESTOR_RETURN_IF_ERROR(rows.PrintDecided());
  }
  absl::PrintF("%s", ending({}));
  return classification.IsComplete() ? kExitSuccess : kExitUnknown;
}

}  // namespace

Command ClassifyCommand() {
  return {
      .name = "classify",
      .summary = "Decide a problem in six logics, or in all fifteen",
      .operands = "(PROBLEM | --file PATH)",
      .description =
          R"(Prints the problem's checked verdict in each of the paper's six logics, and the weakest
ones that prove it. All modalities get the same conditions. The limits apply to each
logic. The exit status is 0, or 3 if a verdict is unknown, or 2 for bad input.
)",
      .options = {kFileOption,
                  kInstanceOption,
                  {"cube", nullptr, "Also the nine logics with the condition 4 or 5."},
                  kGlobalOption,
                  kNotationOption,
                  kStrictNotesOption,
                  kEngineOption,
                  kClassicalOption,
                  kIntuitionisticOption,
                  kTimeoutOption,
                  kMemoryOption,
                  {"format", "FORMAT", "text (default) or json."}},
      .examples = R"(  nestor classify '[]p -> <>p'
  nestor classify --cube '[]p -> [][]p'
  nestor classify --format json '<P>true'
)",
      .run = RunClassify,
  };
}

}  // namespace nestor::cli

#include <map>

#include "absl/algorithm/container.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/cli/record.h"

namespace nestor::cli {
namespace {

// The logics that prove the problem, less those that extend another such.
std::vector<std::string> Weakest(const std::map<Logic, Verdict>& verdicts) {
  std::vector<std::string> weakest;
  for (const Logic logic : kAllLogics) {
    const auto is_weaker_proof = [&](Logic other) {
      return other != logic && Extends(logic, other) && verdicts.at(other) == Verdict::kValid;
    };
    if (verdicts.at(logic) == Verdict::kValid && absl::c_none_of(kAllLogics, is_weaker_proof))
      weakest.push_back(LogicName(logic));
  }
  return weakest;
}

absl::StatusOr<ExitCode> RunClassify(const Arguments& arguments) {
  NESTOR_ASSIGN_OR_RETURN(ProveOptions options, ProveOptionsFrom(arguments));
  NESTOR_ASSIGN_OR_RETURN(const std::string format, arguments.Choice("format", {"text", "json"}));
  NESTOR_ASSIGN_OR_RETURN(const Problem problem, ProblemFrom(arguments));
  std::map<Logic, Verdict> verdicts;
  Record record;
  bool is_complete = true;
  for (const Logic logic : kAllLogics) {
    options.logic = logic;
    NESTOR_ASSIGN_OR_RETURN(const Answer answer, Prove(problem, options));
    verdicts[logic] = answer.verdict;
    is_complete &= answer.verdict != Verdict::kUnknown;
    record.AddText(LogicName(logic), VerdictName(answer.verdict));
    if (format == "text") absl::PrintF("%-6s %s\n", LogicName(logic), VerdictName(answer.verdict));
  }
  const std::vector<std::string> weakest = Weakest(verdicts);
  if (format == "text") {
    absl::PrintF("weakest%s: %s\n", is_complete ? "" : " known",
                 weakest.empty() ? "none" : absl::StrJoin(weakest, ", "));
  } else {
    record.AddJson("weakest",
                   weakest.empty() ? "[]" : "[\"" + absl::StrJoin(weakest, "\", \"") + "\"]");
    absl::PrintF("%s\n", record.Json());
  }
  return is_complete ? kExitSuccess : kExitUnknown;
}

}  // namespace

Command ClassifyCommand() {
  return {
      .name = "classify",
      .summary = "Decide a problem in all six logics",
      .operands = "(PROBLEM | --file PATH)",
      .description =
          R"(Prints the problem's checked verdict in each of the six logics, and the weakest ones that
prove it. The limits apply to each logic. The exit status is 0, or 3 if a verdict is
unknown, or 2 for bad input.
)",
      .options = {kFileOption,
                  kInstanceOption,
                  kEngineOption,
                  kClassicalOption,
                  kTimeoutOption,
                  kMemoryOption,
                  {"format", "FORMAT", "text (default) or json."}},
      .examples = R"(  nestor classify '[]p -> <>p'
  nestor classify --format json '<P>true'
)",
      .run = RunClassify,
  };
}

}  // namespace nestor::cli

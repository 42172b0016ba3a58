#include "nestor/prover/report.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/logic/negative_translation.h"
#include "nestor/prover/reference/scope.h"
#include "nestor/prover/report/json.h"
#include "nestor/prover/report/statistics.h"
#include "nestor/prover/report/szs.h"
#include "nestor/prover/syntax/printer.h"

namespace nestor {
namespace {

std::string ClassificationText(const Reply& reply) {
  std::string text;
  bool is_complete = true;
  for (const auto& [logic, verdict] : reply.verdicts) {
    absl::StrAppendFormat(&text, "%-6s %s\n", LogicName(logic), VerdictName(verdict));
    is_complete &= verdict != Verdict::kUnknown;
  }
  const std::vector<std::string> weakest = WeakestNames(reply);
  return absl::StrCat(text, "weakest", is_complete ? "" : " known", ": ",
                      weakest.empty() ? "none" : absl::StrJoin(weakest, ", "), "\n");
}

absl::StatusOr<std::string> AnswerText(const Reply& reply, const ReportOptions& options) {
  const Answer& answer = reply.answer;
  std::string text = VerdictName(answer.verdict) + "\n";
  if (options.quiet) return text;
  if (answer.is_minimal) {
    text +=
        *answer.is_minimal
            ? "No counter-model has fewer worlds.\n"
            : "Time or memory ran out before it was sure that no counter-model has fewer worlds.\n";
  }
  if (answer.evidence && reply.options.classical) {
    const Printer printer(answer.problem.formulas, Notation::kAscii, options.display.convention);
    text += "Certified, as its negative translation: " +
            printer.PrintProblem(answer.problem.sequent, answer.problem.globals) + "\n";
  }
  NESTOR_ASSIGN_OR_RETURN(const std::string evidence, RenderBriefly(answer, options.display));
  return text + evidence;
}

}  // namespace

absl::StatusOr<std::string> Report(const Reply& reply, const ReportOptions& options) {
  if (options.format == ReportFormat::kJson) return JsonOf(reply, options.statistics).Json() + "\n";
  if (!reply.verdicts.empty()) return ClassificationText(reply);
  const bool is_szs = options.format == ReportFormat::kSzs;
  absl::StatusOr<std::string> text =
      is_szs ? SzsReport(reply.answer, options.name, reply.has_conjecture, !options.quiet)
             : AnswerText(reply, options);
  if (text.ok() && options.statistics) *text += StatisticsText(reply.answer, is_szs ? "% " : "");
  return text;
}

absl::StatusOr<std::string> ReportTrace(const Reply& read, const RenderOptions& options) {
  const Problem& problem = read.answer.problem;
  NESTOR_RETURN_IF_ERROR(reference::CheckIsInThePaper(problem, read.options.logics(), "trace"));
  return RenderTrace(read.options.classical ? NegativeTranslation(problem) : problem,
                     read.options.logic, options);
}

}  // namespace nestor

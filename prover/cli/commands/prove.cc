#include <filesystem>
#include <utility>

#include "absl/strings/str_format.h"
#include "nestor/prover/base/error.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/cli/display.h"
#include "nestor/prover/cli/json_report.h"
#include "nestor/prover/cli/progress.h"
#include "nestor/prover/cli/watchdog.h"
#include "nestor/prover/question/question.h"
#include "nestor/prover/report/statistics.h"
#include "nestor/prover/report/szs.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::cli {
namespace {

std::string ProblemName(const Arguments& arguments) {
  const std::string path = arguments.Get("file").value_or("-");
  return path == "-" ? "input" : Excerpt(std::filesystem::path(path).stem().native(), path.size());
}

absl::StatusOr<std::string> TextReport(const Answer& answer, const Input& input,
                                       const Arguments& arguments) {
  std::string text = VerdictName(answer.verdict) + "\n";
  if (arguments.Has("quiet")) return text;
  if (answer.is_minimal) {
    text +=
        *answer.is_minimal
            ? "No counter-model has fewer worlds.\n"
            : "Time or memory ran out before it was sure that no counter-model has fewer worlds.\n";
  }
  NESTOR_ASSIGN_OR_RETURN(const RenderOptions display, TextOptionsFrom(arguments));
  if (answer.evidence && input.options.classical) {
    const Printer printer(answer.problem.formulas, Notation::kAscii, display.convention);
    text += "Certified, as its negative translation: " +
            printer.PrintProblem(answer.problem.sequent, answer.problem.globals) + "\n";
  }
  NESTOR_ASSIGN_OR_RETURN(const std::string evidence, RenderBriefly(answer, display));
  return text + evidence;
}

absl::StatusOr<std::string> Report(const Answer& answer, const Input& input,
                                   const Arguments& arguments) {
  const std::optional<std::string> format = arguments.Get("format");
  if (format == "json") return JsonReport(answer, input, arguments.Has("stats")).Json() + "\n";
  const bool is_szs = format == "szs";
  absl::StatusOr<std::string> text =
      is_szs
          ? SzsReport(answer, ProblemName(arguments), input.has_conjecture, !arguments.Has("quiet"))
          : TextReport(answer, input, arguments);
  if (text.ok() && arguments.Has("stats")) *text += StatisticsText(answer, is_szs ? "% " : "");
  return text;
}

Watchdog::Report UnknownReport(const Input& input, const Arguments& arguments) {
  return [&](const Answer& unknown) { return *Report(unknown, input, arguments); };
}

// The watchdog cannot word a report when it strikes, so it is kept up with the search.
absl::StatusOr<Answer> ProveWatched(Input& input, const Arguments& arguments, Watchdog& watchdog) {
  watchdog.Reword(UnknownReport(input, arguments));
  const auto refresh = [&](const Statistics& statistics, double seconds) {
    watchdog.Reword([&](Answer unknown) {
      unknown.statistics = statistics;
      unknown.search_seconds = std::max(unknown.search_seconds, seconds);
      return *Report(unknown, input, arguments);
    });
  };
  return ProveWithProgress(std::move(input.problem), input.options, refresh);
}

// Leaves the problem's options and notes in `input`.
absl::StatusOr<Answer> ReadAndProve(const Arguments& arguments, const Settings& settings,
                                    Input& input) {
  Watchdog watchdog(settings.options.limits, UnknownReport(input, arguments));
  try {
    NESTOR_ASSIGN_OR_RETURN(input, InputFrom(arguments, settings));
    return ProveWatched(input, arguments, watchdog);
  } catch (const std::bad_alloc&) {
    return Answer{.reason = kOutOfMemory};
  }
}

// The user's limits have been met by now, but the system's limit on CPU time still holds.
absl::StatusOr<std::string> FinalReport(const Answer& answer, const Input& input,
                                        const Arguments& arguments) {
  const Watchdog watchdog(kOnlySystemLimits, UnknownReport(input, arguments));
  return Report(answer, input, arguments);
}

absl::Status CheckCertificatePath(const Arguments& arguments, const std::string& path) {
  NESTOR_RETURN_IF_ERROR(checker::EncodingOfPath(path).status());
  NESTOR_RETURN_IF_ERROR(CheckWritable(path));
  return CheckOutputSpares(arguments, arguments.Get("file").value_or(""));
}

void ReportError(const Arguments& arguments, const absl::Status& error) {
  if (arguments.Get("format") == "szs")
    absl::PrintF("%s", SzsReport(error, ProblemName(arguments)));
}

absl::StatusOr<ExitCode> RunProve(const Arguments& arguments) {
  NESTOR_ASSIGN_OR_RETURN(const Settings settings, SettingsFrom(arguments));
  NESTOR_RETURN_IF_ERROR(arguments.Choice("format", {"text", "json", "szs"}).status());
  const std::optional<std::string> output = arguments.Get("output");
  if (output) NESTOR_RETURN_IF_ERROR(WithCode(kBadUsage, CheckCertificatePath(arguments, *output)));
  Input input = {.options = settings.options};
  const absl::StatusOr<Answer> answer = ReadAndProve(arguments, settings, input);
  NESTOR_RETURN_IF_ERROR(answer.status());
  if (output && answer->certificate) {
    const absl::Status written = WriteCertificate(*answer->certificate, *output);
    NESTOR_RETURN_IF_ERROR(absl::IsInvalidArgument(written) ? WithCode(kUnwritableOutput, written)
                                                            : written);
  }
  NESTOR_ASSIGN_OR_RETURN(const std::string report, FinalReport(*answer, input, arguments));
  absl::PrintF("%s", report);
  if (answer->verdict == Verdict::kUnknown) return kExitUnknown;
  return answer->verdict == Verdict::kValid ? kExitSuccess : kExitFailure;
}

}  // namespace

Command ProveCommand() {
  return {
      .name = "prove",
      .summary = "Decide a problem, with a checked proof or counter-model",
      .operands = "(PROBLEM | --file PATH)",
      .description =
          R"(Decides a formula, a sequent or a nested sequent. The output starts with valid,
invalid or unknown, and the exit status is 0, 1 or 3. It is 2 for bad input and 4
for an internal fault. No verdict is given until the checker accepts its certificate.

Write false true ~ & | -> <-> for the connectives, [] <> for the future modalities,
[P] <P> for the past ones, [a] <a> [-a] <-a> for the modality a and its converse, and
|- for the turnstile. 'global A; PROBLEM' assumes A at every world. A file may also be
in TPTP. If the text could mean something else, a note on standard error says how it
was read.

A logic is IKt with any of the conditions T, B, D, 4 and 5. Classical names, such as K
and S4, need --classical. With 4, 5 or global assumptions the search need not end: it
shows its progress on a terminal, and --timeout or Ctrl-C stops it.
)",
      .options = {kFileOption,
                  kInstanceOption,
                  kLogicOption,
                  kGlobalOption,
                  kNotationOption,
                  kStrictNotesOption,
                  kEngineOption,
                  kCutFreeOption,
                  kClassicalOption,
                  kIntuitionisticOption,
                  {"literal", nullptr, "Run the paper's algorithm with no shortcuts."},
                  kMinimalOption,
                  {"no-shrink", nullptr, "Keep the counter-model as the engine found it."},
                  {"paper-model", nullptr,
                   "The paper's own model: --engine reference --no-shrink."},
                  kTimeoutOption,
                  kMemoryOption,
                  {"quiet", nullptr, "Print only the verdict.", 'q'},
                  {"stats", nullptr, "Also print where the work went."},
                  kAsciiOption,
                  kUnicodeOption,
                  {"format", "FORMAT", "text (default), json or szs."},
                  {"output", "PATH", "Write the certificate: .pb, .txtpb or .json.", 'o'}},
      .examples = R"(  nestor prove 'p -> []<P>p'
  nestor prove --notation prior 'p -> HFp'
  nestor prove --logic IKtT -o proof.pb '[]p, p -> q |- <>q'
  nestor prove --logic 'k: IS5; b: D,4,5' --global '[k]p -> [b]p' '[k]p -> <b>p'
)",
      .run = RunProve,
      .report_error = ReportError,
  };
}

}  // namespace nestor::cli

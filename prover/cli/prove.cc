#include <filesystem>
#include <utility>

#include "absl/strings/str_format.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/cli/display.h"
#include "nestor/prover/cli/record.h"
#include "nestor/prover/cli/szs.h"
#include "nestor/prover/cli/watchdog.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::cli {
namespace {

std::string ProblemName(const Arguments& arguments) {
  const std::string path = arguments.Get("file").value_or("-");
  return path == "-" ? "input" : Excerpt(std::filesystem::path(path).stem().native(), path.size());
}

std::string JsonReport(const Answer& answer, const ProveOptions& options) {
  Record record;
  record.AddText("verdict", VerdictName(answer.verdict));
  record.AddText("logic", LogicName(options.logic));
  record.AddFigures(answer);
  if (answer.is_minimal) record.AddJson("minimal", *answer.is_minimal ? "true" : "false");
  record.AddText("reason", answer.reason);
  if (answer.evidence && options.classical) record.AddText("certified", ToString(answer.problem));
  return record.Json() + "\n";
}

absl::StatusOr<std::string> Report(const Answer& answer, const ProveOptions& options,
                                   const Arguments& arguments) {
  const std::optional<std::string> format = arguments.Get("format");
  if (format == "json") return JsonReport(answer, options);
  if (format == "szs") return SzsReport(answer, ProblemName(arguments), !arguments.Has("quiet"));
  std::string text = VerdictName(answer.verdict) + "\n";
  if (arguments.Has("quiet")) return text;
  if (answer.is_minimal) {
    text +=
        *answer.is_minimal
            ? "No counter-model has fewer worlds.\n"
            : "Time or memory ran out before it was sure that no counter-model has fewer worlds.\n";
  }
  if (answer.evidence && options.classical)
    text += "Certified, as its negative translation: " + ToString(answer.problem) + "\n";
  NESTOR_ASSIGN_OR_RETURN(const std::string evidence,
                          RenderBriefly(answer, TextOptionsFrom(arguments)));
  return text + evidence;
}

absl::StatusOr<Answer> ReadAndProve(const Arguments& arguments, const ProveOptions& options) {
  const Watchdog watchdog(
      options.limits, [&](const Answer& unknown) { return *Report(unknown, options, arguments); });
  try {
    NESTOR_ASSIGN_OR_RETURN(Problem problem, ProblemFrom(arguments));
    return Prove(std::move(problem), options);
  } catch (const std::bad_alloc&) {
    return Answer{.reason = kOutOfMemory};
  }
}

absl::StatusOr<ExitCode> RunProve(const Arguments& arguments) {
  NESTOR_ASSIGN_OR_RETURN(const ProveOptions options, ProveOptionsFrom(arguments));
  NESTOR_ASSIGN_OR_RETURN(const std::string format,
                          arguments.Choice("format", {"text", "json", "szs"}));
  const std::optional<std::string> output = arguments.Get("output");
  if (output) {
    NESTOR_RETURN_IF_ERROR(checker::EncodingOfPath(*output).status());
    NESTOR_RETURN_IF_ERROR(CheckWritable(*output));
    NESTOR_RETURN_IF_ERROR(CheckOutputSpares(arguments, arguments.Get("file").value_or("")));
  }
  const absl::StatusOr<Answer> answer = ReadAndProve(arguments, options);
  if (!answer.ok()) {
    if (format == "szs") absl::PrintF("%s", SzsReport(answer.status(), ProblemName(arguments)));
    return answer.status();
  }
  if (output && answer->certificate)
    NESTOR_RETURN_IF_ERROR(WriteCertificate(*answer->certificate, *output));
  NESTOR_ASSIGN_OR_RETURN(const std::string report, Report(*answer, options, arguments));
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
[P] <P> for the past ones, and |- for the turnstile. A file may also be in TPTP.
)",
      .options = {kFileOption,
                  kInstanceOption,
                  kLogicOption,
                  kEngineOption,
                  kCutFreeOption,
                  kClassicalOption,
                  {"literal", nullptr, "Run the paper's algorithm with no shortcuts."},
                  kMinimalOption,
                  {"no-shrink", nullptr, "Keep the counter-model as the engine found it."},
                  {"paper-model", nullptr,
                   "The paper's own model: --engine reference --no-shrink."},
                  kTimeoutOption,
                  kMemoryOption,
                  {"quiet", nullptr, "Print only the verdict.", 'q'},
                  kAsciiOption,
                  kUnicodeOption,
                  {"format", "FORMAT", "text (default), json or szs."},
                  {"output", "PATH", "Write the certificate: .pb, .txtpb or .json.", 'o'}},
      .examples = R"(  nestor prove 'p -> []<P>p'
  nestor prove --logic IKtT -o proof.pb '[]p, p -> q |- <>q'
)",
      .run = RunProve,
  };
}

}  // namespace nestor::cli

#include <cstdio>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/cli/json.h"
#include "nestor/prover/cli/watchdog.h"
#include "nestor/prover/syntax/printer.h"

namespace nestor::cli {
namespace {

std::string JsonReport(const Answer& answer, const ProveOptions& options) {
  JsonObject json;
  json.AddText("verdict", VerdictName(answer.verdict));
  json.AddText("logic", LogicName(options.logic));
  json.AddNumber("search_seconds", absl::StrFormat("%.6f", answer.search_seconds));
  json.AddNumber("check_seconds", absl::StrFormat("%.6f", answer.check_seconds));
  if (!answer.evidence) {
    json.AddText("reason", answer.reason);
  } else if (const Proof* proof = std::get_if<Proof>(&*answer.evidence)) {
    json.AddNumber("steps", absl::StrCat(CountSteps(*proof)));
  } else {
    json.AddNumber("worlds", absl::StrCat(std::get<Model>(*answer.evidence).worlds.size()));
  }
  if (answer.evidence && options.classical) json.AddText("certified", ToString(answer.problem));
  return json.Line();
}

absl::StatusOr<ExitCode> RunProve(const Arguments& arguments) {
  NESTOR_ASSIGN_OR_RETURN(const ProveOptions options, ProveOptionsFrom(arguments));
  NESTOR_ASSIGN_OR_RETURN(const std::string format, arguments.Choice("format", {"text", "json"}));
  const std::optional<std::string> output = arguments.Get("output");
  if (output) {
    NESTOR_RETURN_IF_ERROR(checker::EncodingOfPath(*output).status());
    NESTOR_RETURN_IF_ERROR(CheckWritable(*output));
  }
  const auto report = [&](const Answer& answer) {
    if (format == "json") return JsonReport(answer, options);
    std::string text = VerdictName(answer.verdict) + "\n";
    if (arguments.Has("quiet")) return text;
    if (!answer.evidence) return text + answer.reason + "\n";
    if (options.classical)
      text += "Certified, as its negative translation: " + ToString(answer.problem) + "\n";
    return text;
  };

  Answer answer;
  {
    const Watchdog watchdog(options.limits,
                            [&](const char* reason) { return report({.reason = reason}); });
    NESTOR_ASSIGN_OR_RETURN(Problem problem, ProblemFrom(arguments));
    NESTOR_ASSIGN_OR_RETURN(answer, Prove(std::move(problem), options));
  }
  if (output && answer.certificate) {
    NESTOR_RETURN_IF_ERROR(WriteCertificate(*answer.certificate, *output));
  }
  std::fputs(report(answer).c_str(), stdout);
  if (answer.verdict == Verdict::kUnknown) return kExitUnknown;
  return answer.verdict == Verdict::kValid ? kExitSuccess : kExitFailure;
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
                  kTimeoutOption,
                  kMemoryOption,
                  {"quiet", nullptr, "Print only the verdict.", 'q'},
                  {"format", "FORMAT", "text (default) or json."},
                  {"output", "PATH", "Write the certificate: .pb, .txtpb or .json.", 'o'}},
      .examples = R"(  nestor prove 'p -> []<P>p'
  nestor prove --logic IKtT -o proof.pb '[]p, p -> q |- <>q'
)",
      .run = RunProve,
  };
}

}  // namespace nestor::cli

#include <cstdio>
#include <exception>
#include <string_view>

#include "absl/strings/str_format.h"
#include "nestor/checker/check.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/command.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::cli {
namespace {

std::string Overview(const std::vector<Command>& commands) {
  std::string text =
      "Usage: nestor COMMAND [ARGUMENT]...\n\n"
      "A certifying prover for intuitionistic tense logic.\n\nCommands:\n";
  for (const Command& command : commands) {
    absl::StrAppendFormat(&text, "  %-10s %s\n", command.name, command.summary);
  }
  return text +
         "\nOptions:\n"
         "  -h, --help     Show this help. Each command has its own.\n"
         "      --version  Show the versions of the program and the certificate format.\n"
         "\nExamples:\n"
         "  nestor prove 'p -> []<P>p'\n"
         "  nestor prove --help\n";
}

absl::StatusOr<ExitCode> Dispatch(const std::vector<char*>& words) {
  const std::vector<Command> commands = {ProveCommand()};
  if (words.empty()) {
    absl::FPrintF(stderr, "%s", Overview(commands));
    return kExitBadInput;
  }
  const std::string_view name = words[0];
  if (name == "--help" || name == "-h" || name == "help") {
    absl::PrintF("%s", Overview(commands));
    return kExitSuccess;
  }
  if (name == "--version") {
    absl::PrintF("nestor %s (certificate format %d)\n", NESTOR_VERSION, checker::kFormatVersion);
    return kExitSuccess;
  }
  for (const Command& command : commands) {
    if (name != command.name) continue;
    NESTOR_ASSIGN_OR_RETURN(const Arguments arguments, Arguments::Parse(words, command.options));
    if (!arguments.Has("help")) return command.run(arguments);
    absl::PrintF("%s", HelpText(command));
    return kExitSuccess;
  }
  return absl::InvalidArgumentError("unknown command '" + Excerpt(name) +
                                    "'\nhint: see 'nestor --help'");
}

ExitCode Main(const std::vector<char*>& words) {
  absl::StatusOr<ExitCode> result;
  try {
    result = Dispatch(words);
  } catch (const std::bad_alloc&) {
    result = absl::ResourceExhaustedError("out of memory");
  } catch (const std::exception& error) {
    result = absl::InternalError(error.what());
  }
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    result = absl::InvalidArgumentError("cannot write to standard output");
  }
  if (result.ok()) return *result;
  const bool is_fault = absl::IsInternal(result.status());
  absl::FPrintF(stderr, "nestor: %s%s\n", is_fault ? "internal fault: " : "",
                result.status().message());
  if (absl::IsResourceExhausted(result.status())) return kExitUnknown;
  return is_fault ? kExitFault : kExitBadInput;
}

}  // namespace
}  // namespace nestor::cli

int main(int argc, char** argv) { return nestor::cli::Main({argv + 1, argv + argc}); }

#include "nestor/prover/cli/common_options.h"

#include <filesystem>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/problem_file.h"

namespace nestor::cli {

absl::StatusOr<Problem> ProblemFrom(const Arguments& arguments) {
  const std::vector<std::string>& operands = arguments.operands();
  if (const std::optional<std::string> path = arguments.Get("file")) {
    if (!operands.empty()) return absl::InvalidArgumentError("give a problem or --file, not both");
    NESTOR_ASSIGN_OR_RETURN(const std::optional<uint32_t> instance,
                            arguments.PositiveInteger("instance"));
    return ReadProblem(*path, instance);
  }
  if (operands.empty()) return absl::InvalidArgumentError("give a problem, or a file with --file");
  if (operands.size() > 1) {
    return absl::InvalidArgumentError(absl::StrCat(
        "expected one problem, but got ", operands.size(),
        " arguments\nhint: the shell splits a problem unless it is in single quotes: '",
        Excerpt(absl::StrJoin(operands, " ")), "'"));
  }
  absl::StatusOr<Problem> problem = ParseAnyProblem({operands[0]});
  if (std::error_code ignored; !problem.ok() && std::filesystem::exists(operands[0], ignored)) {
    return absl::InvalidArgumentError(absl::StrCat(
        problem.status().message(), "\nhint: to read a file, write --file ", operands[0]));
  }
  return problem;
}

absl::Status CheckOutputSpares(const Arguments& arguments, const std::string& input) {
  std::error_code ignored;
  if (!std::filesystem::equivalent(arguments.Get("output").value_or(""), input, ignored))
    return absl::OkStatus();
  return absl::InvalidArgumentError("the output would replace the input, " + input);
}

absl::StatusOr<ProveOptions> ProveOptionsFrom(const Arguments& arguments) {
  ProveOptions options;
  NESTOR_ASSIGN_OR_RETURN(options.logic, ParseLogic(arguments.Get("logic").value_or("IKt")));
  NESTOR_ASSIGN_OR_RETURN(const std::string engine,
                          arguments.Choice("engine", {"fast", "reference"}));
  if (engine.starts_with("reference")) options.engine = Engine::kReference;
  options.cut_free = arguments.Has("cut-free");
  options.classical = arguments.Has("classical");
  if (arguments.Has("paper-model")) options.engine = Engine::kReference;
  if (arguments.Has("paper-model") || arguments.Has("no-shrink"))
    options.model_size = ModelSize::kAsFound;
  if (arguments.Has("minimal")) {
    if (options.model_size == ModelSize::kAsFound)
      return absl::InvalidArgumentError("--minimal cannot keep the model as it was found");
    options.model_size = ModelSize::kMinimal;
  }
  options.literal = arguments.Has("literal");
  NESTOR_ASSIGN_OR_RETURN(options.limits.seconds, arguments.PositiveNumber("timeout"));
  NESTOR_ASSIGN_OR_RETURN(options.limits.megabytes, arguments.PositiveInteger("memory"));
  return options;
}

}  // namespace nestor::cli

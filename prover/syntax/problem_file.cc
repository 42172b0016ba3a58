#include "nestor/prover/syntax/problem_file.h"

#include "absl/strings/str_cat.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/lwb.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/tptp.h"

namespace nestor {

absl::StatusOr<Problem> ParseAnyProblem(const Source& source) {
  const bool starts_with_comment = source.text.starts_with('%') || source.text.starts_with("/*");
  return starts_with_comment || LooksLikeTptp(source.text) ? ParseTptp(source)
                                                           : ParseProblem(source);
}

absl::StatusOr<Problem> ReadProblem(const std::string& path, std::optional<uint32_t> instance) {
  NESTOR_ASSIGN_OR_RETURN(const std::string text, ReadText(path));
  const Source source = {text, path == "-" ? "standard input" : path};
  if (!LooksLikeLwb(text)) {
    if (instance)
      return absl::InvalidArgumentError(source.name +
                                        " is not an LWB family, so it has no instances");
    return ParseAnyProblem(source);
  }
  NESTOR_ASSIGN_OR_RETURN(const LwbFamily family, SplitLwb(source));
  for (const auto& [number, formula] : family.instances) {
    if (instance ? *instance == number : family.instances.size() == 1) return ParseProblem(formula);
  }
  return absl::InvalidArgumentError(
      absl::StrCat(source.name, " is an LWB family with instances ",
                   family.instances.front().number, " to ", family.instances.back().number,
                   ": choose one with --instance, or run all with 'nestor batch'"));
}

}  // namespace nestor

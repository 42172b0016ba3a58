#include "nestor/prover/syntax/problem_file.h"

#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/tptp.h"

namespace nestor {

absl::StatusOr<Problem> ParseAnyProblem(const Source& source) {
  const bool starts_with_comment = source.text.starts_with('%') || source.text.starts_with("/*");
  return starts_with_comment || LooksLikeTptp(source.text) ? ParseTptp(source)
                                                           : ParseProblem(source);
}

absl::StatusOr<Problem> ReadProblem(const std::string& path) {
  NESTOR_ASSIGN_OR_RETURN(const std::string text, ReadText(path));
  return ParseAnyProblem({text, path == "-" ? "standard input" : path});
}

}  // namespace nestor

#pragma once

#include <optional>
#include <string_view>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/syntax/reading.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// Reads a formula, a sequent or a nested sequent in the native syntax of docs/syntax.md.
absl::StatusOr<Problem> ParseProblem(const Source& source);

// The same in `reading.convention`. On success, appends its doubts to `reading.notes`.
absl::StatusOr<Problem> ParseProblem(const Source& source, Reading& reading);

// That of a text that starts with `classical;` or `constructive;`.
std::optional<Semantics> StatedSemantics(const Source& source);

inline absl::StatusOr<Problem> ParseProblem(std::string_view text) {
  return ParseProblem(Source{text});
}

}  // namespace nestor

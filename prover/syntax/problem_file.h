#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// Reads one problem in the native syntax or in TPTP, which it tells apart by how the text starts.
absl::StatusOr<Problem> ParseAnyProblem(const Source& source);

// The same for a file, or for standard input if `path` is "-".
absl::StatusOr<Problem> ReadProblem(const std::string& path);

}  // namespace nestor

#pragma once

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// Reads one problem in the native syntax or in TPTP, which it tells apart by how the text starts.
absl::StatusOr<Problem> ParseAnyProblem(const Source& source);

// The same for a file, or for standard input if `path` is "-". In an LWB family of several
// formulas, `instance` picks one by its number.
absl::StatusOr<Problem> ReadProblem(const std::string& path,
                                    std::optional<uint32_t> instance = std::nullopt);

}  // namespace nestor

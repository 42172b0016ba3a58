#pragma once

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/syntax/reading.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// Reads one problem in the native syntax, TPTP or InToHyLo, which it tells apart by how the text
// starts. InToHyLo's `begin A end` is the sequent `A |-`, and is meant classically.
absl::StatusOr<Problem> ParseAnyProblem(const Source& source);

// The same for a file, or for standard input if `path` is "-". In an LWB family of several
// formulas, `instance` picks one by its number.
absl::StatusOr<Problem> ReadProblem(const std::string& path,
                                    std::optional<uint32_t> instance = std::nullopt);

// These two read in `reading.convention`, and append their doubts to `reading.notes`. The two above
// give kInvalidArgument for all bad input. These give it for bad syntax, kUnimplemented for what
// Nestor lacks, kNotFound for a file that cannot be read, kFailedPrecondition for a wrong
// `instance`, and kOutOfRange for the rest.
absl::StatusOr<Problem> ParseAnyProblem(const Source& source, Reading& reading);

// Unless `reading.logic` is set, an LWB family's title sets it, and an unknown logic is refused.
absl::StatusOr<Problem> ReadProblem(const std::string& path, Reading& reading,
                                    std::optional<uint32_t> instance = std::nullopt);

// The logic that a text in TPTP states, if any. It is classical, so decide the problem with
// `ProveOptions::classical`. What it has beyond the modal cube is among the problem's axioms.
std::optional<Logics> StatedLogics(const Source& source);

}  // namespace nestor

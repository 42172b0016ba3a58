#pragma once

#include "nestor/prover/cli/command.h"
#include "nestor/prover/prove.h"

// Options that several commands share.
namespace nestor::cli {

inline constexpr Option kFileOption = {"file", "PATH",
                                       "Read the problem from a file; - is standard input.", 'f'};
inline constexpr Option kInstanceOption = {"instance", "N",
                                           "With --file: which formula of an LWB family to read."};
inline constexpr Option kLogicOption = {"logic", "LOGIC",
                                        "IKt (default), IKtD, IKtB, IKtT, IKtDB or IKtTB.", 'l'};
inline constexpr Option kEngineOption = {"engine", "ENGINE",
                                         "fast (default), or reference for the paper's algorithm."};
inline constexpr Option kCutFreeOption = {"cut-free", nullptr,
                                          "Prove with the paper's rules alone."};
inline constexpr Option kClassicalOption = {
    "classical", nullptr, "Decide classical tense logic, by the negative translation."};
inline constexpr Option kMinimalOption = {"minimal", nullptr,
                                          "Find a counter-model with the fewest worlds."};
inline constexpr Option kTimeoutOption = {"timeout", "SECONDS",
                                          "Give up on a problem after this long.", 't'};
inline constexpr Option kMemoryOption = {"memory", "MB",
                                         "Give up on a problem beyond this much memory."};

// The problem given as the operand, or by --file.
absl::StatusOr<Problem> ProblemFrom(const Arguments& arguments);

// Fails if --output names the file `input`.
absl::Status CheckOutputSpares(const Arguments& arguments, const std::string& input);

absl::StatusOr<ProveOptions> ProveOptionsFrom(const Arguments& arguments);

}  // namespace nestor::cli

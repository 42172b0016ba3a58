#pragma once

#include <optional>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/fast/engine.h"

// Searches for a cut-free proof, given a proof whose formulas are in the problem's table. What is
// found has no formula of its own, and no instance of an axiom that the given proof lacks.
namespace nestor {

bool IsCutFree(const Proof& proof);

// For a problem with no axioms. Follows `proof`, and asks `prover` about the sequents on the way.
std::optional<Proof> GuidedCutFreeProof(const Problem& problem, const Logics& logics,
                                        const Proof& proof, fast::Prover& prover, Budget& budget);

// The same for any problem, with a prover of its own.
std::optional<Proof> CutFreeProof(const Problem& problem, const Logics& logics, const Proof& proof,
                                  Budget& budget);

// The shortest that some searches find, each within `effort`.
std::optional<Proof> ShortCutFreeProof(const Problem& problem, const Logics& logics,
                                       const Proof& proof, uint64_t effort);

}  // namespace nestor

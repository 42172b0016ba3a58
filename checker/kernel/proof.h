// The rules of Figure 1 in Tim S. Lyon, "Loop-Checking and Counter-Model Extraction for
// Intuitionistic Tense Logics via Nested Sequents", with cut, lemmas, walks, globals and
// axioms, and the two modal rules of CK.
#pragma once

#include "nestor/checker/kernel/budget.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

absl::Status CheckProof(const Problem& problem, const proto::Proof& proof, bool cut_free,
                        Budget& budget);

}  // namespace nestor::checker

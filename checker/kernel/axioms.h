// The two uses of an axiom schema: a proof takes instances of it, and a frame validates it.
#pragma once

#include "nestor/checker/kernel/budget.h"
#include "nestor/checker/kernel/frame.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

// That `instance` is `schema` with a formula put for each atom. Both must exist.
absl::Status CheckInstance(const Problem& problem, uint32_t schema, uint32_t instance,
                           Budget& budget);

// That each axiom holds at every world under every valuation. <= is the closure of `above`, and
// `fallible` must be closed upwards.
absl::Status CheckAxioms(const Problem& problem, const Relation& above, Frame& frame,
                         const Worlds& fallible, Budget& budget);

}  // namespace nestor::checker

#pragma once

#include "nestor/prover/logic/sequent.h"

namespace nestor {

// A problem that is valid in an intuitionistic logic exactly when `problem` is valid in its
// classical counterpart. An atom p becomes `~~p`, `A | B` becomes `~(~A & ~B)`, and `<x>A` becomes
// `~[x]~A`. Nestings become boxes, and several outputs become their translated disjunction.
Problem NegativeTranslation(const Problem& problem);

}  // namespace nestor

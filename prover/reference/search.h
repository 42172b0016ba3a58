#pragma once

#include "nestor/prover/base/budget.h"
#include "nestor/prover/reference/advice.h"
#include "nestor/prover/reference/computation_tree.h"

namespace nestor::reference {

struct SearchOptions {
  // Take no shortcut: explore every premise of every rule, as the paper's figures do.
  bool literal = false;
  // If set, the input must be valid. Then db takes only valid premises, the easiest first, and
  // only the rules that the adviser's proofs use are applied.
  Adviser adviser;
};

// Runs the paper's Algorithm 1. Unless the search is literal, the tree leaves out what cannot
// change the answer, shares proved subtrees, and lets a finished node be a companion.
ComputationTree Search(const FormulaTable& formulas, const NestedSequent& input, Logic logic,
                       const SearchOptions& options, Budget& budget);

}  // namespace nestor::reference

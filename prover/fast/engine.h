#pragma once

#include <functional>
#include <optional>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/fast/statistics.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor::fast {

// Decides a problem by clause learning. A proof's own formulas are added to the problem's table.
Evidence Decide(Problem& problem, Logic logic, Budget& budget, Statistics* statistics = nullptr);

// A function that proves nested sequents, or finds them invalid without building a model. They must
// be made of the formulas that the table has now. Each answer speeds up later ones.
std::function<std::optional<Proof>(const NestedSequent&)> MakeProver(FormulaTable& formulas,
                                                                     Logic logic, Budget& budget);

}  // namespace nestor::fast

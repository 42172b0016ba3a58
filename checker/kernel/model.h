// The conditions on a counter-model.
#pragma once

#include "nestor/checker/kernel/budget.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

absl::Status CheckModel(const Problem& problem, const proto::Model& model, Budget& budget);

}  // namespace nestor::checker

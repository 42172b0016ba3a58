#pragma once

#include <optional>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor {

struct Finding {
  std::optional<Model> model;
  bool is_sure = false;  // Without a model: there is none.
};

// Looks for a counter-model of at most `worlds` worlds, by SAT over the frame conditions. It stops
// after `max_conflicts`, unless that is negative, or shortly before the budget ends.
Finding FindModel(const Problem& problem, Logic logic, WorldId worlds, int max_conflicts,
                  const Budget& budget);

}  // namespace nestor

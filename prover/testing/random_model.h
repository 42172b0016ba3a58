#pragma once

#include <random>
#include <vector>

#include "absl/algorithm/container.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/logic/order.h"

namespace nestor::testing {

// A model of the logic, the same one for a seed on every platform. It has no interpretation.
inline Model RandomModel(Logic logic, const std::vector<FormulaId>& atoms, WorldId count,
                         uint64_t seed) {
  std::mt19937_64 random(seed);
  Model model = {std::vector<World>(count)};
  const auto related = [&](WorldId w, WorldId v, bool forward) {
    return forward ? Contains(model.worlds[w].successors, v)
                   : Contains(model.worlds[v].successors, w);
  };
  const auto relate = [&](WorldId w, WorldId v, bool forward) {
    if (forward || IsSymmetric(logic)) Insert(model.worlds[w].successors, v);
    if (!forward || IsSymmetric(logic)) Insert(model.worlds[v].successors, w);
  };
  for (WorldId w = 0; w < count; ++w) {
    if (random() % 2 == 0) model.worlds[w].above.push_back(random() % count);
    if (random() % 2 == 0 || IsSerial(logic)) relate(w, random() % count, true);
    if (IsReflexive(logic)) relate(w, w, true);
  }
  for (const FormulaId atom : atoms) {
    for (WorldId w = 0; w < count; ++w) {
      if (random() % 3 != 0) continue;
      for (const WorldId u : WorldsAbove(model, w)) Insert(model.worlds[u].atoms, atom);
    }
  }
  // Adds pairs to R until F1 and F2 hold.
  for (bool changed = true; changed;) {
    changed = false;
    for (WorldId pair = 0; pair < 2 * count * count; ++pair) {
      const bool forward = pair % 2 == 0;
      const WorldId w = pair / 2 / count;
      const WorldId v = pair / 2 % count;
      if (!related(w, v, forward)) continue;
      const std::vector<WorldId> tops = WorldsAbove(model, v);
      for (const WorldId u : model.worlds[w].above) {
        if (absl::c_any_of(tops, [&](WorldId top) { return related(u, top, forward); })) continue;
        relate(u, tops[random() % tops.size()], forward);
        changed = true;
      }
    }
  }
  return model;
}

}  // namespace nestor::testing

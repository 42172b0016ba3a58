#include "nestor/prover/logic/order.h"

#include "absl/algorithm/container.h"

namespace nestor {

std::vector<WorldId> WorldsAbove(const Model& model, WorldId w) {
  std::vector<WorldId> found = {w};
  std::vector<bool> seen(model.worlds.size());
  seen[w] = true;
  for (size_t i = 0; i < found.size(); ++i) {
    for (const WorldId u : model.worlds[found[i]].above) {
      if (!seen[u]) found.push_back(u);
      seen[u] = true;
    }
  }
  return found;
}

Model WithCoveringEdges(Model model) {
  const WorldId count = model.worlds.size();
  std::vector<std::vector<bool>> below(count, std::vector<bool>(count));
  for (WorldId w = 0; w < count; ++w) {
    for (const WorldId u : WorldsAbove(model, w)) below[w][u] = true;
  }
  const auto is_equivalent = [&](WorldId a, WorldId b) { return below[a][b] && below[b][a]; };
  std::vector<WorldId> firsts;  // Of each class of equivalent worlds.
  for (WorldId w = 0; w < count; ++w) {
    if (absl::c_none_of(firsts, [&](WorldId first) { return is_equivalent(first, w); }))
      firsts.push_back(w);
    WorldId next = (w + 1) % count;
    while (!is_equivalent(w, next)) next = (next + 1) % count;
    model.worlds[w].above.assign(next == w ? 0 : 1, next);
  }
  for (const WorldId w : firsts) {
    std::vector<WorldId> higher;
    absl::c_copy_if(firsts, std::back_inserter(higher),
                    [&](WorldId u) { return u != w && below[w][u]; });
    for (const WorldId u : higher) {
      if (absl::c_none_of(higher, [&](WorldId via) { return via != u && below[via][u]; }))
        model.worlds[w].above.push_back(u);
    }
  }
  return model;
}

}  // namespace nestor

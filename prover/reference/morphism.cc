#include "nestor/prover/reference/morphism.h"

#include "absl/algorithm/container.h"

namespace nestor::reference {
namespace {

bool SameLabel(const Component& a, const Component& b) {
  return a.inputs == b.inputs && a.outputs == b.outputs;
}

}  // namespace

std::optional<Morphism> FindStrongMorphism(const NestedSequent& from, const NestedSequent& to) {
  if (!SameLabel(from[kRoot], to[kRoot])) return std::nullopt;
  const auto from_children = Children(from);
  const auto to_children = Children(to);

  // fits[u][v]: the subtree at u maps into the subtree at v. Children come after their parents.
  std::vector<std::vector<bool>> fits(from.size(), std::vector<bool>(to.size()));
  const auto image_under = [&](ComponentId child, ComponentId v) {
    for (const ComponentId image : to_children[v]) {
      if (fits[child][image] && from[child].direction == to[image].direction) return image;
    }
    return kNoComponent;
  };
  for (ComponentId u = from.size(); u-- > 0;) {
    for (ComponentId v = 0; v < to.size(); ++v) {
      fits[u][v] = SameLabel(from[u], to[v]) && absl::c_all_of(from_children[u], [&](auto child) {
                     return image_under(child, v) != kNoComponent;
                   });
    }
  }
  if (!fits[kRoot][kRoot]) return std::nullopt;

  Morphism morphism(from.size(), kRoot);
  for (ComponentId u = 1; u < from.size(); ++u) {
    morphism[u] = image_under(u, morphism[from[u].parent]);
  }
  return morphism;
}

}  // namespace nestor::reference

#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "nestor/prover/base/budget.h"
#include "nestor/prover/fast/layer/graph.h"

namespace nestor::fast {

// Finds a node that has all of some traits. Each trait lists its nodes as bits, so a search takes
// 64 nodes at a time.
class TraitIndex {
 public:
  using Trait = uint64_t;

  explicit TraitIndex(Budget& budget) : budget_(&budget) {}

  void Offer(NodeId node, absl::Span<const Trait> traits);

  // The newest node that has these traits, at least one, and `fits`. To bound its cost, the search
  // leaves out the oldest of many candidates.
  std::optional<NodeId> Find(absl::Span<const Trait> traits, absl::FunctionRef<bool(NodeId)> fits);

 private:
  // The nodes from position 64 * `index` on.
  struct Block {
    uint32_t index;
    uint64_t members;
  };
  using Blocks = absl::Span<const Block>;

  static uint64_t Seek(Blocks& blocks, uint32_t index);

  Budget* budget_;
  std::vector<NodeId> nodes_;
  absl::flat_hash_map<Trait, std::vector<Block>> holders_;  // By rising index.
  std::vector<Blocks> lists_;                               // Scratch space for one search.
};

}  // namespace nestor::fast

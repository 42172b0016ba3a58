#pragma once

#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "nestor/prover/fast/layer/graph.h"
#include "nestor/prover/fast/layer/provisional.h"
#include "nestor/prover/fast/theory/theory.h"

namespace nestor::fast {

// The worlds that may witness a goal, for the loop check. A layer is offered as soon as it is
// saturated, so a witness may lean on a layer that is still open.
class WitnessIndex {
 public:
  struct Found {
    NodeId world;
    DfsIndex leans_on;
  };

  WitnessIndex(const Theory& theory, const Graph& worlds, Budget& budget)
      : theory_(theory), worlds_(worlds), budget_(budget) {}

  // A DfsIndex for each layer.
  Provisional& layers() { return layers_; }

  // A world of a classical layer is offered as kFirm.
  void Offer(NodeId world, DfsIndex layer);

  // A world that has the goal's operands and `fits`, and is firm if possible. Only a world with all
  // of `inputs` can fit.
  std::optional<Found> Find(Literal goal, absl::Span<const Literal> inputs,
                            absl::FunctionRef<bool(NodeId)> fits);

 private:
  std::vector<Found>& FewestOffers(Literal goal, absl::Span<const Literal> inputs);

  const Theory& theory_;
  const Graph& worlds_;
  Budget& budget_;
  Provisional layers_;
  // By a literal that they hold: at once if some output seeks it, and otherwise only when a search
  // meets many offers.
  absl::flat_hash_map<Literal, std::vector<Found>> offers_;
  std::vector<Found> partly_indexed_;
};

}  // namespace nestor::fast

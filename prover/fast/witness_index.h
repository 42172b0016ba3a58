#pragma once

#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "nestor/prover/fast/graph.h"

namespace nestor::fast {

// The worlds that may witness an output, for the loop check. A layer is offered as soon as it is
// saturated, so a witness may *lean* on a layer that is still open. If that one fails, so does all
// that leans on it. The bookkeeping is that of Tarjan's strongly connected components.
class WitnessIndex {
 public:
  using Ticket = uint32_t;  // Numbers the layers in the order of their opening.
  static constexpr Ticket kFirm = UINT32_MAX;

  struct Found {
    NodeId world;
    Ticket leans_on;
  };

  WitnessIndex(const Theory& theory, Graph& graph, Budget& budget)
      : theory_(theory), graph_(graph), budget_(budget) {}

  Ticket Open();
  // A world of a classical layer is offered as kFirm.
  void Offer(NodeId world, Ticket layer);
  // The layer has all its witnesses, the earliest of which leans on `leans_on`. Returns what the
  // layer itself leans on.
  Ticket Close(Ticket layer, Ticket leans_on);
  // Returns the layers that fall with this one, itself included.
  std::vector<Ticket> Fail(Ticket layer);

  // A world that has the goal's operands and `fits`, and is firm if possible.
  std::optional<Found> Find(Literal goal, absl::FunctionRef<bool(NodeId)> fits);

 private:
  enum class Status : uint8_t { kTentative, kFirm, kFailed };

  Status StatusOf(Ticket layer) const { return layer == kFirm ? Status::kFirm : statuses_[layer]; }
  std::vector<Ticket> Settle(Ticket first, Status status);

  const Theory& theory_;
  Graph& graph_;
  Budget& budget_;
  std::vector<Status> statuses_;
  std::vector<Ticket> tentative_;
  // By a literal that they hold and that some output seeks.
  absl::flat_hash_map<Literal, std::vector<Found>> offers_;
};

}  // namespace nestor::fast

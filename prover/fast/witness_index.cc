#include "nestor/prover/fast/witness_index.h"

#include "absl/algorithm/container.h"
#include "nestor/prover/base/sorted_set.h"

namespace nestor::fast {

WitnessIndex::Ticket WitnessIndex::Open() {
  tentative_.push_back(statuses_.size());
  statuses_.push_back(Status::kTentative);
  return tentative_.back();
}

void WitnessIndex::Offer(NodeId world, Ticket layer) {
  for (const Literal literal : graph_[world].label->literals) {
    if (theory_.IsSought(literal)) offers_[literal].push_back({world, layer});
  }
}

WitnessIndex::Ticket WitnessIndex::Close(Ticket layer, Ticket leans_on) {
  if (leans_on < layer) return leans_on;
  Settle(layer, Status::kFirm);
  return kFirm;
}

std::vector<WitnessIndex::Ticket> WitnessIndex::Fail(Ticket layer) {
  return Settle(layer, Status::kFailed);
}

std::vector<WitnessIndex::Ticket> WitnessIndex::Settle(Ticket first, Status status) {
  const auto from = absl::c_lower_bound(tentative_, first);
  std::vector<Ticket> settled(from, tentative_.end());
  tentative_.erase(from, tentative_.end());
  for (const Ticket layer : settled) statuses_[layer] = status;
  return settled;
}

std::optional<WitnessIndex::Found> WitnessIndex::Find(Literal goal,
                                                      absl::FunctionRef<bool(NodeId)> fits) {
  const absl::Span<const Literal> operands = theory_.operands(goal);
  std::vector<Found>& offers = offers_[operands.front()];
  std::erase_if(offers,
                [this](Found offer) { return StatusOf(offer.leans_on) == Status::kFailed; });
  budget_.Spend(offers.size());
  std::optional<Found> tentative;
  for (auto offer = offers.rbegin(); offer != offers.rend(); ++offer) {
    const bool is_firm = StatusOf(offer->leans_on) == Status::kFirm;
    if (tentative && !is_firm) continue;
    if (!Contains(graph_[offer->world].label->literals, operands.back()) || !fits(offer->world))
      continue;
    if (is_firm) return Found{offer->world, kFirm};
    tentative = *offer;
  }
  return tentative;
}

}  // namespace nestor::fast

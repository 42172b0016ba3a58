#include "nestor/prover/fast/search/witness_index.h"

#include <utility>

#include "nestor/prover/base/sorted_set.h"

namespace nestor::fast {

void WitnessIndex::Offer(NodeId world, DfsIndex layer) {
  for (const Literal literal : worlds_[world].label->literals) {
    if (theory_.IsSought(literal)) offers_[literal].push_back({world, layer});
  }
  partly_indexed_.push_back({world, layer});
}

// A list that has every offer with the goal's operands and the inputs.
std::vector<WitnessIndex::Found>& WitnessIndex::FewestOffers(Literal goal,
                                                             absl::Span<const Literal> inputs) {
  const absl::Span<const Literal> operands = theory_.operands(goal);
  Literal rarest = operands.front();
  size_t fewest = offers_[rarest].size();
  if (!theory_.tuning().Takes("witness_index", fewest)) return offers_[rarest];
  for (const Found offer : std::exchange(partly_indexed_, {})) {
    if (layers_.StatusOf(offer.leans_on) == Provisional::Status::kFallen) continue;
    const Literals& literals = worlds_[offer.world].label->literals;
    budget_.Spend(literals.size());
    for (const Literal literal : literals) {
      if (!theory_.IsSought(literal)) offers_[literal].push_back(offer);
    }
  }
  for (const absl::Span<const Literal> literals : {operands, inputs}) {
    for (const Literal literal : literals) {
      if (const size_t count = offers_[literal].size(); count < fewest) {
        rarest = literal;
        fewest = count;
      }
    }
  }
  return offers_[rarest];
}

std::optional<WitnessIndex::Found> WitnessIndex::Find(Literal goal,
                                                      absl::Span<const Literal> inputs,
                                                      absl::FunctionRef<bool(NodeId)> fits) {
  using enum Provisional::Status;
  const absl::Span<const Literal> operands = theory_.operands(goal);
  std::vector<Found>& offers = FewestOffers(goal, inputs);
  std::erase_if(offers,
                [this](Found offer) { return layers_.StatusOf(offer.leans_on) == kFallen; });
  budget_.Spend(offers.size());
  std::optional<Found> tentative;
  for (auto offer = offers.rbegin(); offer != offers.rend(); ++offer) {
    const bool is_firm = layers_.StatusOf(offer->leans_on) == kFirm;
    if (tentative && !is_firm) continue;
    const Literals& held = worlds_[offer->world].label->literals;
    if (!Contains(held, operands.back()) || !Contains(held, operands.front()) ||
        !fits(offer->world))
      continue;
    if (is_firm) return Found{offer->world, Provisional::kFirm};
    tentative = *offer;
  }
  return tentative;
}

}  // namespace nestor::fast

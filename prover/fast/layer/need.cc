#include "nestor/prover/fast/layer/need.h"

#include "absl/algorithm/container.h"

namespace nestor::fast {
namespace {

template <typename Outlooks>
auto PlaceOf(Outlooks& outlooks, Direction direction) {
  return absl::c_partition_point(
      outlooks, [direction](const auto& outlook) { return outlook.direction < direction; });
}

}  // namespace

Face::Face(const Theory& theory, std::shared_ptr<const Label> label, Literals refused)
    : label_(std::move(label)), refused_(std::move(refused)) {
  MakeSet(refused_);
  if (!theory.IsModal()) return;
  for (const Literal literal : label_->literals) {
    if (theory.IsSought(literal)) witnesses_.push_back(literal);
    if (theory.role(literal) != Role::kUniversal) continue;
    const Direction direction = theory.DirectionOf(literal);
    auto* outlook = PlaceOf(outlooks_, direction);
    if (outlook == outlooks_.end() || outlook->direction != direction)
      outlook = outlooks_.insert(outlook, {direction, {}});
    outlook->universals.push_back(literal);
  }
}

const Literals& Face::Universals(Direction direction) const {
  static const Literals none;
  const auto* outlook = PlaceOf(outlooks_, direction);
  return outlook != outlooks_.end() && outlook->direction == direction ? outlook->universals : none;
}

}  // namespace nestor::fast

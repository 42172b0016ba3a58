#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "nestor/prover/base/budget.h"

namespace nestor::fast {

// The free choices in building an intuitionistic layer. Eager layers witness their own goals where
// they can, so they are fewer, but larger.
struct Strategy {
  bool eager_implications;
  bool eager_boxes;
  bool saved_phases;  // Choose the alternative that was true last time, not the cheapest.
};

// Unwinds the open layers. Lemmas and finished layers stay.
struct Restart {};

// What one strategy finds easy, another can find a thousand times harder. So they take turns, of
// growing length.
class Rotation {
 public:
  explicit Rotation(const Budget& budget) : budget_(budget) {}

  const Strategy& strategy() const { return kStrategies[turn_ % kStrategies.size()]; }

  // Without modalities layers cannot grow, and lazy ones are the better start. The first turn
  // is long enough to go through all the formulas once, so that it does not cut easy work short.
  void Start(bool is_modal, uint64_t formulas = 0) {
    turn_ = is_modal ? 0 : 1;
    length_ = std::max(kFirstTurn, kWorkPerFormula * formulas);
  }

  void BeginTurn() { end_ = budget_.spent() + length_; }

  void Advance() {
    ++turn_;
    length_ += length_ * kGrowthPercent / 100;
  }

  // Throws Restart unless the turn has time for `work` more.
  void Check(uint64_t work = 0) const {
    if (budget_.spent() + work > end_) throw Restart{};
  }

 private:
  static constexpr std::array<Strategy, 4> kStrategies = {
      {{true, true, false}, {false, false, false}, {true, true, true}, {true, false, false}}};
  static constexpr uint64_t kFirstTurn = 1'000'000;  // In units of work.
  static constexpr uint64_t kWorkPerFormula = 500;
  static constexpr uint64_t kGrowthPercent = 40;

  const Budget& budget_;
  size_t turn_ = 0;
  uint64_t length_ = 0;
  uint64_t end_ = 0;
};

}  // namespace nestor::fast

#pragma once

#include <cstdint>
#include <optional>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/base/tuning.h"

namespace nestor::fast {

// One lemma rules a layer out, and one refuted neighbour a component. But if many of its parts
// fail, building it again for each takes quadratic time. So the others are still tried, for about
// as long as building it takes.
class GracePeriod {
 public:
  GracePeriod(const Budget& budget, uint64_t allowance) : budget_(budget), allowance_(allowance) {}

  // A component with few neighbours is cheap to make again.
  static GracePeriod AmongNeighbours(const Budget& budget, uint64_t count) {
    return {budget,
            budget.tuning().Takes("neighbour_grace", count) ? kWorkPerNeighbour * count : 0};
  }

  void NoteFailure() {
    if (!end_) end_ = budget_.spent() + allowance_;
  }

  bool has_failed() const { return end_.has_value(); }
  bool IsOver() const { return end_ && budget_.spent() >= *end_; }

 private:
  static constexpr uint64_t kWorkPerNeighbour = 64;

  const Budget& budget_;
  const uint64_t allowance_;
  std::optional<uint64_t> end_;
};

}  // namespace nestor::fast

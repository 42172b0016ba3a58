#pragma once

#include <cstdint>
#include <optional>

#include "nestor/prover/base/budget.h"

namespace nestor::fast {

// One lemma rules a layer out. But if many of its worlds need one, building it again for each takes
// quadratic time. So its other goals are still tried, for as long as building it took.
class Gleaning {
 public:
  Gleaning(const Budget& budget, uint64_t allowance) : budget_(budget), allowance_(allowance) {}

  void NoteLemma() {
    if (!end_) end_ = budget_.spent() + allowance_;
  }

  bool has_lemma() const { return end_.has_value(); }
  bool IsOver() const { return end_ && budget_.spent() >= *end_; }

 private:
  const Budget& budget_;
  const uint64_t allowance_;
  std::optional<uint64_t> end_;
};

}  // namespace nestor::fast

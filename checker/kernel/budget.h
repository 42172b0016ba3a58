// Bounds on the parts of checking that can cost more than the certificate's size.
#pragma once

#include <cstdint>

#include "nestor/checker/require.h"

namespace nestor::checker {

inline constexpr uint64_t kEdgeWork = 4;
inline constexpr uint64_t kSearchWork = 16;  // For a binary search.

struct Budget {
  absl::Status Spend(uint64_t units) {
    spent += units;
    NESTOR_REQUIRE_ELSE(spent <= max_work, absl::ResourceExhaustedError(absl::StrCat(
                                               "past the work limit of ", max_work, " units")));
    return absl::OkStatus();
  }

  uint64_t max_work = 50'000'000'000;            // A unit is about one array access.
  uint64_t max_truth_bytes = uint64_t{2} << 30;  // For a model's truth values, at any one time.
  uint64_t spent = 0;
  uint64_t max_valuation_work = 2'000'000'000;  // For all axioms together, on one frame.
};

}  // namespace nestor::checker

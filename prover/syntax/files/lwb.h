#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/logic.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// A file of the Logics Workbench benchmark: a title, `begin`, lines `N: FORMULA`, and `end`. The
// formulas are in the native syntax.
struct LwbFamily {
  struct Instance {
    uint32_t number;
    Source formula;
  };

  std::string title;                // Such as "k_branch_n".
  std::vector<Instance> instances;  // Not empty.
};

// What a title such as kt_path_n says.
struct LwbTitle {
  std::string logic_name;           // Empty if it names none.
  std::optional<Logic> logic;       // If Nestor has that logic.
  std::optional<bool> is_provable;  // Classically.
};

LwbTitle ParseLwbTitle(const std::string& title);

bool LooksLikeLwb(std::string_view text);

absl::StatusOr<LwbFamily> SplitLwb(const Source& source);

}  // namespace nestor

#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "nestor/prover/syntax/reading.h"

namespace nestor {

struct WrittenName {
  std::string_view name;
  bool follows_modality;  // Where it first stands.
};

struct GluedName {
  size_t index;
  Note note;  // Without a place.
};

// The first of a problem's atoms that looks as if it hid an operator or were a constant: `HFp`,
// `Kₐp`, `boxp`, `PvQ`, `CpGPp` or `bot`. Words such as `Fog`, `boxer` and `Kate` do not.
std::optional<GluedName> FindGluedName(const std::vector<WrittenName>& names,
                                       Convention convention);

}  // namespace nestor

#include "nestor/prover/base/tuning.h"

#include <string>
#include <utility>

#include "absl/algorithm/container.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

namespace nestor {

Tuning::Tuning() {
  absl::c_transform(kKnobs, values_.begin(), [](const Knob& knob) { return knob.value; });
}

absl::StatusOr<Tuning> Tuning::Parse(std::string_view settings) {
  Tuning tuning;
  for (const auto& setting : absl::StrSplit(std::string(settings), ',', absl::SkipEmpty())) {
    const std::pair<std::string, std::string> sides =
        absl::StrSplit(setting, absl::MaxSplits('=', 1));
    const auto* const knob =
        absl::c_find_if(kKnobs, [&](const Knob& known) { return known.name == sides.first; });
    const auto error = [&](const char* why) {
      return absl::InvalidArgumentError(absl::StrCat(kTuningVariable, ": '", setting, "' ", why));
    };
    if (knob == kKnobs.end()) return error("names no knob");
    const bool is_shortcut = knob->kind == Knob::Kind::kShortcut;
    uint32_t number = 0;
    if (is_shortcut && sides.second == "off") {
      tuning.values_[knob - kKnobs.begin()] = UINT64_MAX;
    } else if (absl::SimpleAtoi(sides.second, &number) && (is_shortcut || number > 0)) {
      tuning.values_[knob - kKnobs.begin()] = number;
    } else {
      return error(is_shortcut ? "needs a size, or off" : "needs a positive number");
    }
  }
  return tuning;
}

}  // namespace nestor

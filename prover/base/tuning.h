#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "absl/status/statusor.h"
#include "nestor/prover/base/knobs.h"

namespace nestor {

// It holds the settings of a benchmark, and is no interface: knobs come and go.
inline constexpr char kTuningVariable[] = "NESTOR_TUNING";

// A place in kKnobs. A name that is not there does not compile.
class KnobId {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): knobs are known by their names.
  consteval KnobId(const char* name) {
    while (kKnobs.at(index_).name != name) ++index_;
  }

  size_t index() const { return index_; }

 private:
  size_t index_ = 0;
};

// How the knobs stand in one search, and how often each has mattered. Turning off one that never
// did would change nothing.
class Tuning {
 public:
  using ByKnob = std::array<uint64_t, kKnobs.size()>;

  Tuning();
  // From settings such as `borrowing=off,first_turn=1000`.
  static absl::StatusOr<Tuning> Parse(std::string_view settings);

  bool Applies(KnobId shortcut, uint64_t size) const { return size > values_[shortcut.index()]; }
  // The same, and counted. Ask only once all else allows the shortcut.
  bool Takes(KnobId shortcut, uint64_t size = 1) {
    const bool is_taken = Applies(shortcut, size);
    uses_[shortcut.index()] += is_taken ? 1 : 0;
    return is_taken;
  }

  uint64_t Amount(KnobId amount) {
    ++uses_[amount.index()];
    return values_[amount.index()];
  }

  const ByKnob& uses() const { return uses_; }

 private:
  ByKnob values_;
  ByKnob uses_ = {};
};

}  // namespace nestor

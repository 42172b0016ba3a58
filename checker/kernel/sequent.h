// The nested sequent at the current place in a derivation. Every change can be undone.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

// A formula with a side. Protobuf keeps a table below 2^31 entries, so both fit.
enum class Signed : uint32_t {};
constexpr Signed Input(uint32_t formula) { return Signed{2 * formula}; }
constexpr Signed Output(uint32_t formula) { return Signed{2 * formula + 1}; }
constexpr uint32_t Index(Signed s) { return static_cast<uint32_t>(s); }
constexpr uint32_t FormulaOf(Signed s) { return Index(s) / 2; }
constexpr bool IsOutput(Signed s) { return Index(s) % 2 == 1; }
constexpr Signed Opposite(Signed s) { return Signed{Index(s) ^ 1}; }

// A formula is present when its stamp is the epoch of its side. So a new epoch deletes a whole
// side of every component at once. No stamp is ever above its epoch.
class Sequent {
 public:
  struct Nesting {
    uint32_t parent;
    proto::Direction direction;
    uint32_t modality;
  };
  struct Mark {
    size_t changes;
    uint32_t components, input_epoch, output_epoch;
  };

  // Starts as one empty component.
  explicit Sequent(size_t formulas) : root_(2 * formulas) {}

  uint32_t size() const { return nestings_.size(); }
  const Nesting& nesting(uint32_t w) const { return nestings_[w]; }
  bool outputs_deleted() const { return output_epoch_ > 1; }

  bool Has(uint32_t w, Signed s) const {
    if (w == 0) return root_[Index(s)] == Current(s);
    const auto found = others_.find({w, s});
    return found != others_.end() && found->second == Current(s);
  }

  void Add(uint32_t w, Signed s) {
    trail_.push_back({w, s, std::exchange(Stamp(w, s), Current(s))});
  }
  void Open(Nesting nesting) { nestings_.push_back(nesting); }
  void DeleteInputs() { ++input_epoch_; }
  void DeleteOutputs() { ++output_epoch_; }

  Mark Save() const { return {trail_.size(), size(), input_epoch_, output_epoch_}; }

  void Restore(const Mark& mark) {
    for (; trail_.size() > mark.changes; trail_.pop_back()) {
      const auto [w, s, stamp] = trail_.back();
      if (w > 0 && stamp == 0) {
        others_.erase({w, s});
      } else {
        Stamp(w, s) = stamp;
      }
    }
    nestings_.resize(mark.components);
    input_epoch_ = mark.input_epoch;
    output_epoch_ = mark.output_epoch;
  }

 private:
  struct Change {
    uint32_t component;
    Signed formula;
    uint32_t old_stamp;
  };

  uint32_t Current(Signed s) const { return IsOutput(s) ? output_epoch_ : input_epoch_; }
  uint32_t& Stamp(uint32_t w, Signed s) { return w == 0 ? root_[Index(s)] : others_[{w, s}]; }

  std::vector<Nesting> nestings_ = {{kNone, proto::DIRECTION_UNSPECIFIED, 0}};
  std::vector<uint32_t> root_;  // Nearly all lemmas are used at the root, so it is an array.
  absl::flat_hash_map<std::pair<uint32_t, Signed>, uint32_t> others_;
  std::vector<Change> trail_;
  uint32_t input_epoch_ = 1, output_epoch_ = 1;
};

}  // namespace nestor::checker

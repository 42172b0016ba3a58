#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "nestor/prover/logic/evidence.h"

// Sets of worlds, a bit each. A uint64_t serves for up to 64 worlds, and a WorldSet for any number.
// In both, `~` sets bits past the last world, so use it only as in `a & ~b`.
namespace nestor {

class WorldSet {
 public:
  WorldSet() = default;
  // Empty. Sets that are combined must have the same `worlds`.
  explicit WorldSet(size_t worlds) : words_((worlds + 63) / 64) {}

  bool Has(WorldId w) const { return (words_[w / 64] >> w % 64 & 1) != 0; }
  void Add(WorldId w) { words_[w / 64] |= uint64_t{1} << w % 64; }

  friend WorldSet operator&(WorldSet a, const WorldSet& b) {
    for (size_t i = 0; i < a.words_.size(); ++i) a.words_[i] &= b.words_[i];
    return a;
  }
  friend WorldSet operator|(WorldSet a, const WorldSet& b) {
    for (size_t i = 0; i < a.words_.size(); ++i) a.words_[i] |= b.words_[i];
    return a;
  }
  friend WorldSet operator~(WorldSet a) {
    for (uint64_t& word : a.words_) word = ~word;
    return a;
  }
  bool operator==(const WorldSet&) const = default;

  const std::vector<uint64_t>& words() const { return words_; }

 private:
  std::vector<uint64_t> words_;
};

template <typename Visit>
void ForEach(uint64_t set, Visit visit) {
  for (; set != 0; set &= set - 1) visit(static_cast<WorldId>(std::countr_zero(set)));
}

template <typename Visit>
void ForEach(const WorldSet& set, Visit visit) {
  for (WorldId i = 0; i < set.words().size(); ++i)
    ForEach(set.words()[i], [&](WorldId bit) { visit(64 * i + bit); });
}

}  // namespace nestor

#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace nestor {

// Maps that never change and share their memory, so a copy is free and an entry costs a logarithm.
// Each is a digital search tree.
class PersistentMaps {
 public:
  using Map = uint32_t;
  static constexpr Map kEmpty = 0;

  std::optional<uint32_t> Find(Map map, uint64_t key) const {
    for (uint64_t path = PathTo(key); map != kEmpty; path <<= 1) {
      ++work_;
      if (entries_[map].key == key) return entries_[map].value;
      map = entries_[map].next[path >> 63];
    }
    return std::nullopt;
  }

  [[nodiscard]] Map With(Map map, uint64_t key, uint32_t value) {
    const Map root = entries_.size();
    for (uint64_t path = PathTo(key); map != kEmpty && entries_[map].key != key; path <<= 1) {
      Entry copy = entries_[map];
      map = std::exchange(copy.next[path >> 63], entries_.size() + 1);
      entries_.push_back(copy);
    }
    entries_.push_back({key, value, entries_[map].next});
    work_ += kWorkPerEntry * (entries_.size() - root);
    return root;
  }

  // Truncate frees the maps that were made since size() had that value.
  size_t size() const { return entries_.size(); }
  void Truncate(size_t size) { entries_.resize(size); }

  // The work since the last call, in the units of a Budget.
  uint64_t TakeWork() { return std::exchange(work_, 0); }

 private:
  static constexpr uint64_t kWorkPerEntry = 8;

  struct Entry {
    uint64_t key;
    uint32_t value;
    std::array<Map, 2> next;
  };

  // Fibonacci hashing. No two keys have the same path.
  static uint64_t PathTo(uint64_t key) { return key * 0x9E3779B97F4A7C15; }

  std::vector<Entry> entries_ = {Entry{}};
  mutable uint64_t work_ = 0;
};

}  // namespace nestor

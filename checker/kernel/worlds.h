// Sets of worlds, a bit each. The bits past the last world are 0.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace nestor::checker {

using Worlds = std::vector<uint64_t>;

inline bool Has(const Worlds& set, uint32_t w) { return (set[w / 64] >> (w % 64) & 1) != 0; }
inline void Add(Worlds& set, uint32_t w) { set[w / 64] |= uint64_t{1} << (w % 64); }

inline Worlds Union(Worlds set, const Worlds& more) {
  for (size_t i = 0; i < set.size(); ++i) set[i] |= more[i];
  return set;
}

inline std::vector<uint32_t> Members(const Worlds& set, const Worlds& among) {
  std::vector<uint32_t> members;
  for (size_t i = 0; i < set.size(); ++i) {
    for (uint64_t bits = set[i] & among[i]; bits != 0; bits &= bits - 1) {
      members.push_back(64 * i + std::countr_zero(bits));
    }
  }
  return members;
}

}  // namespace nestor::checker

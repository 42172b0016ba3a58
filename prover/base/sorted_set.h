#pragma once

#include <algorithm>
#include <vector>

// Sets kept as sorted vectors: compact, hashable, and the same order on every run.
namespace nestor {

template <typename T>
void MakeSet(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <typename T>
bool Contains(const std::vector<T>& set, const T& item) {
  return std::binary_search(set.begin(), set.end(), item);
}

template <typename T>
bool IsSubset(const std::vector<T>& part, const std::vector<T>& whole) {
  return part.size() <= whole.size() &&
         std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

// Returns whether the set changed.
template <typename T>
bool Insert(std::vector<T>& set, const T& item) {
  const auto place = std::lower_bound(set.begin(), set.end(), item);
  if (place != set.end() && *place == item) return false;
  set.insert(place, item);
  return true;
}

// Returns whether the set changed.
template <typename T>
bool Erase(std::vector<T>& set, const T& item) {
  const auto place = std::lower_bound(set.begin(), set.end(), item);
  if (place == set.end() || *place != item) return false;
  set.erase(place);
  return true;
}

}  // namespace nestor

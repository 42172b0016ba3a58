// Relations between numbers, and walks along them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

#include "absl/types/span.h"

namespace nestor::checker {

using Row = absl::Span<const uint32_t>;

// For each number below size(), the sorted set of numbers that it is related to.
class Relation {
 public:
  uint32_t size() const { return starts_.size() - 1; }
  Row operator[](uint32_t a) const {
    return {targets_.data() + starts_[a], starts_[a + 1] - starts_[a]};
  }
  bool Has(uint32_t a, uint32_t b) const {
    return std::binary_search((*this)[a].begin(), (*this)[a].end(), b);
  }

  void AddRow(Row row) {
    const auto start = targets_.insert(targets_.end(), row.begin(), row.end());
    std::sort(start, targets_.end());
    targets_.erase(std::unique(start, targets_.end()), targets_.end());
    starts_.push_back(targets_.size());
  }

  // Every target must be below `rows`.
  Relation Converse(size_t rows) const {
    Relation converse;
    converse.starts_.resize(rows + 1);
    converse.targets_.resize(targets_.size());
    for (const uint32_t b : targets_) ++converse.starts_[b];
    std::partial_sum(converse.starts_.begin(), converse.starts_.end(), converse.starts_.begin());
    // Each row fills from its end, which leaves it sorted and its start in place.
    for (uint32_t a = size(); a-- > 0;) {
      for (const uint32_t b : (*this)[a]) converse.targets_[--converse.starts_[b]] = a;
    }
    return converse;
  }

 private:
  std::vector<size_t> starts_ = {0};
  std::vector<uint32_t> targets_;
};

// A breadth-first walk that moves one edge at a time, so that it can pause anywhere.
class Walk {
 public:
  explicit Walk(const Relation& relation) : relation_(relation), seen_(relation.size()) {}

  bool Has(uint32_t w) const { return seen_[w]; }

  void Add(uint32_t w) {
    if (!seen_[w]) queue_.push_back(w);
    seen_[w] = true;
  }

  void Restart(Row starts) {
    for (const uint32_t w : queue_) seen_[w] = false;
    queue_.clear();
    next_ = 0;
    edges_ = {};
    for (const uint32_t w : starts) Add(w);
  }

  // Follows one more edge and returns its end, or nothing once all that is reachable was seen.
  std::optional<uint32_t> Step() {
    while (edges_.empty() && next_ < queue_.size()) edges_ = relation_[queue_[next_++]];
    if (edges_.empty()) return std::nullopt;
    const uint32_t w = edges_.front();
    edges_.remove_prefix(1);
    Add(w);
    return w;
  }

 private:
  const Relation& relation_;
  std::vector<bool> seen_;
  std::vector<uint32_t> queue_;
  size_t next_ = 0;
  Row edges_;  // Those left of queue_[next_ - 1].
};

}  // namespace nestor::checker

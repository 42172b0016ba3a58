// Relations between numbers, and walks along them.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "absl/types/span.h"

namespace nestor::checker {

using Row = absl::Span<const uint32_t>;

// An edge of R, as one of its ends sees it.
struct Edge {
  auto operator<=>(const Edge&) const = default;
  uint32_t modality, end;
};
using EdgeRow = absl::Span<const Edge>;

inline uint32_t& EndOf(uint32_t& target) { return target; }
inline uint32_t& EndOf(Edge& target) { return target.end; }

// For each number below size(), the sorted set of targets that it is related to.
template <typename Target>
class Rows {
 public:
  uint32_t size() const { return starts_.size() - 1; }
  size_t pairs() const { return targets_.size(); }
  absl::Span<const Target> operator[](uint32_t a) const {
    return {targets_.data() + starts_[a], starts_[a + 1] - starts_[a]};
  }
  bool Has(uint32_t a, Target b) const {
    return std::binary_search((*this)[a].begin(), (*this)[a].end(), b);
  }

  void AddRow(absl::Span<const Target> row) {
    const auto start = targets_.insert(targets_.end(), row.begin(), row.end());
    std::sort(start, targets_.end());
    targets_.erase(std::unique(start, targets_.end()), targets_.end());
    starts_.push_back(targets_.size());
  }

  // Every target must end below `rows`.
  Rows Converse(size_t rows) const {
    Rows converse;
    converse.starts_.resize(rows + 1);
    converse.targets_.resize(targets_.size());
    for (Target b : targets_) ++converse.starts_[EndOf(b)];
    std::partial_sum(converse.starts_.begin(), converse.starts_.end(), converse.starts_.begin());
    // Each row fills from its end, which leaves its start in place, and it sorted but for
    // modalities.
    for (uint32_t a = size(); a-- > 0;) {
      for (Target b : (*this)[a]) {
        const uint32_t end = std::exchange(EndOf(b), a);
        converse.targets_[--converse.starts_[end]] = b;
      }
    }
    for (size_t b = 0; b < rows; ++b) {
      Target* const all = converse.targets_.data();
      Target *const first = all + converse.starts_[b], *const last = all + converse.starts_[b + 1];
      if (!std::is_sorted(first, last)) std::sort(first, last);
    }
    return converse;
  }

 private:
  std::vector<size_t> starts_ = {0};
  std::vector<Target> targets_;
};

using Relation = Rows<uint32_t>;
using Edges = Rows<Edge>;  // Of all modalities at once, so that its size is that of the file.

// The edges of modality m in a sorted row.
inline EdgeRow Only(uint32_t m, EdgeRow row) {
  if (row.empty() || (row.front().modality == m && row.back().modality == m)) return row;
  const Edge* const first = std::lower_bound(row.begin(), row.end(), Edge{m, 0});
  return {first, static_cast<size_t>(std::lower_bound(first, row.end(), Edge{m + 1, 0}) - first)};
}

// Calls `visit` once with each modality in a sorted row.
template <typename Visit>
void ForEachModality(EdgeRow row, Visit visit) {
  for (; !row.empty(); row.remove_prefix(Only(row[0].modality, row).size())) visit(row[0].modality);
}

// A breadth-first walk that moves one edge at a time, so that it can pause anywhere.
class Walk {
 public:
  explicit Walk(const Relation& relation) : relation_(relation), seen_(relation.size()) {}

  bool Has(uint32_t w) const { return seen_[w]; }

  void Add(uint32_t w) {
    if (!seen_[w]) queue_.push_back(w);
    seen_[w] = true;
  }

  void Restart(EdgeRow starts) {
    for (const uint32_t w : queue_) seen_[w] = false;
    queue_.clear();
    next_ = 0;
    edges_ = {};
    for (const Edge start : starts) Add(start.end);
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

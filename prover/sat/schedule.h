#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

namespace nestor::sat {

// When one call of the solver restarts, and who decides. The guide's fixed order suits structured
// problems, and activity suits irregular ones, each by orders of magnitude. So they take turns of
// equal and growing length.
class Schedule {
 public:
  bool guided() const { return guided_; }

  // Call it after each conflict, with the work done so far.
  bool IsRestartDue(uint64_t work) {
    if (turn_end_ == 0) turn_end_ = work + turn_length_;
    if (work >= turn_end_) {
      guided_ = !guided_;
      if (guided_) turn_length_ *= 2;
      turn_end_ = work + turn_length_;
      return true;
    }
    if (guided_ || ++conflicts_ < kRestartUnit * Luby(restarts_ + 1)) return false;
    conflicts_ = 0;
    ++restarts_;
    return true;
  }

 private:
  static constexpr uint64_t kFirstTurn = 10'000'000;  // In units of work.
  static constexpr uint64_t kRestartUnit = 500;       // In conflicts.

  // 1, 1, 2, 1, 1, 2, 4, ... for `index` from 1.
  static uint64_t Luby(uint64_t index) {
    while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
    return (index + 1) / 2;
  }

  bool guided_ = true;
  uint64_t turn_length_ = kFirstTurn;
  uint64_t turn_end_ = 0;
  uint64_t conflicts_ = 0;
  uint64_t restarts_ = 0;
};

// When one call of the solver consults its specialist: at doubling intervals, until that helps.
class Consultations {
 public:
  // Call it after each conflict, with the level that the search went back to.
  void Note(uint32_t level) {
    ++conflicts_;
    stuck_level_ = std::min(stuck_level_, level);
  }

  bool IsDue() const { return conflicts_ >= interval_; }
  uint32_t stuck_level() const { return stuck_level_; }

  void StartInterval(bool has_helped) {
    interval_ = has_helped ? kFirstInterval : 2 * interval_;
    conflicts_ = 0;
    stuck_level_ = UINT32_MAX;
  }

 private:
  static constexpr uint64_t kFirstInterval = 128;  // In conflicts.

  uint64_t interval_ = kFirstInterval;
  uint64_t conflicts_ = 0;
  uint32_t stuck_level_ = UINT32_MAX;
};

}  // namespace nestor::sat

#pragma once

#include <cstdint>
#include <vector>

#include "absl/algorithm/container.h"

namespace nestor::fast {

// Keeps track of results that may *lean* on work that is still open, even in a circle. They become
// firm together once the earliest of that work succeeds, and fall together if it fails. This is the
// bookkeeping of Tarjan's strongly connected components.
class Provisional {
 public:
  using Ticket = uint32_t;  // Numbers the pieces of work in the order of their opening.
  // What a result that needs nothing open leans on. It is later than every ticket.
  static constexpr Ticket kFirm = UINT32_MAX;

  enum class Status : uint8_t { kTentative, kFirm, kFallen };

  Ticket Open() {
    tentative_.push_back(statuses_.size());
    statuses_.push_back(Status::kTentative);
    return tentative_.back();
  }

  // The work has succeeded, and `leans_on` is the earliest ticket that it used. Returns what its
  // result leans on.
  Ticket Close(Ticket ticket, Ticket leans_on) {
    if (leans_on < ticket) return leans_on;
    Settle(ticket, Status::kFirm);
    return kFirm;
  }

  // The work has failed. All that is tentative since its opening falls with it.
  void Fail(Ticket ticket) { Settle(ticket, Status::kFallen); }

  Status StatusOf(Ticket ticket) const {
    return ticket == kFirm ? Status::kFirm : statuses_[ticket];
  }
  // Those that would fall with this one.
  std::vector<Ticket> TentativeSince(Ticket ticket) const {
    return {absl::c_lower_bound(tentative_, ticket), tentative_.end()};
  }

 private:
  void Settle(Ticket first, Status status) {
    for (; !tentative_.empty() && tentative_.back() >= first; tentative_.pop_back())
      statuses_[tentative_.back()] = status;
  }

  std::vector<Status> statuses_;
  std::vector<Ticket> tentative_;
};

using Ticket = Provisional::Ticket;

}  // namespace nestor::fast

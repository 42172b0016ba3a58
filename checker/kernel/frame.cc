#include "nestor/checker/kernel/frame.h"

#include <utility>
#include <vector>

#include "nestor/checker/print.h"
#include "nestor/checker/require.h"

namespace nestor::checker {

Frame::Frame(const Problem& problem, Edges successors, Budget& budget)
    : problem_(problem),
      budget_(budget),
      successors_(std::move(successors)),
      predecessors_(successors_.Converse(successors_.size())) {
  Relation modalities;
  std::vector<uint32_t> row;
  for (uint32_t w = 0; w < successors_.size(); ++w, row.clear()) {
    for (const EdgeRow edges : {successors_[w], predecessors_[w]})
      ForEachModality(edges, [&](uint32_t m) { row.push_back(m); });
    modalities.AddRow(row);
  }
  ends_ = modalities.Converse(problem.modalities().size());
}

// T and D stop at the first world with no edge of m, so many modalities cost no more than one.
absl::Status Frame::CheckConditions() const {
  for (uint32_t m = 0; m < problem_.modalities().size(); ++m) {
    const Logic& logic = problem_.logic(m);
    if (logic.t) NESTOR_TRY(Reflexive(m), "T", OfModality(problem_, m), ": ");
    if (logic.d) NESTOR_TRY(Serial(m), "D", OfModality(problem_, m), ": ");
    if (logic.b) NESTOR_TRY(Symmetric(m), "B", OfModality(problem_, m), ": ");
  }
  return absl::OkStatus();
}

absl::Status Frame::Reflexive(uint32_t m) const {
  for (uint32_t w = 0; w < successors_.size(); ++w)
    NESTOR_REQUIRE(successors_.Has(w, {m, w}), "world ", w, " is not its own successor");
  return absl::OkStatus();
}

absl::Status Frame::Serial(uint32_t m) const {
  for (uint32_t w = 0; w < successors_.size(); ++w)
    NESTOR_REQUIRE(!Only(m, successors_[w]).empty(), "world ", w, " has no successor");
  return absl::OkStatus();
}

absl::Status Frame::Symmetric(uint32_t m) const {
  for (const uint32_t w : ends_[m]) {
    for (const Edge edge : Only(m, successors_[w])) {
      const uint32_t v = edge.end;
      NESTOR_REQUIRE(successors_.Has(v, {m, w}), w, " R ", v, ", but not ", v, " R ", w);
    }
  }
  return absl::OkStatus();
}

// With E for the listed edges and C for any walk along or against them, R is E+ under 4,
// E or (against E, C, E) under 5, and (C, E) under both.
Worlds Frame::Diamond(uint32_t m, proto::Direction x, const Worlds& set) {
  const Logic& logic = problem_.logic(m);
  const Edges& back = x == proto::FORWARD ? predecessors_ : successors_;
  const auto before = [&](const Worlds& s) { return Image(m, predecessors_, s); };
  const auto after = [&](const Worlds& s) { return Image(m, successors_, s); };
  const auto linked = [&](const Worlds& s) {
    return Closure(m, {&successors_, &predecessors_}, s);
  };
  if (logic.four && logic.five)
    return x == proto::FORWARD ? linked(before(set)) : after(linked(set));
  if (logic.five) return Union(Image(m, back, set), after(linked(before(set))));
  if (logic.four) return Closure(m, {&back}, Image(m, back, set));
  return Image(m, back, set);
}

// The worlds one edge from `set`.
Worlds Frame::Image(uint32_t m, const Edges& edges, const Worlds& set) {
  Worlds image(set.size());
  for (const uint32_t w : Starts(m, set)) {
    for (const Edge edge : Follow(m, edges, w)) Add(image, edge.end);
  }
  return image;
}

// The worlds any number of edges from `set`, which may be none.
Worlds Frame::Closure(uint32_t m, std::initializer_list<const Edges*> ways, Worlds set) {
  for (std::vector<uint32_t> todo = Starts(m, set); !todo.empty();) {
    const uint32_t w = todo.back();
    todo.pop_back();
    for (const Edges* edges : ways) {
      for (const Edge edge : Follow(m, *edges, w)) {
        if (!Has(set, edge.end)) todo.push_back(edge.end);
        Add(set, edge.end);
      }
    }
  }
  return set;
}

// Members of `set`, with all that an edge of m touches. A small modality pays for its own alone.
std::vector<uint32_t> Frame::Starts(uint32_t m, const Worlds& set) {
  if (problem_.version() > 1) budget_.spent += kEdgeWork * set.size();
  if (ends_[m].size() >= set.size()) return Members(set, set);
  std::vector<uint32_t> starts;
  for (const uint32_t w : ends_[m]) {
    if (Has(set, w)) starts.push_back(w);
  }
  return starts;
}

EdgeRow Frame::Follow(uint32_t m, const Edges& edges, uint32_t w) {
  const EdgeRow row = Only(m, edges[w]);
  budget_.spent += kEdgeWork * (1 + row.size()) + (row.size() < edges[w].size() ? kSearchWork : 0);
  return row;
}

}  // namespace nestor::checker

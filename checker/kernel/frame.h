// The relation R of every modality. Only the listed edges are stored, never their closure.
#pragma once

#include <initializer_list>

#include "nestor/checker/kernel/budget.h"
#include "nestor/checker/kernel/graph.h"
#include "nestor/checker/kernel/problem.h"
#include "nestor/checker/kernel/worlds.h"

namespace nestor::checker {

class Frame {
 public:
  // Every modality and world in `successors` must exist. Work is added to `budget` untested.
  Frame(const Problem& problem, Edges successors, Budget& budget);

  // From each world to its x-neighbours along listed edges.
  const Edges& Listed(proto::Direction x) const {
    return x == proto::FORWARD ? successors_ : predecessors_;
  }

  // T, D and B, on the listed edges. R meets 4 and 5 by its definition.
  absl::Status CheckConditions() const;

  // The worlds that have an x-neighbour in `set`, by the R of modality m. Linear in the edges of m
  // and the words of `set`.
  Worlds Diamond(uint32_t m, proto::Direction x, const Worlds& set);

 private:
  absl::Status Reflexive(uint32_t m) const;
  absl::Status Serial(uint32_t m) const;
  absl::Status Symmetric(uint32_t m) const;

  Worlds Image(uint32_t m, const Edges& edges, const Worlds& set);
  Worlds Closure(uint32_t m, std::initializer_list<const Edges*> ways, Worlds set);
  std::vector<uint32_t> Starts(uint32_t m, const Worlds& set);
  EdgeRow Follow(uint32_t m, const Edges& edges, uint32_t w);

  const Problem& problem_;
  Budget& budget_;
  const Edges successors_, predecessors_;
  Relation ends_;  // From each modality to the worlds at either end of its edges.
};

}  // namespace nestor::checker

#pragma once

#include <optional>
#include <vector>

#include "nestor/prover/fast/search/workshop.h"

namespace nestor::fast {

// The search of radius 0: it forgets the neighbours of a goal's world. That finds lemmas at a
// fraction of the cost, and more general ones, but what it builds is no model.
class LocalSearch {
 public:
  explicit LocalSearch(Workshop& workshop)
      : workshop_(workshop),
        theory_(workshop.context().theory),
        witnesses_(theory_, workshop.worlds(), workshop.context().budget) {}

  // Tries each goal of the draft. Returns what that leans on, or nothing once it has learnt a lemma
  // that rules the draft out.
  Recursion<std::optional<Ticket>> Witness(const Draft& draft);

  // After a Restart.
  void Abandon() { Fail(0); }

 private:
  Recursion<std::variant<Ticket, Refuted>> Meet(const Requirement& requirement);
  std::optional<Ticket> Recall(const Label& label, Literal goal, Literals required);
  void Fail(Ticket ticket);

  Workshop& workshop_;
  const Theory& theory_;
  WitnessIndex witnesses_;
  std::vector<NodeId> roots_;  // By ticket.
};

}  // namespace nestor::fast

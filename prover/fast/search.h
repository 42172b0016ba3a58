#pragma once

#include <deque>
#include <vector>

#include "nestor/prover/fast/classical_trial.h"
#include "nestor/prover/fast/layer.h"
#include "nestor/prover/fast/statistics.h"
#include "nestor/prover/fast/witness_index.h"

namespace nestor::fast {

// Builds layers until every goal has a witness, or until lemmas refute the problem.
class Search {
 public:
  Search(Theory& theory, Budget& budget);

  // Never gives up. A later call, for another problem over the same formulas, profits from the
  // lemmas and layers of earlier ones.
  Outcome Solve(const NestedSequent& problem);

  const Statistics& statistics() const { return statistics_; }
  Graph& graph() { return graph_; }
  // The intuitionistic layer that has this world, or null for a world of a classical one.
  Layer* LayerOf(NodeId world);

 private:
  using Ticket = WitnessIndex::Ticket;

  // A *local* search forgets the neighbours of a goal's world. It finds lemmas at a fraction of the
  // cost, and more general ones, but its solutions are not models.
  enum class Scope : uint8_t { kWhole, kLocal };

  struct Result {
    Outcome outcome;
    Ticket leans_on = WitnessIndex::kFirm;
  };

  Recursion<Result> Meet(const Requirement& requirement, Scope scope);
  Outcome TryClassically(const Requirement& requirement);
  Recursion<Result> MeetByLayers(const Requirement& requirement, Scope scope);
  // These two are "refuted" once they have learnt a lemma that rules the layer out.
  Recursion<Result> WitnessLocally(NodeId root);
  Recursion<Result> WitnessWholly(Layer& layer);
  void Fail(Ticket layer);
  void Learn(const Label& label, Literal goal, NogoodId core);

  Theory& theory_;
  Graph graph_;
  Rotation rotation_;
  Components components_;
  ClassicalTrial classical_trial_;

  WitnessIndex witnesses_;
  std::deque<Layer> layers_;  // By ticket.
  WitnessIndex local_witnesses_;
  Statistics statistics_;
};

}  // namespace nestor::fast

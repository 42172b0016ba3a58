#pragma once

#include <deque>
#include <optional>

#include "nestor/prover/fast/search/local_search.h"
#include "nestor/prover/fast/search/outline.h"

namespace nestor::fast {

// Builds layers until every goal has a witness, or until lemmas refute the requirement. A higher
// layer covers what lies within `radius` of the goal, so only with kWhole is the result a model.
class LayerSearch {
 public:
  struct Result {
    Outcome outcome;
    Ticket leans_on = Provisional::kFirm;
  };

  // A layer, with the shapes that the layers above it cover.
  struct Storey {
    Storey(Workshop& workshop, const Draft& draft, Radius radius, bool is_lowest);

    Layer layer;
    uint64_t gleaning;
    std::optional<Outline> outline;
  };

  LayerSearch(Workshop& workshop, LocalSearch& local, Radius radius);

  // The root is a world of an intuitionistic layer. Throws Restart when the turn ends.
  Recursion<Result> MeetByLayers(const Requirement& requirement);
  // After a Restart. Finished layers stay.
  void Abandon() { Fail(0); }

  // The one that has this world, or null for a world of a classical layer.
  Storey* StoreyOf(NodeId world);

 private:
  Recursion<std::optional<Ticket>> Witness(Storey& storey);
  Recursion<Result> MeetGoal(const Label& label, Literal goal, ShapeId shape);
  void Fail(Ticket layer);

  Workshop& workshop_;
  LocalSearch& local_;
  const Theory& theory_;
  const Radius radius_;
  WitnessIndex witnesses_;
  std::deque<Storey> storeys_;  // By ticket.
};

}  // namespace nestor::fast

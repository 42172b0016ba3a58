#pragma once

#include <span>
#include <utility>

#include "nestor/prover/logic/relations.h"
#include "nestor/prover/logic/world_set.h"

// What the conditions 4 and 5 add to a relation R. Neighbours of relations.h and WalkBetween of
// sequent.h are defined here too.
namespace nestor {

// Whether a logic needs the condition 5 beside its others: with B, it follows from 4.
constexpr bool NeedsFive(Logic logic) { return IsEuclidean(logic) && !IsSymmetric(logic); }

// Calls `include(a, b)` for each condition by which, if w R v, every successor of a is one of b.
template <typename Include>
void ForEachInclusion(Logic logic, WorldId w, WorldId v, Include include) {
  if (IsTransitive(logic)) include(v, w);
  if (NeedsFive(logic)) include(w, v);
}

// Adds to the successors of each world until those conditions hold.
template <typename Set>
void Close(Logic logic, std::span<Set> successors) {
  for (bool changed = IsTransitive(logic) || IsEuclidean(logic); std::exchange(changed, false);) {
    for (WorldId w = 0; w < successors.size(); ++w) {
      ForEach(successors[w], [&](WorldId v) {
        ForEachInclusion(logic, w, v, [&](WorldId from, WorldId to) {
          Set both = successors[to] | successors[from];
          changed |= both != successors[to];
          successors[to] = std::move(both);
        });
      });
    }
  }
}

// The reverse: few edges whose closure is the modality's R, less the loops that T asks for.
Relation GeneratingEdges(const Model& model, ModalityId modality, Logic logic);

}  // namespace nestor

#pragma once

#include <map>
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

constexpr bool Includes(uint64_t whole, uint64_t part) { return (part & ~whole) == 0; }
bool Includes(const WorldSet& whole, const WorldSet& part);

// Adds to the successors of each world until those conditions hold.
template <typename Set>
void Close(Logic logic, std::span<Set> successors) {
  for (bool changed = IsTransitive(logic) || IsEuclidean(logic); std::exchange(changed, false);) {
    for (WorldId w = 0; w < successors.size(); ++w) {
      ForEach(successors[w], [&](WorldId v) {
        ForEachInclusion(logic, w, v, [&](WorldId from, WorldId to) {
          if (Includes(successors[to], successors[from])) return;
          successors[to] = successors[to] | successors[from];
          changed = true;
        });
      });
    }
  }
}

// The edges that the model lists for each of these modalities, in one pass.
std::map<ModalityId, Relation> ListedSuccessors(const Model& model,
                                                const std::map<ModalityId, Logic>& logics);

Relation Transposed(const Relation& relation);

// The R that the edges generate.
Relation Closed(Relation edges, Logic logic);

// The reverse: few edges that generate the same R, less the loops that T asks for.
Relation GeneratingEdges(const Relation& listed, Logic logic);

}  // namespace nestor

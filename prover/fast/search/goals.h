#pragma once

#include "nestor/prover/fast/layer/graph.h"
#include "nestor/prover/fast/theory/theory.h"

// A *goal* is an output implication or box. Unless its own layer refutes it, a higher one must.
// That layer is rooted where the goal's operands go: at the goal's world, or at a box's new child.
namespace nestor::fast {

// The goals of a node that neither it nor a neighbour witnesses.
Literals OpenGoals(const Theory& theory, const Graph& graph, NodeId node);

// What the root of the higher layer must hold, for a goal in a label with these inputs.
Literals RequiredFor(const Theory& theory, const Label& inputs, Literal goal);

// Turns the core of that requirement into the lemma `inputs |- goal`.
NogoodId DeriveGoalLemma(Theory& theory, const Label& label, Literal goal, NogoodId core);

}  // namespace nestor::fast

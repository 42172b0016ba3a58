#pragma once

#include <string>
#include <vector>

#include "nestor/proto/certificate.pb.h"
#include "nestor/prover/logic/evidence.h"

// The semantics, written straight from the definitions and with no regard for speed. It shares
// no reasoning with the checker or the prover.
namespace nestor::test {

// Which of M, F1, F2, T, B and D the listed edges break, in the modalities of the problem. Also
// "above" for a classical model with an order, and "fallible" for such a world out of place.
std::vector<std::string> BrokenConditions(const Model& model, const Problem& problem,
                                          const Logics& logics);

// With each R closed under the conditions 4 and 5 of its logic. Each axiom is tried under every
// valuation, or under a sample if the worlds times its variables are more than twelve.
bool IsCounterModel(const Model& model, const Problem& problem, const Logics& logics);

// What the schema asks besides: the listed edges alone meet the conditions and carry the nestings.
bool IsListedCounterModel(const Model& model, const Problem& problem, const Logics& logics);

// The size of the smallest counter-model, by trying every frame, valuation and interpretation; or 0
// if there is none of at most `max_worlds` worlds.
size_t FewestWorldsUpTo(WorldId max_worlds, const Problem& problem, const Logics& logics);

// False if the checker accepts the certificate although its claim is seen to be wrong: its model
// is none, or its proof has a small counter-model or, with no axioms, one that the fast engine
// finds.
bool IsRejectedOrTrue(const proto::Certificate& certificate);

}  // namespace nestor::test

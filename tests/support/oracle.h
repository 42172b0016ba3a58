#pragma once

#include <string>
#include <vector>

#include "nestor/proto/certificate.pb.h"
#include "nestor/prover/logic/evidence.h"

// The semantics, written straight from the definitions and with no regard for speed. It shares
// no reasoning with the checker or the prover.
namespace nestor::test {

// Which of M, F1, F2, T, B and D the structure breaks.
std::vector<std::string> BrokenConditions(const Model& model, Logic logic);

bool IsCounterModel(const Model& model, const Problem& problem, Logic logic);

// The size of the smallest counter-model, by trying every frame, valuation and interpretation; or 0
// if there is none of at most `max_worlds` worlds.
size_t FewestWorldsUpTo(WorldId max_worlds, const Problem& problem, Logic logic);

// False if the checker accepts the certificate although its claim is seen to be wrong: its model
// is none, or its proof has a small counter-model or one that the fast engine finds.
bool IsRejectedOrTrue(const proto::Certificate& certificate);

}  // namespace nestor::test

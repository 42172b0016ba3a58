#pragma once

#include <optional>
#include <string>

#include "nestor/prover/logic/sequent.h"

namespace nestor::bench {

// The problem as CEGARBox++ reads it, if it is one formula, to prove or to satisfy, with at most
// one modality and no past.
std::optional<std::string> InCegarBoxSyntax(const Problem& problem);

}  // namespace nestor::bench

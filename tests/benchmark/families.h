#pragma once

#include <vector>

#include "nestor/prover/syntax/files/collection.h"

namespace nestor::bench {

// Scalable problems with known answers, each family from small to large.
std::vector<Entry> OwnFamilies();

// Sets of clauses over atoms p1, p2, ..., as sequents that are valid when they are unsatisfiable.
std::vector<Entry> ClauseFamilies();

}  // namespace nestor::bench

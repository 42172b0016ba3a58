#pragma once

#include <vector>

#include "nestor/prover/syntax/collection.h"

namespace nestor::bench {

// Scalable tense problems with known answers, each family from small to large.
std::vector<Entry> BuiltInFamilies();

}  // namespace nestor::bench

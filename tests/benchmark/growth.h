#pragma once

#include "benchmark/peers.h"

namespace nestor::bench {

// The easy problems below as a set, each at a quarter of its size.
std::vector<Entry> GrowthShapes();

// Prints a Markdown table of the time and memory of whole runs on easy problems, which are nested,
// wide or deep, as they grow tenfold. A second one has the time to show their proofs and models.
// Returns whether no verdict was wrong.
bool PrintGrowthTable(const Bench& bench);

}  // namespace nestor::bench

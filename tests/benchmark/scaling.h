#pragma once

#include <string>

#include "benchmark/peers.h"

namespace nestor::bench {

// A Markdown table of the time and memory that reading takes, as the input grows tenfold.
std::string ReadingTable(const Bench& bench);

}  // namespace nestor::bench

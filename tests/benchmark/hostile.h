#pragma once

#include "benchmark/peers.h"

namespace nestor::bench {

// Prints a Markdown table of what certificates that are built to be costly take to check and show.
void PrintHostileTable(const Bench& bench);

}  // namespace nestor::bench

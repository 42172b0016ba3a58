#pragma once

#include <string>
#include <vector>

#include "benchmark/results.h"

namespace nestor::bench {

// Problems solved against time, a small panel for each set below one legend, as SVG.
std::string Plot(const std::vector<SetResults>& sets);

}  // namespace nestor::bench

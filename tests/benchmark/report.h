// Results as Markdown tables.
#pragma once

#include <string>
#include <vector>

#include "benchmark/results.h"

namespace nestor::bench {

// A row for each series. Time ratios are against the last.
std::string Table(const SetResults& set);

// A row for each of Nestor's series, beside its peer, and a line for each series that was wrong.
std::string Summary(const std::vector<SetResults>& sets);

}  // namespace nestor::bench

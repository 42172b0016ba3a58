#pragma once

#include <map>
#include <string>
#include <vector>

#include "benchmark/peers.h"

namespace nestor::bench {

// What one contender made of one set of problems.
struct Series {
  std::string contender;
  size_t offered = 0;
  std::map<std::string, Result> solved;  // By problem.
  std::map<std::string, int>
      stopped_at;  // For each family that it did not finish, how many it solved.
};

struct SetResults {
  std::string name;
  std::vector<Series> series;  // Time ratios are against the last.
};

// A Markdown table.
std::string Table(const SetResults& set);

// Problems solved against time, a panel for each set, as SVG.
std::string Plot(const std::vector<SetResults>& sets, double max_seconds);

}  // namespace nestor::bench

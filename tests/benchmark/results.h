#pragma once

#include <map>
#include <string>
#include <vector>

#include "benchmark/peers.h"

namespace nestor::bench {

// What one contender made of one set of problems.
struct Series {
  Label label;
  // By problem. Each that was offered is in one of the three.
  std::map<std::string, Result> solved, wrong, unsolved;
  // For each family that it did not finish, how many it solved. Results files do not keep it.
  std::map<std::string, int> stopped_at;

  size_t offered() const { return solved.size() + wrong.size() + unsolved.size(); }
};

struct SetResults {
  std::string name;
  double timeout;
  std::vector<Series> series;
};

}  // namespace nestor::bench

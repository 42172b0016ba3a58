// A TSV file with a row for each problem and contender, which gathers separate runs.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "benchmark/results.h"

namespace nestor::bench {

// Makes the file if need be. Several processes may append at once.
absl::Status AppendResults(const std::string& path, const SetResults& set);

// The sets by name, and their series by label, with only the latest run of each.
absl::StatusOr<std::vector<SetResults>> ReadResults(const std::string& path);

}  // namespace nestor::bench

// Weighs the engine's knobs, by turning one at a time.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "benchmark/results.h"

namespace nestor::bench {

// `shortcuts` stands for turning each shortcut off, and `amounts` for a quarter and four times each
// amount. Any other item of the list is one setting, such as `borrowing=off`.
absl::StatusOr<std::vector<std::string>> Settings(const std::string& list);

// Nestor as it is, and then with each setting. They must run in this order on each problem. A
// setting is tried only where the first solved the problem, and the knob mattered.
std::vector<Contender> Ablations(const Bench& bench, const std::string& form,
                                 const std::vector<std::string>& settings);

// A Markdown table of what each setting costs. Empty if none was run.
std::string AblationTable(const std::vector<SetResults>& sets);

}  // namespace nestor::bench

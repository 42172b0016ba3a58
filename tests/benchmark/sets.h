#pragma once

#include <string>
#include <vector>

#include "nestor/prover/syntax/files/collection.h"

namespace nestor::bench {

// Every `step`-th problem of a file or folder, from the first. Besides what `nestor batch` takes,
// it reads .spart files, as the questions of classical satisfiability that they are.
absl::StatusOr<std::vector<Entry>> LoadSet(const std::string& path, uint32_t step);

// Poses the problem in `logic`, and keeps the known answers that carry over.
void MoveToLogic(Entry& entry, Logic logic);

Logics LogicsOf(const Entry& entry);
bool IsClassical(const Entry& entry);
bool IsConstructive(const Entry& entry);

}  // namespace nestor::bench

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/logic/verdict.h"

namespace nestor {

// One problem of a collection, not yet parsed.
struct Entry {
  std::string name;
  std::string family;  // Of an LWB instance.

  std::optional<Logic> logic;          // Stated by a list.
  std::optional<Logic> implied_logic;  // What an LWB family is meant for.
  std::optional<Verdict> expected;
  std::optional<Verdict> expected_classically;

  // The problem is the whole file, unless `text` is set, which starts at this line and column.
  std::string path;
  std::optional<std::string> text;
  size_t line = 1;
  size_t column = 1;
  uint64_t file_digest = 0;  // Of a whole file.

  absl::Status error;  // Why the entry, or its whole file, cannot be used.
};

// The problems in a file, an LWB family, a TSV or CSV list, or all such files below a folder, in a
// fixed order. What is wrong with one of them goes into its own entry. `skipped_folder` is not
// entered.
absl::StatusOr<std::vector<Entry>> Collect(const std::string& path,
                                           const std::string& skipped_folder = "");

absl::StatusOr<Problem> Load(const Entry& entry);

}  // namespace nestor

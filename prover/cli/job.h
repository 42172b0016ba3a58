#pragma once

#include <string>
#include <vector>

#include "nestor/prover/cli/command.h"
#include "nestor/prover/cli/record.h"
#include "nestor/prover/syntax/collection.h"

namespace nestor::cli {

// One problem of a batch, with all that decides its row.
struct Job {
  Entry entry;
  ProveOptions options;
  std::optional<Verdict> expected;

  std::string id;  // Tells it from all other problems, even those of the same name.
  // The id, with a digest of the problem and the options. A row with such a key need not be redone.
  // The second kind is for `unknown`, and also covers the limits.
  std::string key;
  std::string key_if_unknown;
  std::string certificate;  // Relative to the output folder. Empty if there is none.
};

enum class RowStatus : uint8_t { kOk, kUnknown, kMismatch, kError, kFault };

std::string RowStatusName(RowStatus status);

// `logic_was_given` says whether `options.logic` comes from the command line.
std::vector<Job> MakeJobs(std::vector<Entry> entries, const ProveOptions& options,
                          bool logic_was_given, bool keep_certificates);

Record RowOf(const Job& job, const absl::StatusOr<Answer>& answer);

}  // namespace nestor::cli

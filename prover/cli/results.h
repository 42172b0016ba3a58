#pragma once

#include <string>
#include <vector>

#include "nestor/prover/cli/job.h"

namespace nestor::cli {

// How rows are written, and read back.
class RowFormat {
 public:
  explicit RowFormat(bool json) : json_(json) {}

  // These end in a newline, but JSON has no header.
  std::string Header() const;
  std::string Line(const Record& row) const { return (json_ ? row.Json() : row.Tsv()) + "\n"; }

  // Empty if the line has no such field.
  std::string Field(const std::string& line, const std::string& key) const;

 private:
  bool json_;
};

// The file of a batch's rows, which lets a later run resume. Rows are appended whole, and after
// their certificates.
class ResultsFile {
 public:
  ResultsFile() = default;
  ResultsFile(const ResultsFile&) = delete;
  ResultsFile& operator=(const ResultsFile&) = delete;
  ~ResultsFile();

  // Locks `folder/name`. Returns each job's row if it is done already, and else "". Rows that the
  // jobs will replace are removed, and rows of other problems stay.
  absl::StatusOr<std::vector<std::string>> Open(const std::string& folder, const std::string& name,
                                                const RowFormat& format,
                                                const std::vector<Job>& jobs);

  // Does nothing unless the file is open.
  absl::Status Append(const std::string& line);

 private:
  absl::Status Lock(const std::string& path);

  std::string path_;
  int lock_ = -1;
  int file_ = -1;
};

}  // namespace nestor::cli

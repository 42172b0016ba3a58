#include "nestor/prover/cli/results.h"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>
#include <filesystem>

#include "absl/algorithm/container.h"
#include "absl/strings/str_split.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

const std::string& Columns() {
  static const std::string columns = RowOf({}, Answer{}).TsvHeader();
  return columns;
}

// Without a last line that was cut short.
absl::StatusOr<std::vector<std::string>> ReadLines(const std::string& path) {
  if (std::error_code ignored; !fs::exists(path, ignored)) return std::vector<std::string>();
  NESTOR_ASSIGN_OR_RETURN(std::string bytes, ReadFile(path, SIZE_MAX));
  NESTOR_ASSIGN_OR_RETURN(const std::string text, DecodeText(std::move(bytes), path));
  std::vector<std::string> lines = absl::StrSplit(text, '\n');
  if (lines.size() > 1 || text.empty() || text[0] == '{') lines.pop_back();
  return lines;
}

bool IsReusable(const Job& job, const std::string& line, const RowFormat& format,
                const fs::path& folder) {
  const std::string key = format.Field(line, "key");
  if (key != job.key) return key == job.key_if_unknown && format.Field(line, "status") == "unknown";
  std::error_code error;
  return fs::file_size(folder / job.certificate, error) > 0 && !error;
}

}  // namespace

std::string RowFormat::Header() const { return json_ ? "" : Columns() + "\n"; }

std::string RowFormat::Field(const std::string& line, const std::string& key) const {
  if (json_) {
    // Quotation marks within values are escaped, so this cannot match inside one.
    const std::string start = ", \"" + key + "\": \"";
    const size_t found = line.find(start);
    if (found == std::string::npos) return "";
    const size_t first = found + start.size();
    return line.substr(first, line.find('"', first) - first);
  }
  const std::vector<absl::string_view> keys = absl::StrSplit(Columns(), '\t');
  const std::vector<absl::string_view> cells = absl::StrSplit(line, '\t');
  return cells.size() == keys.size() ? std::string(cells[absl::c_find(keys, key) - keys.begin()])
                                     : "";
}

ResultsFile::~ResultsFile() {
  if (file_ >= 0) close(file_);
  if (lock_ >= 0) close(lock_);
}

absl::StatusOr<std::vector<std::string>> ResultsFile::Open(const std::string& folder,
                                                           const std::string& name,
                                                           const RowFormat& format,
                                                           const std::vector<Job>& jobs) {
  std::error_code error;
  fs::create_directories(fs::path(folder) / "certificates", error);
  if (error)
    return absl::InvalidArgumentError("cannot make the folder " + folder + ": " + error.message());
  path_ = fs::path(folder) / name;
  NESTOR_RETURN_IF_ERROR(Lock(fs::path(folder) / ("." + name + ".lock")));
  NESTOR_ASSIGN_OR_RETURN(const std::vector<std::string> lines, ReadLines(path_));
  if (!lines.empty() && format.Field(lines[0], "key").empty()) {
    return absl::InvalidArgumentError(
        path_ + " is not a file of results: move it, or choose another --out");
  }

  absl::flat_hash_map<std::string, size_t> job_by_id;
  for (size_t i = 0; i < jobs.size(); ++i) job_by_id["k" + jobs[i].id] = i;
  std::vector<std::string> rows(jobs.size());
  std::string kept = format.Header();
  for (const std::string& line : lines) {
    if (line == Columns()) continue;
    const std::string key = format.Field(line, "key");
    if (const auto job = job_by_id.find(key.substr(0, key.find('-'))); job != job_by_id.end()) {
      if (!IsReusable(jobs[job->second], line, format, folder)) continue;
      rows[job->second] = line + "\n";
    }
    kept += line + "\n";
  }
  NESTOR_RETURN_IF_ERROR(WriteFileAtomically(path_, kept));
  file_ = open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  if (file_ < 0)
    return absl::InvalidArgumentError("cannot write " + path_ + ": " + std::strerror(errno));
  return rows;
}

// Unlike flock, this lock is not inherited by workers. Where the file system has no locks, go on.
absl::Status ResultsFile::Lock(const std::string& path) {
  lock_ = open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (lock_ < 0)
    return absl::InvalidArgumentError("cannot write " + path + ": " + std::strerror(errno));
  if (lockf(lock_, F_TLOCK, 0) == 0 || (errno != EACCES && errno != EAGAIN))
    return absl::OkStatus();
  return absl::InvalidArgumentError("another run is writing " + path_);
}

absl::Status ResultsFile::Append(const std::string& line) {
  errno = ENOSPC;  // Why a write can fall short without an error.
  if (file_ < 0 || write(file_, line.data(), line.size()) == std::ssize(line))
    return absl::OkStatus();
  return absl::InvalidArgumentError("cannot write " + path_ + ": " + std::strerror(errno));
}

}  // namespace nestor::cli

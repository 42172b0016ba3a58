#include "nestor/prover/base/files.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "nestor/prover/base/digest.h"

namespace nestor {
namespace {

namespace fs = std::filesystem;

absl::Status FileError(const char* verb, const std::string& path, int error = errno) {
  return absl::InvalidArgumentError(
      absl::StrCat("cannot ", verb, " ", path, ": ", std::generic_category().message(error)));
}

bool WriteAndClose(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written < 0) break;
    bytes.remove_prefix(written);
  }
  return close(file) == 0 && bytes.empty();
}

// Renaming onto a link would replace the link, not the file that it names.
fs::path Destination(const std::string& path) {
  std::error_code error;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? fs::path(path) : resolved;
}

bool IsDeviceOrPipe(const std::string& path) {
  std::error_code ignored;
  return fs::is_other(path, ignored);
}

}  // namespace

absl::StatusOr<std::string> ReadFile(const std::string& path, size_t max_bytes) {
  const int file = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return FileError("read", path);
  const absl::Cleanup closer = [file] { close(file); };
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const ssize_t count = read(file, block.data(), block.size())) {
    if (count < 0 && errno != EINTR) return FileError("read", path);
    if (count > 0) bytes.append(block.data(), count);
    if (bytes.size() > max_bytes) {
      return absl::InvalidArgumentError(
          absl::StrCat(path, " is too large: the limit is ", max_bytes >> 20, " MB"));
    }
  }
  return bytes;
}

absl::Status WriteFileAtomically(const std::string& path, std::string_view bytes) {
  if (IsDeviceOrPipe(path)) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    return file >= 0 && WriteAndClose(file, bytes) ? absl::OkStatus() : FileError("write", path);
  }

  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  const absl::Cleanup unblock = [&before] { pthread_sigmask(SIG_SETMASK, &before, nullptr); };

  const fs::path destination = Destination(path);
  const fs::path draft =
      destination.parent_path() /
      absl::StrCat(".nestor-", Digest(destination.filename().native()), "-", gettid(), ".tmp");
  unlink(draft.c_str());
  const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) return FileError("write", path);
  if (WriteAndClose(file, bytes) && rename(draft.c_str(), destination.c_str()) == 0) {
    return absl::OkStatus();
  }
  const int error = errno;
  unlink(draft.c_str());
  return FileError("write", path, error);
}

absl::Status CheckWritable(const std::string& path) {
  if (IsDeviceOrPipe(path)) return absl::OkStatus();
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) return FileError("write", path, EISDIR);
  if (access(Destination(path).parent_path().c_str(), W_OK) != 0) return FileError("write", path);
  return absl::OkStatus();
}

}  // namespace nestor

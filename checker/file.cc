#include "nestor/checker/file.h"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <new>
#include <system_error>

#include "nestor/checker/require.h"

namespace nestor::checker {

absl::StatusOr<std::string> ReadBytes(const std::string& path, size_t limit) try {
  const auto reason = [] { return "cannot read: " + std::generic_category().message(errno); };
  const auto close = [](FILE* file) { return file == stdin ? 0 : std::fclose(file); };
  const std::unique_ptr<FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  NESTOR_REQUIRE_ELSE(file != nullptr, absl::NotFoundError(reason()));
  std::string bytes;
  char block[1 << 16];
  while (const size_t count = std::fread(block, 1, sizeof block, file.get())) {
    NESTOR_REQUIRE_ELSE(bytes.size() + count <= limit, absl::ResourceExhaustedError(absl::StrCat(
                                                           "past the limit of ", limit, " bytes")));
    bytes.append(block, count);
  }
  NESTOR_REQUIRE_ELSE(std::ferror(file.get()) == 0, absl::InvalidArgumentError(reason()));
  return bytes;
} catch (const std::bad_alloc&) {
  return absl::ResourceExhaustedError("out of memory");
}

}  // namespace nestor::checker

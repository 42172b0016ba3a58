// Reading whole files.
#pragma once

#include <cstddef>
#include <string>

#include "absl/status/statusor.h"

namespace nestor::checker {

// Reads `path`, or standard input for "-". Fails with ResourceExhausted past `limit` bytes.
absl::StatusOr<std::string> ReadBytes(const std::string& path, size_t limit);

}  // namespace nestor::checker

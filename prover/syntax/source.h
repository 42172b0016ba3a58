#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "nestor/prover/base/error.h"

namespace nestor {

// The readers refuse input past these limits.
inline constexpr size_t kMaxInputBytes = size_t{100} << 20;
inline constexpr size_t kMaxNesting = 1'000'000;

// Text to be parsed, and where it came from.
struct Source {
  std::string_view text;
  std::string name;  // Of the file. Empty for text given directly.
  // Where `text` starts in that file.
  size_t first_line = 1;
  size_t first_column = 1;

  // Of byte `offset`. Takes time linear in `offset`.
  Place PlaceAt(size_t offset) const;
  // The same as text, such as "a.txt: line 1, column 5".
  std::string PlaceOf(size_t offset) const;

  // An InvalidArgument error that gives the line and column of byte `offset`, and shows that line
  // with a caret.
  absl::Status ErrorAt(size_t offset, const std::string& message,
                       const std::string& hint = "") const;
};

// A file's bytes as UTF-8 with "\n" line ends. Understands byte-order marks, UTF-16 and UTF-32.
absl::StatusOr<std::string> DecodeText(std::string bytes, const std::string& name);

// Reads and decodes a file, or standard input if `path` is "-".
absl::StatusOr<std::string> ReadText(const std::string& path);

// A short, printable copy of users' text, for messages.
std::string Excerpt(std::string_view text, size_t max_columns = 40);

// The same in single quotes, with an escape such as \u{034F} for each invisible character.
std::string Quoted(std::string_view text);

}  // namespace nestor

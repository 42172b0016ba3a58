#pragma once

#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"

namespace nestor::test {

// The pattern with each part in braces written `size` times. There, `#` counts from 0.
inline std::string Grown(absl::string_view pattern, int size) {
  const std::vector<absl::string_view> parts = absl::StrSplit(pattern, absl::ByAnyChar("{}"));
  std::string text;
  for (size_t part = 0; part < parts.size(); ++part) {
    for (int i = 0; i < (part % 2 == 0 ? 1 : size); ++i)
      text += absl::StrReplaceAll(parts[part], {{"#", absl::StrCat(i)}});
  }
  return text;
}

}  // namespace nestor::test

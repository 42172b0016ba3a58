#pragma once

#include <string_view>

namespace nestor {

// Removes the first of `words`, which have single spaces between them, and returns it.
constexpr std::string_view TakeWord(std::string_view& words) {
  const std::string_view word = words.substr(0, words.find(' '));
  words.remove_prefix(word.size() + (word.size() < words.size()));
  return word;
}

constexpr bool IsOneOf(std::string_view text, std::string_view words) {
  while (!words.empty()) {
    if (TakeWord(words) == text) return true;
  }
  return false;
}

// The length of the first of `words` that starts `text`, or zero.
constexpr size_t PrefixAmong(std::string_view text, std::string_view words) {
  while (!words.empty()) {
    if (const std::string_view word = TakeWord(words); text.starts_with(word)) return word.size();
  }
  return 0;
}

}  // namespace nestor

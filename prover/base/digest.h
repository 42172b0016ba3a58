#pragma once

#include <cstdint>
#include <string_view>

namespace nestor {

// A hash that is the same in every run and every release, which those of Abseil and the standard
// library are not. It is FNV-1a, with a last round so that the high bits depend on the last byte.
constexpr uint64_t Digest(std::string_view bytes) {
  constexpr uint64_t kPrime = 0x100000001b3;
  uint64_t hash = 0xcbf29ce484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * kPrime;
  return (hash ^ hash >> 32) * kPrime;
}

}  // namespace nestor

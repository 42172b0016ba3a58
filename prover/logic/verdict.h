#pragma once

#include <cstdint>
#include <string>

namespace nestor {

enum class Verdict : uint8_t { kValid, kInvalid, kUnknown };

inline std::string VerdictName(Verdict verdict) {
  if (verdict == Verdict::kUnknown) return "unknown";
  return verdict == Verdict::kValid ? "valid" : "invalid";
}

}  // namespace nestor

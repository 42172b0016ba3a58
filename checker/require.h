// Every check is a NESTOR_REQUIRE or a NESTOR_REQUIRE_ELSE whose first argument is the condition,
// so a script can disable each in turn. Messages are built only on failure.
#pragma once

#include <string>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"

#define NESTOR_REQUIRE_ELSE(condition, failure) \
  do {                                          \
    if (condition) break;                       \
    return failure;                             \
  } while (false)

// Rejects the certificate unless `condition` holds. The other arguments spell the reason.
#define NESTOR_REQUIRE(condition, ...) \
  NESTOR_REQUIRE_ELSE(condition, absl::FailedPreconditionError(absl::StrCat(__VA_ARGS__)))

// Passes a failure on, with any other arguments in front of its message.
#define NESTOR_TRY(expression, ...)                                                              \
  do {                                                                                           \
    const absl::Status& tried = (expression);                                                    \
    if (tried.ok()) break;                                                                       \
    return absl::Status(tried.code(), absl::StrCat(__VA_ARGS__ __VA_OPT__(, ) tried.message())); \
  } while (false)

namespace nestor::checker {

// Binary parsing keeps unknown fields aside, and proto3 shows them only through this accessor,
// which reads one word of the message.
template <typename Message>
bool AllFieldsKnown(const Message& message) {
  static const auto* const reflection = Message::GetReflection();
  return reflection->GetUnknownFields(message).empty();
}

// The reason for a field that is set when it must not be, or the reverse.
inline std::string Misplaced(const char* field, bool needed) {
  return absl::StrCat("`", field, needed ? "` is missing" : "` has no meaning here");
}

inline std::string NeedsVersion(int version, const char* what) {
  return absl::StrCat(what, " needs format version ", version);
}

}  // namespace nestor::checker

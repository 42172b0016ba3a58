#pragma once

#include "absl/status/statusor.h"

// The kinds of bad input. Each has a status code, so that no caller has to look into a message. A
// syntax error is kInvalidArgument, and a feature that Nestor lacks is kUnimplemented.
namespace nestor {

inline constexpr absl::StatusCode kBadUsage = absl::StatusCode::kFailedPrecondition;
inline constexpr absl::StatusCode kUnreadableInput = absl::StatusCode::kNotFound;
inline constexpr absl::StatusCode kUnusableInput = absl::StatusCode::kOutOfRange;
inline constexpr absl::StatusCode kUnwritableOutput = absl::StatusCode::kUnavailable;

// The same message under another code. Success stays success.
inline absl::Status WithCode(absl::StatusCode code, const absl::Status& status) {
  return status.ok() ? status : absl::Status(code, status.message());
}

// For callers that know only kInvalidArgument.
template <typename T>
absl::StatusOr<T> WithPlainError(absl::StatusOr<T> result) {
  if (result.ok()) return result;
  return WithCode(absl::StatusCode::kInvalidArgument, result.status());
}

}  // namespace nestor

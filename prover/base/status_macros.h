#pragma once

#include <utility>

#include "absl/status/statusor.h"

// Abseil does not ship its early-return macros.

#define NESTOR_RETURN_IF_ERROR(expression)                                  \
  do {                                                                      \
    if (absl::Status failure = (expression); !failure.ok()) return failure; \
  } while (false)

#define NESTOR_JOIN_EXPANDED(a, b) a##b
#define NESTOR_JOIN(a, b) NESTOR_JOIN_EXPANDED(a, b)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define NESTOR_ASSIGN_OR_RETURN(target, expression)                                         \
  auto NESTOR_JOIN(result_, __LINE__) = (expression);                                       \
  if (!NESTOR_JOIN(result_, __LINE__).ok()) return NESTOR_JOIN(result_, __LINE__).status(); \
  target = *std::move(NESTOR_JOIN(result_, __LINE__))
// NOLINTEND(bugprone-macro-parentheses)

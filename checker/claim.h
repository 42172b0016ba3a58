// Compares a certificate's problem with the text of a claim.
#pragma once

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

// InvalidArgument for bad syntax, and FailedPrecondition if the claim is another problem.
absl::Status CheckClaim(const Problem& problem, absl::string_view claim);

}  // namespace nestor::checker

// Compares a certificate's problem with the text of a claim.
#pragma once

#include <optional>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

// InvalidArgument for bad syntax, and FailedPrecondition if the claim is another problem. A
// claim that names no semantics has `semantics`, or else is about bi-relational models.
absl::Status CheckClaim(const Problem& problem, absl::string_view claim,
                        std::optional<proto::Semantics> semantics = {});

absl::Status CheckSemantics(const Problem& problem, proto::Semantics demanded);

}  // namespace nestor::checker

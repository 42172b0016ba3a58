// Compares a certificate's problem with the text of a claim.
#pragma once

#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "nestor/checker/kernel/problem.h"

namespace nestor::checker {

// InvalidArgument for bad syntax, and FailedPrecondition if the claim is another problem. A
// claim that names no semantics has `semantics`, or else is about bi-relational models. It has
// `axioms` as well as its own.
absl::Status CheckClaim(const Problem& problem, absl::string_view claim,
                        std::optional<proto::Semantics> semantics = {},
                        std::vector<uint32_t> axioms = {});

// The index of an axiom of the problem, where the modality with no name stands for `modality`.
absl::StatusOr<uint32_t> FindAxiom(const Problem& problem, absl::string_view schema,
                                   uint32_t modality);

absl::Status CheckSemantics(const Problem& problem, proto::Semantics demanded);

}  // namespace nestor::checker

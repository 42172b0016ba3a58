#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "nestor/proto/certificate.pb.h"

// A certificate as Rocq text, in the terms of checker/rocq. It must be one that the checker
// accepts.
namespace nestor::render {

// A whole file, whose theorem states the problem and is proved by running the verified checker.
// ResourceExhausted if Rocq could not be expected to read it.
absl::StatusOr<std::string> ToRocq(const proto::Certificate& certificate);

// The proposition that the problem is valid, with the notations of Claims.v.
absl::StatusOr<std::string> RocqValidity(const proto::Certificate& certificate);

// A term of type `string`, whatever the name holds.
std::string RocqName(const std::string& name);

// A term of type `direction`.
const char* RocqDirection(proto::Direction direction);

// Whether the problem has axioms, or is not about bi-relational models.
bool NeedsFormat3(const proto::Certificate& certificate);

// A term of type `semantics`.
const char* RocqSemantics(const proto::Certificate& certificate);

// The refusal, with what to do instead.
absl::Status TooLargeForRocq(const std::string& why);

// A term of type `list (string * logic)`.
std::string RocqLogics(const proto::Certificate& certificate);

}  // namespace nestor::render

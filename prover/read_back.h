#pragma once

#include "absl/status/statusor.h"
#include "nestor/proto/certificate.pb.h"
#include "nestor/prover/prove.h"

namespace nestor {

// Checks a certificate, and gives the answer that it holds. A rejected one is a FailedPrecondition.
absl::StatusOr<Answer> AnswerOf(proto::Certificate certificate);

}  // namespace nestor

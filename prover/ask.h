#pragma once

#include "absl/status/statusor.h"
#include "nestor/prover/base/error.h"
#include "nestor/prover/report.h"
#include "nestor/prover/request.h"

namespace nestor {

// Reads a problem and does the task, as every front end does. Reaching a limit is no error, but the
// verdict `unknown`. ErrorOf gives an error's kind and place, and Report words the reply.
absl::StatusOr<Reply> Ask(const Request& request);

}  // namespace nestor

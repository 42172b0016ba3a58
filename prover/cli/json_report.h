#pragma once

#include "nestor/prover/question/question.h"
#include "nestor/prover/report/record.h"

namespace nestor::cli {

// The object of `prove --format json`.
Record JsonReport(const Answer& answer, const Input& input, bool with_statistics = false);

}  // namespace nestor::cli

#pragma once

#include "nestor/prover/report/record.h"
#include "nestor/prover/request.h"

namespace nestor {

// The object that `prove --format json` prints, or for a classification that of `classify`.
Record JsonOf(const Reply& reply, bool with_statistics = false);

// The logics of a classification that prove the problem, less those that extend another such.
std::vector<std::string> WeakestNames(const Reply& reply);

}  // namespace nestor

#pragma once

#include <httplib.h>

#include <optional>

#include "nestor/prover/serve/job.h"

namespace nestor::serve {

// Why a request is refused on its headers alone, if it is. `host` is the address listened on.
std::optional<Reply> RefusalOf(const httplib::Request& request, const std::string& host);

Reply TooLarge();

}  // namespace nestor::serve

#pragma once

#include <cstdint>
#include <functional>

#include "nestor/proto/certificate.pb.h"

namespace nestor::test {

// Changes, drops, sets, repeats or reorders one field anywhere in the certificate. `below(n)` makes
// each choice, from 0 to n - 1.
void Alter(proto::Certificate& certificate, const std::function<uint32_t(uint32_t)>& below);

}  // namespace nestor::test

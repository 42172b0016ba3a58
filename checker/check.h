// The checker's entry point.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "nestor/proto/certificate.pb.h"

namespace nestor::checker {

inline constexpr uint32_t kFormatVersion = 1;

// What the certificate must be about, beyond being correct.
struct Demands {
  std::optional<std::string> claim;
  std::optional<proto::Logic> logic;
  bool cut_free = false;  // A model always meets this.
};

struct Verified {
  bool valid;
  std::string summary;  // "valid in IKt: PROBLEM", or "invalid in ...".
};

// Does all validation, whatever the certificate's origin. Fails with FailedPrecondition to reject
// it, ResourceExhausted past a limit on work or memory, and InvalidArgument for a claim's syntax.
absl::StatusOr<Verified> Check(const proto::Certificate& certificate, const Demands& demands = {});

}  // namespace nestor::checker

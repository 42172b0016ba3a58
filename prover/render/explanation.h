#pragma once

#include <string>
#include <vector>

#include "nestor/prover/render/wording.h"

namespace nestor::render {

struct Reason {
  size_t depth;  // How many reasons it serves to explain.
  std::string text;
};

inline constexpr size_t kMaxExplanationBytes = 1 << 20;

// Why the model refutes the problem and meets its global assumptions, step by step through the
// subformulas. It speaks of all of each R, and not just of the edges shown. It ends once it is
// past `max_bytes`.
std::vector<Reason> Explain(const Document& document, const Wording& wording,
                            size_t max_bytes = kMaxExplanationBytes);

}  // namespace nestor::render

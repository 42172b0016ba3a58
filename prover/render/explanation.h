#pragma once

#include <string>
#include <vector>

#include "nestor/prover/render/wording.h"

namespace nestor::render {

struct Reason {
  size_t depth;  // How many reasons it serves to explain.
  std::string text;
};

// Why the model refutes the problem and meets its global assumptions, step by step through the
// subformulas. It speaks of all of each R, and not just of the edges shown.
std::vector<Reason> Explain(const Document& document, const Wording& wording);

}  // namespace nestor::render

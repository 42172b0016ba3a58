#include "nestor/prover/fast/layer/graph.h"

#include "absl/algorithm/container.h"

namespace nestor::fast {

Literals InputsOf(const Label& label) {
  Literals inputs;
  absl::c_copy_if(label.literals, std::back_inserter(inputs),
                  [](Literal literal) { return literal.positive(); });
  return inputs;
}

}  // namespace nestor::fast

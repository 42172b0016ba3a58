#include "nestor/prover/logic/evidence.h"

#include <algorithm>

namespace nestor {

bool HasFallibleWorld(const Model& model) {
  return std::any_of(model.worlds.begin(), model.worlds.end(),
                     [](const World& world) { return world.fallible; });
}

uint64_t CountSteps(const Proof& proof) {
  uint64_t count = 0;
  const auto add = [&count](const Derivation& steps) {
    for (const Step& step : steps) count += std::max<size_t>(1, step.lemmas.size());
  };
  for (const Lemma& lemma : proof.lemmas) add(lemma.steps);
  add(proof.steps);
  return count;
}

}  // namespace nestor

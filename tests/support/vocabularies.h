#pragma once

#include <array>
#include <cstdint>

#include "nestor/prover/testing/random_problem.h"

namespace nestor::test {

inline constexpr std::array kAllSemantics = {Semantics::kBirelational, Semantics::kClassical,
                                             Semantics::kConstructive};

// Two modalities and a global assumption, in the semantics that `choice` picks.
constexpr testing::Vocabulary InSomeSemantics(uint32_t choice, int axioms = 0) {
  return {.modalities = 2,
          .globals = 1,
          .semantics = kAllSemantics[choice % kAllSemantics.size()],
          .axioms = axioms};
}

}  // namespace nestor::test

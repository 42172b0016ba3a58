#pragma once

#include <cstdint>

namespace nestor::fast {

// How much of the engine a problem called on.
struct Statistics {
  uint64_t layers = 0;   // Intuitionistic ones, failed or not.
  uint64_t repeats = 0;  // Goals witnessed by a layer that was still open.
  uint64_t lemmas = 0;   // Learnt from a higher layer.
};

}  // namespace nestor::fast

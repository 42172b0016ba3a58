#pragma once

#include <cstdint>
#include <vector>

#include "nestor/prover/base/unpacking.h"

namespace nestor {

// Where the fast engine's work went. docs/engine.md explains the terms.
struct Statistics {
  uint64_t labels = 0;     // Components labelled by the SAT solver.
  uint64_t reuses = 0;     // Neighbours for which a component was there already.
  uint64_t conflicts = 0;  // In the SAT solver.
  uint64_t layers = 0;     // Intuitionistic ones, failed or not.
  uint64_t repeats = 0;    // Goals witnessed by a layer that was still open.
  uint64_t lemmas = 0;     // Learnt from a higher layer.
  uint64_t turns = 0;      // Taken by a strategy.
  // No counter-model has this many worlds or fewer.
  uint64_t worlds_ruled_out = 0;
  uint64_t rounds = 0;     // Of the search with axioms.
  uint64_t instances = 0;  // Of axioms, learnt in those.
  uint64_t work = 0;       // In units of a few nanoseconds, the same on every machine.
  // How often each of the engine's knobs mattered. They differ from release to release.
  std::vector<uint64_t> knob_uses = {};

  static constexpr std::tuple kUnpacked = {&Statistics::labels,    &Statistics::reuses,
                                           &Statistics::conflicts, &Statistics::layers,
                                           &Statistics::repeats,   &Statistics::lemmas,
                                           &Statistics::turns,     &Statistics::worlds_ruled_out};
};

}  // namespace nestor

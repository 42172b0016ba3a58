#pragma once

#include <string_view>

#include "nestor/prover/logic/logic.h"

// TPTP's systems, axioms and properties of time, beyond those that spell a logic of the cube.
namespace nestor {

struct TptpCondition {
  const char* name;
  Logic logic;
  const char* schemas;  // About the modality with no name, between semicolons.
  // What the literature calls it, if the name suggests another logic.
  const char* known_as = nullptr;
};

// In any letter case. Null if there is none.
const TptpCondition* FindTptpCondition(std::string_view name);

// Why Nestor lacks a condition.
const char* WhyNoTptpCondition(std::string_view name);

}  // namespace nestor

#pragma once

#include <optional>
#include <string>

#include "nestor/prover/logic/logic.h"

// How logics are spelt, beyond what logic.h exports.
namespace nestor {

// As LogicWith, but nothing if a character is no condition.
std::optional<Logic> LogicOfConditions(const std::string& conditions);

// The frames of a classical name, such as `K`, `KD45` or `S4`. Here a T means reflexivity, except
// in `Kt`, the name of tense logic.
std::optional<Logic> ClassicalLogic(const std::string& name);
std::string ClassicalName(Logic logic);

// Whether a modality's name may stand as it is in a list of logics.
bool NeedsNoQuotes(const std::string& name);

}  // namespace nestor

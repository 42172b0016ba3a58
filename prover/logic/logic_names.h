#pragma once

#include <optional>
#include <string>

#include "nestor/prover/logic/logic.h"

// How logics are spelt, beyond what logic.h exports.
namespace nestor {

// The fewest letters that LogicWith turns into this logic.
std::string ConditionsOf(Logic logic);

// As LogicWith, but nothing if a character is no condition.
std::optional<Logic> LogicOfConditions(const std::string& conditions);

// The frames of a classical name, such as `K`, `KD45` or `S4`. Here a T means reflexivity, except
// in `Kt`, the name of tense logic.
std::optional<Logic> ClassicalLogic(const std::string& name);
std::string ClassicalName(Logic logic);

// As the users of that semantics know them: `IKtT4`, `S4` or `CK`.
std::string NameIn(Semantics semantics, Logic logic);
std::string NameIn(Semantics semantics, const Logics& logics);

// The same for a sentence, as in `classical S4`.
std::string FullNameIn(Semantics semantics, const Logics& logics);

// For JSON and the names of files, where a classical logic has the name of its frames: `IKtT4`.
std::string StoredNameIn(Semantics semantics, const Logics& logics);

// Whether a modality's name may stand as it is in a list of logics.
bool NeedsNoQuotes(const std::string& name);
std::string SpeltEntry(const std::string& name);

}  // namespace nestor

#pragma once

#include <string>
#include <vector>

#include "nestor/prover/logic/logic.h"
#include "nestor/prover/syntax/reading.h"

// Reads what `--logic` takes. logic.h exports ParseLogic and ParseLogics.
namespace nestor {

// As ParseLogics, but classical names are read too.
absl::StatusOr<Logics> ParseLogicsOfEitherKind(const std::string& text);

// Whether a specification names a logic without modalities: IPC or CPC.
bool NamesPropositionalLogic(const std::string& text);

// Notes, without a place, on the names in a specification that mean something else to some authors.
std::vector<Note> DoubtLogicNames(const std::string& text, bool is_classical);

}  // namespace nestor

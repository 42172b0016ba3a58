#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "nestor/prover/logic/logic.h"
#include "nestor/prover/syntax/reading.h"

// Reads what `--logic` takes. logic.h exports ParseLogic and ParseLogics.
namespace nestor {

namespace proto {
struct NamedLogic;
}

// As ParseLogics, but classical names are read too.
absl::StatusOr<Logics> ParseLogicsOfEitherKind(const std::string& text);

// All that a specification says.
struct LogicChoice {
  // As NameIn, but with the names that were given for logics with axioms. Empty if there are none.
  std::string NameWithAxioms(Semantics in_use) const;

  Logics logics;
  std::optional<Semantics> semantics;  // If the name brings its own, as CK does.
  absl::Status unless_classical;       // The error to give for a name such as S4.
  // The logics with axioms, by the name of their entry, which may be empty.
  std::map<std::string, const proto::NamedLogic*> systems;
};

// Reads names of every kind.
absl::StatusOr<LogicChoice> ParseLogicChoice(const std::string& text);

// Whether a specification names a logic without modalities: IPC or CPC.
bool NamesPropositionalLogic(const std::string& text);

// Notes, without a place, on the names in a specification that mean something else to some authors.
std::vector<Note> DoubtLogicNames(const std::string& text, bool is_classical);

}  // namespace nestor

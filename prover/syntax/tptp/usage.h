#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "nestor/prover/logic/formula.h"
#include "nestor/prover/syntax/reading.h"

namespace nestor {

// What the statements of one TPTP problem have shown of its symbols.
struct TptpUsage {
  bool may_have_past = true;
  std::optional<std::string> first_modality;         // Its place.
  bool has_nxf_connective = false;                   // Or one of NHF. QMLTP's do not count.
  std::map<std::string, std::string_view> flavours;  // By index.
  absl::Status unless_one_modality;                  // The error to give if there are more.
  FormulaTable schemas;                              // Of the logic specification.
  std::optional<Note> misleading_system;

  std::set<std::string> predicates;  // Those that are declared.
  // The atoms that have a bracket in their names: these names, by the atoms' spellings.
  std::map<std::string, std::string> bracketed_atoms;
  std::set<std::string> bracketed_names;
};

}  // namespace nestor

#include "nestor/prover/logic/logic_names.h"

#include <vector>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/logic/closure.h"

namespace nestor {

std::string ConditionsOf(Logic logic) {
  return absl::StrCat(IsReflexive(logic) ? "T" : "", HasSerialRule(logic) ? "D" : "",
                      IsSymmetric(logic) ? "B" : "", IsTransitive(logic) ? "4" : "",
                      NeedsFive(logic) ? "5" : "");
}

bool NeedsNoQuotes(const std::string& name) {
  const auto is_letter = [](unsigned char c) {
    return absl::ascii_isalnum(c) || c == '_' || c == '\'' || c >= 0x80;
  };
  return !name.empty() && name[0] != '\'' && absl::c_all_of(name, is_letter);
}

std::string SpeltEntry(const std::string& name) {
  if (NeedsNoQuotes(name)) return name;
  return '"' + absl::StrReplaceAll(name, {{"\\", "\\\\"}, {"\"", "\\\""}}) + '"';
}

std::optional<Logic> LogicOfConditions(const std::string& conditions) {
  if (conditions.find_first_not_of("TBD45") != std::string::npos) return std::nullopt;
  return LogicWith(conditions);
}

std::optional<Logic> ClassicalLogic(const std::string& name) {
  const std::string upper = absl::AsciiStrToUpper(name);
  if (upper == "S4") return Logic::kIKtT4;
  if (upper == "S5") return Logic::kIKtTB4;
  if (!upper.starts_with('K')) return std::nullopt;
  return LogicOfConditions(upper.substr(name.starts_with("Kt") ? 2 : 1));
}

std::string ClassicalName(Logic logic) {
  return logic == Logic::kIKtT4 ? "S4" : logic == Logic::kIKtTB4 ? "S5" : "K" + ConditionsOf(logic);
}

std::string LogicName(Logic logic) { return "IKt" + ConditionsOf(logic); }

std::string LogicName(const Logics& logics) { return NameIn(Semantics::kBirelational, logics); }

std::string NameIn(Semantics semantics, Logic logic) {
  if (semantics == Semantics::kConstructive) return "CK";
  return semantics == Semantics::kClassical ? ClassicalName(logic) : LogicName(logic);
}

std::string NameIn(Semantics semantics, const Logics& logics) {
  if (logics.named.empty() || semantics == Semantics::kConstructive)
    return NameIn(semantics, logics.otherwise);
  std::vector<std::string> entries;
  if (logics.otherwise != Logic::kIKt) entries.push_back(NameIn(semantics, logics.otherwise));
  for (const auto& [name, logic] : logics.named)
    entries.push_back(SpeltEntry(name) + ": " + NameIn(semantics, logic));
  return absl::StrJoin(entries, "; ");
}

std::string FullNameIn(Semantics semantics, const Logics& logics) {
  return (semantics == Semantics::kClassical ? "classical " : "") + NameIn(semantics, logics);
}

std::string StoredNameIn(Semantics semantics, const Logics& logics) {
  return semantics == Semantics::kClassical ? LogicName(logics) : NameIn(semantics, logics);
}

}  // namespace nestor

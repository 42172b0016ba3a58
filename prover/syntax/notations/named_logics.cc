#include "nestor/prover/syntax/notations/named_logics.h"

#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "nestor/proto/named_logics.h"
#include "nestor/prover/logic/logic_names.h"

namespace nestor {
namespace {

void DescribeCube(Semantics semantics, std::vector<LogicDescription>& all) {
  const bool is_classical = semantics == Semantics::kClassical;
  all.push_back({is_classical ? "CPC" : "IPC", semantics, "", {}, "with no modalities"});
  for (const Logic logic : kModalCube) {
    const std::string classical = ClassicalName(logic);
    all.push_back({NameIn(semantics, logic), semantics, ConditionsOf(logic)});
    if (!is_classical && classical.starts_with('S')) all.back().known_as = "I" + classical;
  }
}

}  // namespace

const proto::NamedLogic* FindNamedLogic(std::string_view name) {
  for (const proto::NamedLogic& logic : proto::kNamedLogics) {
    if (absl::EqualsIgnoreCase(logic.name, std::string(name))) return &logic;
  }
  return nullptr;
}

std::vector<std::string> SchemasOf(const proto::NamedLogic& logic) {
  return absl::StrSplit(logic.axioms, "; ", absl::SkipEmpty());
}

std::vector<LogicDescription> DescribeLogics() {
  constexpr std::pair<Semantics, proto::Semantics> kGroups[] = {
      {Semantics::kBirelational, proto::BIRELATIONAL},
      {Semantics::kClassical, proto::CLASSICAL},
      {Semantics::kConstructive, proto::CONSTRUCTIVE}};
  std::vector<LogicDescription> all;
  for (const auto& [semantics, stored] : kGroups) {
    if (semantics != Semantics::kConstructive) DescribeCube(semantics, all);
    for (const proto::NamedLogic& logic : proto::kNamedLogics) {
      if (logic.semantics != stored) continue;
      all.push_back({logic.name, semantics, logic.conditions, SchemasOf(logic), logic.known_as});
    }
  }
  return all;
}

}  // namespace nestor

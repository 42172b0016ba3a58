#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "nestor/prover/logic/logic.h"

// Looks up the table of proto/named_logics.h.
namespace nestor {

namespace proto {
struct NamedLogic;
}

// In any letter case. Null if there is none.
const proto::NamedLogic* FindNamedLogic(std::string_view name);

std::vector<std::string> SchemasOf(const proto::NamedLogic& logic);

struct LogicDescription {
  std::string name;
  Semantics semantics;
  std::string conditions;
  std::vector<std::string> axioms = {};
  std::string known_as = {};
};

// The cube and then the table, for each semantics in turn.
std::vector<LogicDescription> DescribeLogics();

}  // namespace nestor

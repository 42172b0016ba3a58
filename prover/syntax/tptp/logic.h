#pragma once

#include <optional>

#include "nestor/prover/logic/logic.h"
#include "nestor/prover/syntax/tptp/lexer.h"
#include "nestor/prover/syntax/tptp/usage.h"

// The two ways in which a TPTP file states its logic, which is classical.
namespace nestor {

struct TptpLogic {
  NamedLogics listed;  // By index, which may be empty.
  std::optional<Logic> others;
  bool axioms_are_global = false;

  bool operator==(const TptpLogic&) const = default;
};

// Reads the formula of the role `logic`, such as `$modal == [$modalities == $modal_system_S4]`.
absl::StatusOr<TptpLogic> ParseLogicSpecification(TptpLexer& lexer, TptpUsage& usage);

// Reads the argument of QMLTP's `set_logic`, such as `modal([constant], [(a, s4), (b, d)])`.
absl::StatusOr<TptpLogic> ParseSetLogic(TptpLexer& lexer, TptpUsage& usage);

}  // namespace nestor

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nestor/prover/logic/logic.h"
#include "nestor/prover/syntax/tptp/lexer.h"
#include "nestor/prover/syntax/tptp/usage.h"

// The two ways in which a TPTP file states its logic, which is classical.
namespace nestor {

struct TptpAxiom {
  FormulaId schema;       // In `TptpUsage::schemas`.
  std::string condition;  // The name that stands for it. Empty if the file spells it out.
  // What its connectives with no index stand for. If unset, each modality in turn, but a condition
  // passes over those that are listed.
  std::optional<std::string> index;

  bool operator==(const TptpAxiom&) const = default;
};

struct TptpLogic {
  NamedLogics listed;  // By index, which may be empty.
  std::optional<Logic> others;
  std::vector<TptpAxiom> axioms;
  bool axioms_are_global = false;

  bool operator==(const TptpLogic&) const = default;
};

// Reads the formula of the role `logic`, such as `$modal == [$modalities == $modal_system_S4]`.
absl::StatusOr<TptpLogic> ParseLogicSpecification(TptpLexer& lexer, TptpUsage& usage);

// Reads the argument of QMLTP's `set_logic`, such as `modal([constant], [(a, s4), (b, d)])`.
absl::StatusOr<TptpLogic> ParseSetLogic(TptpLexer& lexer, TptpUsage& usage);

}  // namespace nestor

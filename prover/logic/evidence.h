#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "nestor/prover/logic/sequent.h"

// Proofs and models as the prover holds them. proto/certificate.proto defines their meaning.
namespace nestor {

enum class Rule : uint8_t {
  kId,
  kFalsumLeft,
  kAndLeft,
  kAndRight,
  kOrLeft,
  kOrRight,
  kImpliesLeft,
  kImpliesRight,
  kBoxLeft,
  kBoxRight,
  kDiamondLeft,
  kDiamondRight,
  kSerial,
  kCut,
  kLemma,
  kGlobal,
  kAxiom,
  kBoxK,
  kDiamondK,
};

using LemmaId = uint32_t;

struct Step {
  Rule rule = Rule::kId;
  ComponentId component = kRoot;
  FormulaId formula = kNoFormula;
  ComponentId target = kNoComponent;  // The component that the rule opens or propagates to.
  std::vector<LemmaId> lemmas;
  std::vector<ComponentId> via = {};         // Of a propagation: see WalkBetween.
  ModalityId modality = kUnnamed;            // Of kSerial.
  FormulaId axiom = kNoFormula;              // The schema of kAxiom.
  std::vector<FormulaId> modal_inputs = {};  // Of kBoxK and kDiamondK. The diamond comes first.

  static constexpr std::tuple kUnpacked = {&Step::rule, &Step::component, &Step::formula,
                                           &Step::target, &Step::lemmas};
};

// Steps from the conclusion upwards, in pre-order.
using Derivation = std::vector<Step>;

struct Lemma {
  std::vector<FormulaId> inputs;
  std::vector<FormulaId> outputs;
  // If set, the lemma is the problem with these inputs and outputs added to that component.
  ComponentId anchor = kNoComponent;
  Derivation steps;
};

struct Proof {
  std::vector<Lemma> lemmas;
  Derivation steps;
};

// A formula that comes from an axiom by substitution.
struct Instance {
  FormulaId axiom;
  FormulaId formula;
};

using WorldId = uint32_t;

struct NamedSuccessor {
  ModalityId modality;
  WorldId world;

  auto operator<=>(const NamedSuccessor&) const = default;
};

// Under 4 and 5, the successors only generate R. relations.h has the rest of it.
struct World {
  std::vector<FormulaId> atoms;
  std::vector<WorldId> above;       // These edges generate <=.
  std::vector<WorldId> successors;  // For kUnnamed.
  std::vector<NamedSuccessor> named_successors = {};
  bool fallible = false;  // Only in a constructive model. Then `atoms` is empty, but all hold.

  static constexpr std::tuple kUnpacked = {&World::atoms, &World::above, &World::successors};
};

struct Model {
  std::vector<World> worlds;
  std::vector<WorldId> interpretation;  // The world of each component of the problem.
};

using Evidence = std::variant<Proof, Model>;

bool HasFallibleWorld(const Model& model);

// Each lemma that a step applies counts as one step.
uint64_t CountSteps(const Proof& proof);

}  // namespace nestor

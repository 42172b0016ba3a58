#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "nestor/prover/base/unpacking.h"
#include "nestor/prover/logic/formula.h"
#include "nestor/prover/logic/logic.h"

namespace nestor {

using ComponentId = uint32_t;
inline constexpr ComponentId kRoot = 0;
inline constexpr ComponentId kNoComponent = std::numeric_limits<ComponentId>::max();

// Inputs stand left of the turnstile, outputs right of it.
enum class Side : uint8_t { kInput, kOutput };

// A formula at one place of a nested sequent.
struct Occurrence {
  ComponentId component;
  Side side;
  FormulaId formula;

  auto operator<=>(const Occurrence&) const = default;
};

struct Component {
  ComponentId parent = kNoComponent;
  Direction direction = Direction::kForward;  // Of the nesting that leads here from the parent.
  // Sorted, with no repeats.
  std::vector<FormulaId> inputs;
  std::vector<FormulaId> outputs;

  std::vector<FormulaId>& side(Side which) { return which == Side::kInput ? inputs : outputs; }
  const std::vector<FormulaId>& side(Side which) const {
    return which == Side::kInput ? inputs : outputs;
  }

  bool operator==(const Component&) const = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Component& c) {
    return Hash::combine(std::move(hash), c.parent, c.direction, c.inputs, c.outputs);
  }
};

// A tree of components. The root comes first, and a parent before its children.
using NestedSequent = std::vector<Component>;

// What the prover decides: whether no model of the semantics refutes `sequent`, among those where
// each of `globals` holds at every world, and whose frame validates each schema in `axioms`.
struct Problem {
  FormulaTable formulas;
  NestedSequent sequent;
  std::vector<FormulaId> globals = {};  // Sorted, with no repeats, as are `axioms`.
  Semantics semantics = Semantics::kBirelational;
  std::vector<FormulaId> axioms = {};

  static constexpr std::tuple kUnpacked = {&Problem::formulas, &Problem::sequent};
};

// The sequent `|- formula`.
NestedSequent SequentOf(FormulaId formula);

// Whether the sequent is a tree in the order above, and every id is in range.
bool IsWellFormed(const Problem& problem);

// The number of components, plus that of their formulas.
uint64_t SizeOf(const NestedSequent& sequent);

bool Holds(const NestedSequent& sequent, const Occurrence& occurrence);

// The children of each component, in order.
std::vector<std::vector<ComponentId>> Children(const NestedSequent& sequent);

// The side condition of the propagation rules: an edge of the paper's C-closure. `logic` is that
// of the direction's modality.
bool Reaches(const NestedSequent& sequent, Logic logic, ComponentId from, Direction direction,
             ComponentId to);

// If `from` reaches `to`, the components between them on a walk that shows it. There are none
// without 4 or 5.
std::optional<std::vector<ComponentId>> WalkBetween(const NestedSequent& sequent, Logic logic,
                                                    ComponentId from, Direction direction,
                                                    ComponentId to);

// Which formulas of the table, by id, occur in the sequent, alone or inside another.
std::vector<bool> Subformulas(const FormulaTable& formulas, const NestedSequent& sequent);
// The same for the sequent, the global assumptions and the axioms.
std::vector<bool> Subformulas(const Problem& problem);

// Whether a box or a diamond is among those.
bool HasModality(const Problem& problem);

}  // namespace nestor

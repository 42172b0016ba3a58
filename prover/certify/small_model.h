#pragma once

#include <cstdint>
#include <vector>

#include "nestor/prover/logic/evidence.h"

namespace nestor {

// A candidate counter-model of at most 64 worlds, with sets of worlds as bits, for trying many
// changes quickly. Each change drops whatever pairs of <= it must to keep M, F1 and F2.
class SmallModel {
 public:
  using Worlds = uint64_t;
  static constexpr size_t kMaxWorlds = 64;

  // `problem` must outlive this.
  SmallModel(const Model& model, const Problem& problem, Logic logic);

  std::vector<WorldId> worlds() const;
  // Whether it is a model of the logic, and refutes the problem.
  bool Refutes() const;
  // With the covering pairs of <=, and worlds numbered from the refuting one outwards.
  Model ToModel() const;

  // Each returns false if it changed nothing.
  bool DropWorld(WorldId w);
  bool Merge(WorldId kept, WorldId gone);
  bool DropSuccessor(WorldId w, WorldId v);
  bool DropOrder(WorldId w, WorldId u);
  bool DropAtom(WorldId w, FormulaId atom);

 private:
  void Repair();
  Worlds Predecessors(WorldId v) const;
  Worlds Evaluate(const Formula& formula, const std::vector<Worlds>& truth) const;

  const Problem* problem_;
  Logic logic_;
  Worlds alive_ = 0;
  std::vector<Worlds> above_;  // Reflexive and transitive.
  std::vector<Worlds> successors_;
  std::vector<Worlds> holders_;  // Of each atom, by formula.
  std::vector<WorldId> interpretation_;
};

}  // namespace nestor

#pragma once

#include <optional>
#include <vector>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/base/persistent_maps.h"
#include "nestor/prover/logic/rules.h"

// Following a correct proof, at a cost that does not grow with its sequents.
namespace nestor {

// The formulas of a lemma or a component, placed at `w`.
template <typename Sides>
Occurrences OccurrencesOf(const Sides& sides, ComponentId w) {
  Occurrences all;
  all.reserve(sides.inputs.size() + sides.outputs.size());
  for (const FormulaId input : sides.inputs) all.push_back({w, Side::kInput, input});
  for (const FormulaId output : sides.outputs) all.push_back({w, Side::kOutput, output});
  return all;
}

constexpr Occurrence Opposite(Occurrence o) {
  return {o.component, o.side == Side::kInput ? Side::kOutput : Side::kInput, o.formula};
}

// A step, with what a derivation leaves unsaid about it.
struct ReplayedStep {
  std::vector<size_t> premises;
  // Sorted sets: what it takes from its conclusion, and what the step below it added.
  std::vector<Occurrence> principals;
  std::vector<Occurrence> provided;
};

class Replayer {
 public:
  // The formulas of a sequent, each with a number of the caller's. It is cheap to copy.
  struct Sequent {
    PersistentMaps::Map inputs = PersistentMaps::kEmpty;
    PersistentMaps::Map outputs = PersistentMaps::kEmpty;
  };

  Replayer(const Problem& problem, const Proof& proof);

  // Of a derivation of `lemma`, or of the problem if that is null. Each principal costs a unit.
  std::vector<ReplayedStep> Replay(const Derivation& steps, const Lemma* lemma, Budget& budget);

  Sequent of_problem() const { return of_problem_; }
  std::optional<uint32_t> Find(Sequent sequent, Occurrence occurrence) const;
  void Add(Sequent& sequent, Occurrence occurrence, uint32_t number = 0);
  // Not for Rule::kLemma.
  Sequent PremiseOf(Sequent conclusion, const Step& step, int premise);

  // They hold the sequents.
  PersistentMaps& maps() { return maps_; }
  const PersistentMaps& maps() const { return maps_; }

 private:
  struct Branch {
    Sequent sequent;
    std::optional<size_t> conclusion;
    std::vector<Occurrence> provided;
  };

  Sequent ConclusionOf(const Lemma* lemma);
  // Returns whether the branch stays open.
  bool ApplyLemmas(const Step& step, Branch& branch, std::vector<Occurrence>& principals);

  const Problem& problem_;
  const Proof& proof_;
  PersistentMaps maps_;
  Sequent of_problem_;
};

}  // namespace nestor

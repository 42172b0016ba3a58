#pragma once

#include <optional>
#include <random>
#include <utility>
#include <vector>

#include "absl/algorithm/container.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/logic/forcing.h"
#include "nestor/prover/logic/frames.h"
#include "nestor/prover/logic/order.h"
#include "nestor/prover/logic/relations.h"

// Random models, the same ones for a seed on every platform. They list all of each R, and have no
// interpretation.
namespace nestor::testing {
namespace internal {

class ModelDraft {
 public:
  using Modalities = std::vector<std::pair<ModalityId, Logic>>;

  ModelDraft(const Modalities& modalities, const std::vector<FormulaId>& atoms, WorldId count,
             std::mt19937_64& random, Semantics semantics = Semantics::kBirelational)
      : random_(random), count_(count), model_{std::vector<World>(count)} {
    for (WorldId w = 0; w < count; ++w) {
      if (semantics != Semantics::kClassical && random() % 2 == 0)
        model_.worlds[w].above.push_back(random() % count);
      for (const auto& [modality, logic] : modalities) {
        if (random() % 2 == 0 || IsSerial(logic))
          Relate(w, Forward(modality), random() % count, logic);
        if (IsReflexive(logic)) Relate(w, Forward(modality), w, logic);
      }
    }
    for (const FormulaId atom : atoms) {
      for (WorldId w = 0; w < count; ++w) {
        if (random() % 3 != 0) continue;
        for (const WorldId u : WorldsAbove(model_, w)) Insert(model_.worlds[u].atoms, atom);
      }
    }
    if (semantics == Semantics::kConstructive) {
      if (random() % 2 == 0) Fall(random() % count, modalities);
      return;
    }
    for (const auto& [modality, logic] : modalities) {
      do {
        Close(modality, logic);
      } while (MendConfluence(modality, logic));
    }
  }

  Model model() && { return std::move(model_); }

 private:
  bool Related(WorldId w, Direction direction, WorldId v) const {
    if (!IsForward(direction)) std::swap(w, v);
    const World& world = model_.worlds[w];
    if (ModalityOf(direction) == kUnnamed) return Contains(world.successors, v);
    return Contains(world.named_successors, NamedSuccessor{ModalityOf(direction), v});
  }

  void Relate(WorldId w, Direction direction, WorldId v, Logic logic) {
    AddEdge(model_, w, direction, v);
    if (IsSymmetric(logic)) AddEdge(model_, v, direction, w);
    SortEdges(model_);
  }

  // Makes w fallible, with all that it leads to.
  void Fall(WorldId w, const Modalities& modalities) {
    if (std::exchange(model_.worlds[w].fallible, true)) return;
    model_.worlds[w].atoms.clear();
    for (const WorldId u : model_.worlds[w].above) Fall(u, modalities);
    for (const auto& [modality, logic] : modalities) {
      const std::vector<WorldId> successors = Neighbours(model_, Forward(modality), logic)[w];
      if (successors.empty()) Relate(w, Forward(modality), w, logic);
      for (const WorldId v : successors) Fall(v, modalities);
    }
  }

  // Adds the pairs that 4 and 5 ask for.
  void Close(ModalityId modality, Logic logic) {
    const Relation closure = Neighbours(model_, Forward(modality), logic);
    for (WorldId w = 0; w < count_; ++w) {
      for (const WorldId v : closure[w]) AddEdge(model_, w, Forward(modality), v);
    }
    SortEdges(model_);
  }

  // Adds a pair to R wherever F1 or F2 fails. Returns whether it added any.
  bool MendConfluence(ModalityId modality, Logic logic) {
    bool changed = false;
    for (WorldId pair = 0; pair < 2 * count_ * count_; ++pair) {
      const Direction direction = pair % 2 == 0 ? Forward(modality) : Backward(modality);
      const WorldId w = pair / 2 / count_;
      const WorldId v = pair / 2 % count_;
      if (!Related(w, direction, v)) continue;
      const std::vector<WorldId> tops = WorldsAbove(model_, v);
      for (const WorldId u : model_.worlds[w].above) {
        if (absl::c_any_of(tops, [&](WorldId top) { return Related(u, direction, top); })) continue;
        Relate(u, direction, tops[random_() % tops.size()], logic);
        changed = true;
      }
    }
    return changed;
  }

  std::mt19937_64& random_;
  WorldId count_;
  Model model_;
};

}  // namespace internal

// A model of the logic, for the modality with no name.
inline Model RandomModel(Logic logic, const std::vector<FormulaId>& atoms, WorldId count,
                         uint64_t seed) {
  std::mt19937_64 random(seed);
  return internal::ModelDraft({{kUnnamed, logic}}, atoms, count, random).model();
}

// A model for the problem's semantics, atoms and modalities, with at most `count` worlds, where its
// global assumptions hold everywhere. Nothing if a number of tries at each size gave none. Its
// frame need not validate the axioms.
inline std::optional<Model> RandomModelFor(const Problem& problem, const nestor::Logics& logics,
                                           WorldId count, uint64_t seed) {
  constexpr int kTriesPerSize = 16;
  const Frames frames(problem, logics);
  internal::ModelDraft::Modalities modalities;
  for (const ModalityId modality : frames.in_use())
    modalities.emplace_back(modality, frames.Of(modality));
  std::vector<FormulaId> atoms;
  for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
    if (problem.formulas[id].kind == Kind::kAtom) atoms.push_back(id);
  }
  std::mt19937_64 random(seed);
  for (; count > 0; --count) {
    for (int tries = 0; tries < kTriesPerSize; ++tries) {
      Model model =
          internal::ModelDraft(modalities, atoms, count, random, problem.semantics).model();
      const FullModel full(model, {modalities.begin(), modalities.end()});
      const std::vector<WorldSet> truth = full.TruthOf(problem);
      const auto fails = [&](FormulaId id) { return truth[id] != full.all(); };
      if (absl::c_none_of(problem.globals, fails)) return model;
    }
  }
  return std::nullopt;
}

}  // namespace nestor::testing

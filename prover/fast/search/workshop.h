#pragma once

#include <optional>
#include <variant>

#include "nestor/prover/fast/search/classical_trial.h"
#include "nestor/prover/fast/search/layer.h"
#include "nestor/prover/fast/search/witness_index.h"

namespace nestor::fast {

// What the searches of every radius have in common: they make single layers and learn lemmas here.
class Workshop {
 public:
  Workshop(Theory& theory, Budget& budget, Statistics& statistics);

  const Context& context() const { return context_; }
  Rotation& rotation() { return rotation_; }
  // Those of all classical layers and all intuitionistic ones.
  Graph& worlds() { return worlds_; }
  Covering<NodeId>& covering() { return covering_; }

  // Nothing if one classical layer does not settle the requirement.
  std::optional<Outcome> TryClassically(const Requirement& requirement);
  // As WitnessIndex::Find, among the roots of earlier classical layers.
  std::optional<WitnessIndex::Found> FindClassical(Literal goal, absl::Span<const Literal> inputs,
                                                   absl::FunctionRef<bool(NodeId)> fits) {
    return classical_roots_.Find(goal, inputs, fits);
  }

  // An intuitionistic layer, with its goals left open.
  std::variant<Draft, Refuted> Saturate(const Requirement& requirement);

  // No higher layer can refute the goal in `label`, for the reason `core`. Later layers heed that.
  void Learn(const Label& label, Literal goal, NogoodId core);

  // Lets the next layers follow a new strategy.
  void ForgetComponents() { intuitionistic_.Clear(); }

 private:
  Shapes shapes_;
  Rotation rotation_;
  const Context context_;

  Graph worlds_;
  Covering<NodeId> covering_;
  ClassicalTrial classical_trial_;
  WitnessIndex classical_roots_;

  Graph drafts_;
  Components intuitionistic_;
};

}  // namespace nestor::fast

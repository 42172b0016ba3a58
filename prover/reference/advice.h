#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "nestor/prover/logic/evidence.h"

namespace nestor::reference {

// Proves a nested sequent by any means, cuts included, or says that it is invalid.
using Adviser = std::function<std::optional<Proof>(const NestedSequent&)>;

// What a proof with cuts says about a cut-free one. Eliminating cuts gives no formula a rule that
// it did not have, so the search can leave all other formulas alone.
class Advice {
 public:
  explicit Advice(const Proof& proof) : proof_size_(CountSteps(proof)) {
    for (const Lemma& lemma : proof.lemmas) Note(lemma.steps);
    Note(proof.steps);
  }

  uint64_t proof_size() const { return proof_size_; }
  bool Allows(const Step& step) const { return used_.contains({step.rule, step.formula}); }

  // Of an allowed step. Early steps belong to early lemmas, which rest on little else.
  size_t FirstUse(const Step& step) const { return used_.at({step.rule, step.formula}); }

 private:
  void Note(const Derivation& steps) {
    for (const Step& step : steps) used_.try_emplace({step.rule, step.formula}, used_.size());
  }

  uint64_t proof_size_;
  absl::flat_hash_map<std::pair<Rule, FormulaId>, size_t> used_;
};

}  // namespace nestor::reference

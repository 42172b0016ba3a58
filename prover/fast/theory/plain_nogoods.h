#pragma once

#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "nestor/prover/fast/theory/origin.h"

namespace nestor::fast {

class Theory;

// Rewrites definitions for classical layers, where `~~A` should cost what A costs. The new nogoods
// speak of plain literals (see Survey::Plain). They follow from the old ones by resolution, and
// hold the excluded middle if they rest on it.
class PlainNogoods {
 public:
  struct Conjunct {
    Literal literal;
    NogoodId nogood = 0;  // By which the whole gives it.
  };

  explicit PlainNogoods(Theory& theory) : theory_(theory) {}

  // The nogood by which a negation gives its plain literal.
  NogoodId Link(Literal negation);

  // From a definition by which `principal` gives one of `parts`, to one by which it gives one of
  // the plain literals that then replace them. A choice takes in the choices among these that
  // nothing else uses. Nothing if the result is trivial.
  std::optional<NogoodId> SeeThrough(NogoodId definition, Literal principal, Literals& parts);
  // What a literal with the role kAll gives, through the conjunctions that nothing else uses.
  // Each is entered once, or asking for all those of a long chain would take quadratic time.
  std::vector<Conjunct> Conjuncts(Literal all);

  // Whether those two change a definition with these parts.
  bool Rewrites(Literal principal, const Literals& parts) const;

  // From a core that holds plain literals, to one that holds those of `required` in their place.
  NogoodId Restate(NogoodId core, const Literals& required);

 private:
  NogoodId Step(Literal negation);
  std::optional<NogoodId> Resolve(Literals nogood, const std::vector<NogoodId>& candidates);
  NogoodId Chain(Literals nogood, absl::Span<const NogoodId> premises);

  Theory& theory_;
  absl::flat_hash_map<Literal, NogoodId> links_;
  absl::flat_hash_set<Literal> taken_apart_;
};

}  // namespace nestor::fast

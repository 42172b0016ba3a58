#include "nestor/prover/logic/replay.h"

#include <utility>

#include "absl/container/btree_set.h"
#include "nestor/prover/base/sorted_set.h"

namespace nestor {
namespace {

uint64_t KeyInSide(Occurrence o) { return uint64_t{o.component} << 32 | o.formula; }

}  // namespace

Replayer::Replayer(const Problem& problem, const Proof& proof) : problem_(problem), proof_(proof) {
  for (ComponentId w = 0; w < problem.sequent.size(); ++w) {
    for (const Occurrence& o : OccurrencesOf(problem.sequent[w], w)) Add(of_problem_, o);
  }
}

std::vector<ReplayedStep> Replayer::Replay(const Derivation& steps, const Lemma* lemma,
                                           Budget& budget) {
  const size_t maps_before = maps_.size();
  std::vector<ReplayedStep> replayed(steps.size());
  std::vector<Branch> open = {{ConclusionOf(lemma)}};
  for (size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    auto& [premises, principals, provided] = replayed[i];
    const Sequent sequent = open.back().sequent;
    if (open.back().conclusion) replayed[*open.back().conclusion].premises.push_back(i);
    provided = std::move(open.back().provided);
    open.pop_back();
    if (step.rule == Rule::kLemma) {
      if (Branch rest = {sequent, i}; ApplyLemmas(step, rest, principals))
        open.push_back(std::move(rest));
    } else {
      for (const Occurrence& principal : Principals(step)) principals.push_back(principal);
      for (int n = PremiseCount(step.rule); n-- > 0;) {
        const Occurrences added = Auxiliaries(problem_.formulas, step, n);
        open.push_back({PremiseOf(sequent, step, n), i, {added.begin(), added.end()}});
      }
    }
    MakeSet(provided);
    MakeSet(principals);
    budget.Spend(principals.size());
  }
  maps_.Truncate(maps_before);
  return replayed;
}

std::optional<uint32_t> Replayer::Find(Sequent sequent, Occurrence occurrence) const {
  return maps_.Find(occurrence.side == Side::kInput ? sequent.inputs : sequent.outputs,
                    KeyInSide(occurrence));
}

void Replayer::Add(Sequent& sequent, Occurrence occurrence, uint32_t number) {
  PersistentMaps::Map& side = occurrence.side == Side::kInput ? sequent.inputs : sequent.outputs;
  side = maps_.With(side, KeyInSide(occurrence), number);
}

Replayer::Sequent Replayer::PremiseOf(Sequent conclusion, const Step& step, int premise) {
  if (DeletesInputs(step.rule)) conclusion.inputs = PersistentMaps::kEmpty;
  if (DeletesOutputs(step.rule, problem_.semantics)) conclusion.outputs = PersistentMaps::kEmpty;
  for (const Occurrence& o : Auxiliaries(problem_.formulas, step, premise)) Add(conclusion, o);
  return conclusion;
}

Replayer::Sequent Replayer::ConclusionOf(const Lemma* lemma) {
  if (lemma == nullptr) return of_problem_;
  const bool is_anchored = lemma->anchor != kNoComponent;
  Sequent sequent = is_anchored ? of_problem_ : Sequent();
  for (const Occurrence& o : OccurrencesOf(*lemma, is_anchored ? lemma->anchor : kRoot))
    Add(sequent, o);
  return sequent;
}

bool Replayer::ApplyLemmas(const Step& step, Branch& branch, std::vector<Occurrence>& principals) {
  absl::btree_set<Occurrence> taken, added;
  std::optional<Occurrence> lacking;
  for (const LemmaId id : step.lemmas) {
    lacking.reset();
    for (const Occurrence& occurrence : OccurrencesOf(proof_.lemmas[id], step.component)) {
      if (!Find(branch.sequent, occurrence)) {
        lacking = occurrence;
      } else if (!added.contains(occurrence)) {
        taken.insert(occurrence);
      }
    }
    if (lacking) Add(branch.sequent, *added.insert(Opposite(*lacking)).first);
  }
  principals.assign(taken.begin(), taken.end());
  branch.provided.assign(added.begin(), added.end());
  return lacking.has_value();
}

}  // namespace nestor

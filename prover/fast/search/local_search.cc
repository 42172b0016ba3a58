#include "nestor/prover/fast/search/local_search.h"

#include "nestor/prover/fast/layer/gleaning.h"
#include "nestor/prover/fast/search/goals.h"

namespace nestor::fast {

Recursion<std::optional<Ticket>> LocalSearch::Witness(const Draft& draft) {
  const Ticket ticket = witnesses_.layers().Open();
  roots_.push_back(workshop_.worlds().Add({draft.graph[draft.met.root()].label}));
  witnesses_.Offer(roots_[ticket], ticket);
  Gleaning gleaning(workshop_.context().budget, draft.gleaning);
  Ticket leans_on = Provisional::kFirm;
  for (uint32_t i = 0; i < draft.graph.size() && !gleaning.IsOver(); ++i) {
    const Literals goals = OpenGoals(theory_, draft.graph, NodeId{i});
    if (goals.empty()) continue;
    const Label label = WithoutOutputs(*draft.graph[NodeId{i}].label);
    for (const Literal goal : goals) {
      if (gleaning.IsOver()) break;
      Requirement requirement;
      requirement.literals = RequiredFor(theory_, label, goal);
      std::optional<Ticket> support = Recall(label, goal, requirement.literals);
      if (!support) {
        const std::variant<Ticket, Refuted> met = co_await Meet(requirement);
        if (const Refuted* refuted = std::get_if<Refuted>(&met)) {
          workshop_.Learn(label, goal, refuted->core);
          gleaning.NoteFailure();
          continue;
        }
        support = std::get<Ticket>(met);
      }
      leans_on = std::min(leans_on, *support);
    }
  }
  if (!gleaning.has_failed()) co_return witnesses_.layers().Close(ticket, leans_on);
  Fail(ticket);
  co_return std::nullopt;
}

void LocalSearch::Fail(Ticket ticket) {
  for (const Ticket fallen : witnesses_.layers().TentativeSince(ticket))
    workshop_.worlds()[roots_[fallen]] = {};
  witnesses_.layers().Fail(ticket);
}

Recursion<std::variant<Ticket, Refuted>> LocalSearch::Meet(const Requirement& requirement) {
  if (const std::optional<Outcome> classical = workshop_.TryClassically(requirement)) {
    if (const Refuted* refuted = std::get_if<Refuted>(&*classical)) co_return *refuted;
    co_return Provisional::kFirm;
  }
  while (true) {
    const std::variant<Draft, Refuted> saturated = workshop_.Saturate(requirement);
    if (const Refuted* refuted = std::get_if<Refuted>(&saturated)) co_return *refuted;
    const std::optional<Ticket> leans_on = co_await Witness(std::get<Draft>(saturated));
    if (leans_on) co_return *leans_on;
  }
}

// The loop check. With no neighbours to tell of them, the diamonds are essential too.
std::optional<Ticket> LocalSearch::Recall(const Label& label, Literal goal, Literals required) {
  if (theory_.role(goal) == Role::kImplication) {
    std::erase_if(required, [&](Literal literal) {
      return theory_.role(literal) != Role::kDiamond && !Contains(label.essential, literal);
    });
  }
  MakeSet(required);
  const auto fits = [&](NodeId world) {
    return IsSubset(required, workshop_.worlds()[world].label->literals);
  };
  std::optional<WitnessIndex::Found> found = workshop_.FindClassical(goal, required, fits);
  if (!found) found = witnesses_.Find(goal, required, fits);
  return found ? std::optional(found->leans_on) : std::nullopt;
}

}  // namespace nestor::fast

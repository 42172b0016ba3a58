#include "nestor/prover/fast/search.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/fast/goals.h"

namespace nestor::fast {
namespace {

using enum Outcome::Type;

constexpr uint64_t kWorkPerWorld = 64;

}  // namespace

Search::Search(Theory& theory, Budget& budget)
    : theory_(theory),
      graph_(theory, budget),
      rotation_(budget),
      components_(theory, graph_, rotation_, budget),
      classical_trial_(theory, components_),
      witnesses_(theory, graph_, budget),
      local_witnesses_(theory, graph_, budget) {}

Outcome Search::Solve(const NestedSequent& problem) {
  theory_.ResetAnchors();
  for (const Component& component : problem) {
    for (const FormulaId input : component.inputs) theory_.Define(Input(input));
    for (const FormulaId output : component.outputs) theory_.Define(Output(output));
  }
  const Requirement requirement = {.problem = &problem};
  const Outcome classical = TryClassically(requirement);
  if (classical.type != kGaveUp) return classical;
  for (rotation_.Start(theory_.IsModal());; rotation_.NextTurn()) {
    try {
      return MeetByLayers(requirement, Scope::kWhole).Run().outcome;
    } catch (const Restart&) {
      Fail(0);
      local_witnesses_.Fail(0);
      components_.ForgetIntuitionistic();
    }
  }
}

Layer* Search::LayerOf(NodeId world) {
  const auto next = absl::c_partition_point(
      layers_, [world](const Layer& layer) { return layer.world(0) <= world; });
  if (next == layers_.begin()) return nullptr;
  Layer& layer = *std::prev(next);
  return layer.PositionOf(world) < layer.size() ? &layer : nullptr;
}

Outcome Search::TryClassically(const Requirement& requirement) {
  const Outcome outcome = classical_trial_.Try(requirement);
  if (outcome.type == kSolved) {
    witnesses_.Offer(outcome.node, WitnessIndex::kFirm);
    if (theory_.IsModal()) local_witnesses_.Offer(outcome.node, WitnessIndex::kFirm);
  }
  return outcome;
}

Recursion<Search::Result> Search::Meet(const Requirement& requirement, Scope scope) {
  const Outcome classical = TryClassically(requirement);
  if (classical.type != kGaveUp) co_return Result{classical};
  co_return co_await MeetByLayers(requirement, scope);
}

Recursion<Search::Result> Search::MeetByLayers(const Requirement& requirement, Scope scope) {
  while (true) {
    const Outcome saturated = components_.Solve(requirement, Mode::kIntuitionistic);
    if (saturated.type == kRefuted) co_return Result{saturated};
    if (theory_.IsModal()) {
      const Result local = co_await WitnessLocally(saturated.node);
      if (local.outcome.type == kRefuted) continue;
      if (scope == Scope::kLocal) co_return local;
    }
    rotation_.Check(kWorkPerWorld * graph_[saturated.node].tree_size);
    const Result whole =
        co_await WitnessWholly(layers_.emplace_back(graph_, theory_, saturated.node));
    if (whole.outcome.type == kSolved) co_return whole;
  }
}

Recursion<Search::Result> Search::WitnessLocally(NodeId root) {
  const Ticket ticket = local_witnesses_.Open();
  local_witnesses_.Offer(root, ticket);
  Ticket leans_on = WitnessIndex::kFirm;
  std::vector<NodeId> nodes = {root};
  absl::flat_hash_set<NodeId> seen;
  for (size_t i = 0; i < nodes.size(); ++i) {
    for (const Edge edge : graph_[nodes[i]].edges) {
      if (seen.insert(edge.to).second) nodes.push_back(edge.to);
    }
    const Label& label = *graph_[nodes[i]].label;
    for (const Literal goal : OpenGoals(theory_, graph_, nodes[i])) {
      Requirement requirement;
      requirement.literals = RequiredFor(theory_, label, goal);
      Literals needed = requirement.literals;
      if (theory_.role(goal) == Role::kImplication) {
        std::erase_if(needed, [&](Literal l) {
          return theory_.role(l) != Role::kDiamond && !Contains(label.essential, l);
        });
      }
      MakeSet(needed);
      const auto known = local_witnesses_.Find(
          goal, [&](NodeId world) { return IsSubset(needed, graph_[world].label->literals); });
      Result found = {{kSolved}, known ? known->leans_on : WitnessIndex::kFirm};
      if (!known) found = co_await Meet(requirement, Scope::kLocal);
      if (found.outcome.type == kRefuted) {
        Learn(label, goal, found.outcome.core);
        local_witnesses_.Fail(ticket);
        co_return found;
      }
      leans_on = std::min(leans_on, found.leans_on);
    }
  }
  co_return Result{{kSolved, root}, local_witnesses_.Close(ticket, leans_on)};
}

Recursion<Search::Result> Search::WitnessWholly(Layer& layer) {
  const Ticket ticket = witnesses_.Open();
  ++statistics_.layers;
  for (Layer::Position position = 0; position < layer.size(); ++position)
    witnesses_.Offer(layer.world(position), ticket);
  Ticket leans_on = WitnessIndex::kFirm;
  for (Layer::Position position = 0; position < layer.size(); ++position) {
    const Label& label = *graph_[layer.world(position)].label;
    for (const Literal goal : OpenGoals(theory_, graph_, layer.world(position))) {
      rotation_.Check();
      const bool is_box = theory_.role(goal) == Role::kBox;
      const Node shape =
          is_box ? layer.SeenFromNewChild(position,
                                          theory_.Normalized(Converse(theory_.DirectionOf(goal))))
                 : layer.SeenFrom(position);
      Result found;
      if (const auto known =
              witnesses_.Find(goal, [&](NodeId world) { return graph_.Embeds(shape, world); })) {
        found = {{kSolved, known->world}, known->leans_on};
        if (known->leans_on != WitnessIndex::kFirm) ++statistics_.repeats;
      } else {
        const Requirement requirement = {RequiredFor(theory_, label, goal), shape.edges};
        found = co_await Meet(requirement, Scope::kWhole);
      }
      if (found.outcome.type == kRefuted) {
        Learn(label, goal, found.outcome.core);
        Fail(ticket);
        co_return found;
      }
      leans_on = std::min(leans_on, found.leans_on);
      const NodeId root = found.outcome.node;
      layer.witnesses().push_back(
          {position, is_box ? graph_.ImageOf(shape.edges[0], root) : root, root});
    }
  }
  co_return Result{{kSolved, layer.world(0)}, witnesses_.Close(ticket, leans_on)};
}

void Search::Fail(Ticket layer) {
  for (const Ticket failed : witnesses_.Fail(layer)) layers_[failed].Release();
}

void Search::Learn(const Label& label, Literal goal, NogoodId core) {
  ++statistics_.lemmas;
  components_.AddLemma(goal, DeriveGoalLemma(theory_, label, goal, core));
}

}  // namespace nestor::fast

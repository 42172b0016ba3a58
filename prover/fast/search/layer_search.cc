#include "nestor/prover/fast/search/layer_search.h"

#include "absl/algorithm/container.h"
#include "nestor/prover/fast/layer/gleaning.h"
#include "nestor/prover/fast/search/goals.h"

namespace nestor::fast {
namespace {

constexpr uint64_t kWorkPerWorld = 64;

}  // namespace

LayerSearch::Storey::Storey(Workshop& workshop, const Draft& draft, Radius radius, bool is_lowest)
    : layer(workshop.context().theory, draft, workshop.worlds(), workshop.context().budget),
      gleaning(draft.gleaning),
      outline(std::in_place, workshop.context(), workshop.worlds(), layer, radius, is_lowest) {}

LayerSearch::LayerSearch(Workshop& workshop, LocalSearch& local, Radius radius)
    : workshop_(workshop),
      local_(local),
      theory_(workshop.context().theory),
      radius_(radius),
      witnesses_(theory_, workshop.worlds(), workshop.context().budget) {}

// Each round that fails has learnt a lemma, which rules its layer out.
Recursion<LayerSearch::Result> LayerSearch::MeetByLayers(const Requirement& requirement) {
  while (true) {
    {
      const std::variant<Draft, Refuted> saturated = workshop_.Saturate(requirement);
      if (const Refuted* refuted = std::get_if<Refuted>(&saturated)) co_return Result{*refuted};
      const Draft& draft = std::get<Draft>(saturated);
      if (theory_.IsModal()) {
        const std::optional<Ticket> locally = co_await local_.Witness(draft);
        if (!locally) continue;
      }
      if (!theory_.NeedsCycles()) workshop_.rotation().Check(kWorkPerWorld * draft.tree_size);
      storeys_.emplace_back(workshop_, draft, radius_, requirement.problem != nullptr);
    }
    Storey& storey = storeys_.back();
    const std::optional<Ticket> leans_on = co_await Witness(storey);
    if (leans_on) co_return Result{storey.layer.met(), *leans_on};
  }
}

// Finds a witness for each goal of the newest layer, and returns what they lean on. Or it learns a
// lemma from a goal that has none.
Recursion<std::optional<Ticket>> LayerSearch::Witness(Storey& storey) {
  Layer& layer = storey.layer;
  const Ticket ticket = witnesses_.layers().Open();
  assert(&storeys_[ticket] == &storey);
  ++workshop_.context().statistics.layers;
  for (uint32_t position = 0; position < layer.size(); ++position)
    witnesses_.Offer(layer.world(position), ticket);
  Ticket leans_on = Provisional::kFirm;
  Gleaning gleaning(workshop_.context().budget, storey.gleaning);
  for (uint32_t position = 0; position < layer.size() && !gleaning.IsOver(); ++position) {
    const NodeId world = layer.world(position);
    const Literals goals = OpenGoals(theory_, workshop_.worlds(), world);
    if (goals.empty()) continue;
    const Label label = WithoutOutputs(*workshop_.worlds()[world].label);
    for (const Literal goal : goals) {
      if (gleaning.IsOver()) break;
      workshop_.rotation().Check();
      const bool is_box = theory_.role(goal) == Role::kBox;
      const ShapeId shape = is_box
                                ? storey.outline->AroundNewChild(world, theory_.DirectionOf(goal))
                                : storey.outline->Around(world);
      const Result found = co_await MeetGoal(label, goal, shape);
      if (const Refuted* refuted = std::get_if<Refuted>(&found.outcome)) {
        workshop_.Learn(label, goal, refuted->core);
        gleaning.NoteFailure();
        continue;
      }
      leans_on = std::min(leans_on, found.leans_on);
      const NodeId root = std::get<Met>(found.outcome).root();
      const std::optional<NodeId> above =
          is_box ? workshop_.covering().ImageOf(workshop_.context().shapes[shape].edges[0], root)
                 : root;
      layer.witnesses().push_back({world, above.value(), root});
    }
  }
  if (!gleaning.has_failed()) co_return witnesses_.layers().Close(ticket, leans_on);
  Fail(ticket);
  co_return std::nullopt;
}

// By the loop check, by a classical layer, or by an intuitionistic one.
Recursion<LayerSearch::Result> LayerSearch::MeetGoal(const Label& label, Literal goal,
                                                     ShapeId shape) {
  absl::Span<const Literal> inputs;
  if (theory_.role(goal) == Role::kImplication) inputs = label.essential;
  const auto fits = [&](NodeId world) {
    workshop_.context().budget.Spend(8);
    return (theory_.role(goal) == Role::kBox ||
            IsSubset(label.essential, workshop_.worlds()[world].label->literals)) &&
           (shape == kNoShape || workshop_.covering().Covers(world, shape));
  };
  std::optional<WitnessIndex::Found> known = workshop_.FindClassical(goal, inputs, fits);
  if (!known) known = witnesses_.Find(goal, inputs, fits);
  Result result;
  if (known) {
    if (known->leans_on != Provisional::kFirm) ++workshop_.context().statistics.repeats;
    result = {Met{{known->world}}, known->leans_on};
    co_return result;
  }
  const Requirement requirement = {RequiredFor(theory_, label, goal), shape};
  if (std::optional<Outcome> classical = workshop_.TryClassically(requirement)) {
    result.outcome = *std::move(classical);
    co_return result;
  }
  co_return co_await MeetByLayers(requirement);
}

void LayerSearch::Fail(Ticket layer) {
  for (const Ticket fallen : witnesses_.layers().TentativeSince(layer)) {
    storeys_[fallen].layer.Release(workshop_.worlds());
    storeys_[fallen].outline.reset();
  }
  witnesses_.layers().Fail(layer);
}

LayerSearch::Storey* LayerSearch::StoreyOf(NodeId world) {
  const auto next = absl::c_partition_point(
      storeys_, [world](const Storey& storey) { return storey.layer.world(0) <= world; });
  return next != storeys_.begin() && std::prev(next)->layer.Has(world) ? &*std::prev(next)
                                                                       : nullptr;
}

}  // namespace nestor::fast

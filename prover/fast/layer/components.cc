#include "nestor/prover/fast/layer/components.h"

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "nestor/prover/fast/layer/gleaning.h"
#include "nestor/prover/fast/layer/lifting.h"

namespace nestor::fast {
namespace {

constexpr size_t kFewDemands = 8;

Lenders::Trait TraitOf(Literal literal) { return uint64_t{literal.code()} << 2; }
Lenders::Trait TraitOf(ShapeId shape) { return static_cast<uint64_t>(shape) << 2 | 1; }
Lenders::Trait TraitOf(Direction direction) { return static_cast<uint64_t>(direction) << 2 | 2; }

}  // namespace

// A component while its neighbours are being found.
struct Components::Visit {
  NodeId node;
  std::optional<NodeId> parent;
  Component& component;
  std::vector<Edge>& edges;

  absl::flat_hash_set<std::pair<Direction, Literal>> witnessed;
  Literals wishes;  // What its neighbours demand and its label leaves open.
  // The universals that the last need pushed.
  std::optional<Direction> pushed_direction;
  uint32_t pushed_set = 0;
};

std::optional<Outcome> Components::Solve(const Requirement& requirement, uint64_t conflict_limit) {
  conflict_limit_ = conflict_limit;
  visits_.Fail(0);
  if (requirement.problem != nullptr) {
    problem_ = requirement.problem;
    problem_children_ = Children(*problem_);
    ++problem_number_;
  }
  Order order = OrderFor(requirement);
  Request& request = requests_.emplace_back();
  try {
    while (true) {
      const std::variant<NodeId, Refuted> made = Make(order, request);
      if (const Refuted* refuted = std::get_if<Refuted>(&made)) return *refuted;
      const NodeId root = std::get<NodeId>(made);
      if (Complete(root, std::nullopt).Run()) return Met{Places(root)};
    }
  } catch (const GaveUp&) {
    return std::nullopt;
  }
}

void Components::AddLemma(Literal goal, NogoodId lemma) {
  theory_.solver().Add(lemma);
  labeller_.AddLemma(goal, theory_.log().literals(lemma));
  Clear();
}

void Components::Clear() {
  graph_.Clear();
  components_.clear();
  numbers_.clear();
  visits_ = {};
  requests_.clear();
  keyed_requests_.clear();
  pushed_sets_.clear();
  lenders_ = Lenders(context_.budget);
}

// Gives the component all its neighbours, and those theirs. Returns what that leans on. Or it drops
// the component, after adding a nogood or a wish that keeps its label from coming back.
Recursion<std::optional<Ticket>> Components::Complete(NodeId node, std::optional<NodeId> parent) {
  Visit visit = {node, parent, At(node), graph_[node].edges};
  const Ticket ticket = visits_.Open();
  visit.component.visit = ticket;
  visit.component.given_children.clear();
  visit.component.tree_size = 1;
  visit.edges.clear();
  Ticket leans_on = Provisional::kFirm;
  const std::vector<Need> needs = NeedsOf(visit.component);
  Gleaning gleaning = Gleaning::AmongNeighbours(context_.budget, needs.size());
  for (const Need& need : needs) {
    if (gleaning.IsOver()) break;
    if (IsMet(visit, need)) continue;
    Request& request = RequestFor(visit, need);
    for (std::optional<Order> order;;) {
      std::optional<NodeId> neighbour = Recall(visit, need, request);
      if (!neighbour) neighbour = Borrow(visit, need, request);
      context_.statistics.reuses += neighbour ? 1 : 0;
      if (!neighbour) {
        if (!order) order = OrderFor(visit.component.face, need);
        const std::variant<NodeId, Refuted> made =
            Make(*order, request, &visit.component.face, theory_.Back(need.direction));
        if (const Refuted* refuted = std::get_if<Refuted>(&made)) {
          if (!Learn(visit, need, refuted->core)) break;
          visit.wishes.clear();  // Learn has passed them on.
          gleaning.NoteFailure();
          break;
        }
        neighbour = std::get<NodeId>(made);
      }
      std::optional<Ticket> support = At(*neighbour).visit;
      if (!support || visits_.StatusOf(*support) == Provisional::Status::kFallen) {
        support = co_await Complete(*neighbour, node);
        if (!support) continue;
        if (IsWorthLending(*neighbour, need.direction)) Offer(*neighbour, need.direction);
      } else if (visits_.StatusOf(*support) == Provisional::Status::kFirm) {
        support = Provisional::kFirm;
      }
      assert(*support == Provisional::kFirm || theory_.NeedsCycles());
      leans_on = std::min(leans_on, *support);
      Adopt(visit, need, *neighbour);
      break;
    }
  }
  if (visit.wishes.empty() && !gleaning.has_failed()) co_return visits_.Close(ticket, leans_on);
  absl::c_copy(visit.wishes, std::back_inserter(visit.component.request->wishes));
  Drop(node);
  co_return std::nullopt;
}

// Earlier neighbours may witness later diamonds.
std::vector<Need> Components::NeedsOf(const Component& component) const {
  std::vector<Need> needs;
  if (component.given != kNoComponent) {
    for (const ComponentId given : problem_children_[component.given])
      needs.push_back(
          {.direction = theory_.Normalized((*problem_)[given].direction), .given = given});
  }
  if (component.shape != kNoShape) {
    for (const auto [direction, shape] : context_.shapes[component.shape].edges)
      needs.push_back({.direction = direction, .shape = shape});
  }
  if (!theory_.IsModal() && !theory_.NeedsCycles()) return needs;
  for (const Literal opener : OpenersOf(component))
    needs.push_back({.direction = theory_.DirectionOf(opener), .opener = opener});
  for (const ModalityId modality : theory_.serial_modalities()) {
    // Without cycles, a dead end that asks nothing of its successors is padded in the model.
    const Literals& universals = component.face.Universals(Forward(modality));
    if (theory_.NeedsCycles() || (!universals.empty() && !theory_.IsInvented(universals.front())))
      needs.push_back({.direction = Forward(modality)});
  }
  return needs;
}

// What keeps failing is likely to fail again, and so comes first. Then come the larger formulas.
Literals Components::OpenersOf(const Component& component) const {
  const bool opens_boxes = mode_ == Mode::kClassical || context_.rotation.strategy().eager_boxes;
  std::vector<std::pair<uint64_t, Literal>> ranked;
  for (const Literal literal : component.face.label()->literals) {
    const Role role = theory_.role(literal);
    if (role != Role::kDiamond && (role != Role::kBox || !opens_boxes)) continue;
    const auto refuted = last_refuted_.find(literal);
    ranked.emplace_back(refuted == last_refuted_.end() ? 0 : refuted->second, literal);
  }
  absl::c_sort(ranked, std::greater());
  Literals openers;
  openers.reserve(ranked.size());
  for (const auto& [when, opener] : ranked) openers.push_back(opener);
  return openers;
}

bool Components::IsMet(const Visit& visit, const Need& need) const {
  if (need.given != kNoComponent || need.shape != kNoShape) return false;
  if (need.opener == kNoLiteral)
    return absl::c_any_of(visit.edges, [&](Edge edge) { return edge.direction == need.direction; });
  const Literal body = GistOf(need.opener);
  return visit.witnessed.contains({need.direction, body}) ||
         (theory_.IsReflexive(need.direction) && visit.component.face.Holds(body));
}

Components::Request& Components::RequestFor(Visit& visit, const Need& need) {
  context_.budget.Spend(16);
  if (std::exchange(visit.pushed_direction, need.direction) != need.direction) {
    const Literals& universals = visit.component.face.Universals(need.direction);
    visit.pushed_set = pushed_sets_.try_emplace(universals, pushed_sets_.size()).first->second;
  }
  const Literal body = need.opener == kNoLiteral ? kNoLiteral : GistOf(need.opener);
  Request*& request =
      keyed_requests_[{need.direction, body, need.shape, need.given,
                       need.given == kNoComponent ? 0 : problem_number_, visit.pushed_set}];
  if (request == nullptr) request = &requests_.emplace_back();
  return *request;
}

// A component that met the same request, and demands nothing that this one contradicts.
std::optional<NodeId> Components::Recall(const Visit& visit, const Need& need,
                                         const Request& request) const {
  const auto is_refused = [&](Literal universal) {
    return visit.component.face.Contradicts(GistOf(universal));
  };
  for (auto node = request.nodes.rbegin(); node != request.nodes.rend(); ++node) {
    context_.budget.Spend(8);
    const Component& candidate = At(*node);
    if (candidate.request != nullptr &&
        absl::c_none_of(candidate.face.Universals(theory_.Back(need.direction)), is_refused))
      return *node;
  }
  return std::nullopt;
}

// A component that was made for something else, but can be the neighbour just as it is.
std::optional<NodeId> Components::Borrow(Visit& visit, const Need& need, Request& request) {
  if (!(theory_.NeedsCycles() || mode_ == Mode::kClassical) || need.given != kNoComponent)
    return std::nullopt;
  const Face& face = visit.component.face;
  traits_ = {TraitOf(theory_.NeedsCycles() ? Direction{} : need.direction)};
  if (need.shape != kNoShape) traits_.push_back(TraitOf(need.shape));
  Literals asked;
  if (need.opener != kNoLiteral) asked.push_back(GistOf(need.opener));
  for (const Literal universal : face.Universals(need.direction))
    asked.push_back(GistOf(universal));
  for (const Literal literal : asked) traits_.push_back(TraitOf(literal));
  const auto is_content = [&](NodeId node) {
    context_.budget.Spend(8);
    return At(node).request != nullptr &&
           absl::c_all_of(At(node).face.Universals(theory_.Back(need.direction)),
                          [&](Literal universal) { return face.Holds(GistOf(universal)); });
  };
  std::optional<NodeId> found;
  for (const NodeId near : {visit.parent.value_or(visit.node), visit.node}) {
    const Component& lender = At(near);
    if (!found && theory_.NeedsCycles() && lender.given == kNoComponent &&
        (need.shape == kNoShape || need.shape == lender.shape) &&
        absl::c_all_of(asked, [&](Literal literal) { return lender.face.Holds(literal); }) &&
        is_content(near))
      found = near;
  }
  if (!found) found = lenders_.Find(traits_, is_content);
  if (found) request.nodes.push_back(*found);
  return found;
}

// With cycles, all are offered as soon as they are made. Otherwise one that demands much of its
// parent would seldom fit another, and is costly to try.
bool Components::IsWorthLending(NodeId finished, Direction direction) const {
  return !theory_.NeedsCycles() && mode_ == Mode::kClassical &&
         At(finished).face.Universals(theory_.Back(direction)).size() <= kFewDemands;
}

void Components::Offer(NodeId node, Direction direction) {
  const Component& component = At(node);
  if (component.given != kNoComponent) return;
  traits_ = {TraitOf(direction)};
  if (component.shape != kNoShape) traits_.push_back(TraitOf(component.shape));
  for (const Literal literal : component.face.label()->literals) {
    if (theory_.IsAsked(literal)) traits_.push_back(TraitOf(literal));
  }
  lenders_.Offer(node, traits_);
}

void Components::Adopt(Visit& visit, const Need& need, NodeId neighbour) {
  const Component& adopted = At(neighbour);
  visit.edges.push_back({need.direction, neighbour});
  if (need.given != kNoComponent) visit.component.given_children.push_back(neighbour);
  visit.component.tree_size =
      std::min<uint64_t>(UINT32_MAX, uint64_t{visit.component.tree_size} + adopted.tree_size);
  for (const Literal witness : adopted.face.witnesses())
    visit.witnessed.emplace(need.direction, witness);
  for (const Literal universal : adopted.face.Universals(theory_.Back(need.direction))) {
    const Literal demand = GistOf(universal);
    if (!visit.component.face.Holds(demand)) visit.wishes.push_back(demand);
  }
}

// Returns false if the refutation of this neighbour does not rule the component out.
bool Components::Learn(const Visit& visit, const Need& need, NogoodId core) {
  const std::optional<Lifted> lifted =
      Lift(theory_, mode_, visit.component.face, need, core, problem_);
  if (!lifted) return false;
  if (aim_ == Aim::kProofs &&
      absl::c_linear_search(theory_.log().literals(lifted->nogood), theory_.classical()))
    return false;
  if (need.shape != kNoShape) context_.shapes.Describe(visit.component.shape, lifted->description);
  theory_.solver().Add(lifted->nogood);
  if (need.opener != kNoLiteral) {
    const auto [entry, is_first] = last_refuted_.try_emplace(need.opener, 0);
    if (!is_first) entry->second = ++refuted_;
  }
  // Its next label will meet the same neighbours.
  absl::c_copy(visit.wishes, std::back_inserter(visit.component.request->wishes));
  return true;
}

void Components::Drop(NodeId node) {
  Component& component = At(node);
  visits_.Fail(*component.visit);
  auto& siblings = component.request->nodes;
  siblings.erase(absl::c_find(siblings, node));
  component = {};
  graph_[node] = {};
}

std::vector<NodeId> Components::Places(NodeId root) const {
  if (At(root).given == kNoComponent) return {root};
  std::vector<NodeId> places(problem_->size(), root);
  for (ComponentId w = 0; w < places.size(); ++w) {
    for (size_t i = 0; i < problem_children_[w].size(); ++i)
      places[problem_children_[w][i]] = At(places[w]).given_children[i];
  }
  return places;
}

}  // namespace nestor::fast

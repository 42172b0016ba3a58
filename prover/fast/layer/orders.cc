#include "absl/algorithm/container.h"
#include "nestor/prover/fast/layer/components.h"

namespace nestor::fast {

Components::Order Components::OrderFor(const Requirement& requirement) {
  Order order = {requirement.literals};
  if (requirement.shape != kNoShape) AddShape(requirement.shape, order);
  if (requirement.problem != nullptr) AddGiven(kRoot, order);
  return order;
}

Components::Order Components::OrderFor(const Face& parent, const Need& need) {
  Order order;
  if (need.opener != kNoLiteral) order.required.push_back(theory_.BodyOf(need.opener));
  if (need.given != kNoComponent) AddGiven(need.given, order);
  // Smaller formulas first: under T, `[]A` implies A, and a core with A says more.
  for (const Literal universal : parent.Universals(need.direction))
    order.required.push_back(theory_.BodyOf(universal));
  if (need.shape != kNoShape) AddShape(need.shape, order);
  return order;
}

void Components::AddGiven(ComponentId given, Order& order) {
  const nestor::Component& component = (*problem_)[given];
  for (const FormulaId output : component.outputs) order.required.push_back(Output(output));
  for (auto input = component.inputs.rbegin(); input != component.inputs.rend(); ++input)
    order.required.push_back(Input(*input));
  if (problem_children_[given].empty()) return;
  order.given = given;
  order.assumed.push_back(theory_.Anchor(given));
}

void Components::AddShape(ShapeId shape, Order& order) const {
  const Literals& inputs = context_.shapes[shape].label->literals;
  order.required.insert(order.required.end(), inputs.rbegin(), inputs.rend());
  order.shape = shape;
}

// Finds a label none of whose demands the parent contradicts. Each round that fails adds the
// negation of a universal to the order.
std::variant<NodeId, Refuted> Components::Make(Order& order, Request& request, const Face* parent,
                                               Direction to_parent) {
  sat::Solver& solver = theory_.solver();
  Literals required = order.required;
  for (Literal& literal : required) theory_.Define(literal = theory_.FormIn(mode_, literal), mode_);
  for (Literals assumptions;; assumptions.clear()) {
    if (mode_ == Mode::kIntuitionistic) context_.rotation.Check();
    if (mode_ == Mode::kClassical) {
      assumptions.push_back(theory_.excluded_middle());
      if (aim_ == Aim::kLayers) assumptions.push_back(theory_.classical());
    }
    absl::c_copy(required, std::back_inserter(assumptions));
    absl::c_copy(order.assumed, std::back_inserter(assumptions));
    if (order.shape != kNoShape)
      absl::c_copy(context_.shapes.descriptions(order.shape), std::back_inserter(assumptions));
    labeller_.Start(context_.rotation.strategy(), required, request.wishes);
    const sat::Solver::Result result = solver.Solve(assumptions, labeller_, conflict_limit_);
    context_.statistics.conflicts = solver.conflicts();
    if (result == sat::Solver::Result::kGaveUp) throw GaveUp();
    if (result == sat::Solver::Result::kRefuted) {
      return Refuted{required == order.required
                         ? solver.core()
                         : theory_.plain_nogoods().Restate(solver.core(), order.required)};
    }

    // Goals and shapes look for what they asked for, just as they did.
    const bool is_looked_at = parent == nullptr || order.shape != kNoShape;
    Face face =
        ReadFace(request, is_looked_at && required != order.required ? order.required : Literals());
    const size_t assumed_before = order.assumed.size();
    for (const Literal universal : face.Universals(to_parent)) {
      if (parent != nullptr && parent->Contradicts(GistOf(universal)))
        order.assumed.push_back(~universal);
    }
    if (order.assumed.size() == assumed_before) return Add(std::move(face), order, request);
  }
}

Face Components::ReadFace(const Request& request, const Literals& besides) const {
  auto label = std::make_shared<Label>(Label{labeller_.SortedLabel()});
  if (!besides.empty()) {
    absl::c_copy(besides, std::back_inserter(label->literals));
    MakeSet(label->literals);
  }
  context_.budget.Spend(8 * label->literals.size() + 64);
  ++context_.statistics.labels;
  if (mode_ == Mode::kIntuitionistic) {
    absl::c_copy_if(label->literals, std::back_inserter(label->essential),
                    [this](Literal literal) { return labeller_.IsEssential(literal); });
  }
  Literals refused;
  absl::c_copy_if(request.wishes, std::back_inserter(refused),
                  [this](Literal wish) { return !labeller_.Has(wish); });
  return {theory_, std::move(label), std::move(refused)};
}

NodeId Components::Add(Face face, const Order& order, Request& request) {
  const NodeId node = graph_.Add({face.label()});
  numbers_.resize(graph_.size());
  numbers_.back() = components_.size();
  request.nodes.push_back(node);
  components_.push_back({std::move(face), &request, order.shape, order.given});
  if (theory_.NeedsCycles()) Offer(node, {});
  return node;
}

}  // namespace nestor::fast

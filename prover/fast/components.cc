#include "nestor/prover/fast/components.h"

#include <array>
#include <optional>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "nestor/prover/base/sorted_set.h"

namespace nestor::fast {
namespace {

template <typename T>
using ByDirection = std::array<T, 2>;

size_t Index(Direction direction) { return static_cast<size_t>(direction); }

}  // namespace

// A component while it is being solved.
struct Components::Frame {
  // What is asked of it.
  const Frame* parent = nullptr;
  Direction to_parent = Direction::kForward;
  ComponentId given = kNoComponent;
  absl::Span<const Edge> subtrees;
  Literals required;
  Literals assumed;  // Beside `required`, and not for the label.
  Literals wishes;   // Its children's demands.

  // The current attempt.
  std::shared_ptr<Label> label;
  Literals refused_wishes;
  ByDirection<Literals> universals;
  ByDirection<std::optional<uint32_t>> pushed_set;
  Literals openers;
  ByDirection<absl::flat_hash_set<Literal>> witnessed;
  std::vector<Edge> children;

  bool Holds(Literal literal) const { return Contains(label->literals, literal); }
  bool Contradicts(Literal literal) const {
    return Holds(~literal) || Contains(refused_wishes, literal);
  }
};

Outcome Components::Solve(const Requirement& requirement, Mode mode, uint64_t conflict_limit) {
  mode_ = mode;
  conflict_limit_ = conflict_limit;
  problem_ = requirement.problem;
  Frame root = {.subtrees = requirement.subtrees, .required = requirement.literals};
  if (problem_ != nullptr) {
    problem_children_ = Children(*problem_);
    AssumeGiven(root, kRoot);
  }
  const Outcome outcome = SolveComponent(root).Run();
  if (outcome.type != Outcome::Type::kSolved) return outcome;
  return {Outcome::Type::kSolved, Finish(root).node};
}

void Components::AddLemma(Literal goal, NogoodId lemma) {
  theory_.solver().Add(lemma);
  labeller_.AddLemma(goal, theory_.log().literals(lemma));
  ForgetIntuitionistic();
}

// Each round ends with a new nogood, assumption or wish that rules its label out.
Recursion<Outcome> Components::SolveComponent(Frame& frame) {
  sat::Solver& solver = theory_.solver();
  auto& cache = caches_[static_cast<size_t>(mode_)];
  Literals assumptions;
  for (bool settled = false; !settled;) {
    if (mode_ == Mode::kIntuitionistic) rotation_.Check();
    assumptions.clear();
    if (mode_ == Mode::kClassical) assumptions = {theory_.excluded_middle(), theory_.classical()};
    assumptions.insert(assumptions.end(), frame.required.begin(), frame.required.end());
    assumptions.insert(assumptions.end(), frame.assumed.begin(), frame.assumed.end());
    labeller_.Start(mode_, rotation_.strategy(), frame.required, frame.wishes);
    const sat::Solver::Result result = solver.Solve(assumptions, labeller_, conflict_limit_);
    if (result == sat::Solver::Result::kGaveUp) co_return Outcome{};
    if (result == sat::Solver::Result::kRefuted)
      co_return Outcome{Outcome::Type::kRefuted, kNoNode, solver.core()};
    ReadLabel(frame);
    if (RefuseDemands(frame)) continue;

    const size_t wishes_before = frame.wishes.size();
    settled = true;
    for (const Child& child : ChildrenOf(frame)) {
      if (!IsNeeded(frame, child)) continue;
      const CacheKey key = KeyOf(frame, child);
      if (const Solved* known = child.given == kNoComponent ? Recall(frame, key) : nullptr) {
        Adopt(frame, child, *known);
        continue;
      }
      Frame inner = ChildFrame(frame, child);
      const Outcome outcome = co_await SolveComponent(inner);
      if (outcome.type == Outcome::Type::kGaveUp) co_return outcome;
      if (outcome.type == Outcome::Type::kRefuted) {
        if (!LearnFromChild(frame, child, outcome.core)) continue;
        settled = false;
        break;
      }
      Solved solved = Finish(inner);
      Adopt(frame, child, solved);
      if (child.given == kNoComponent) cache[key] = std::move(solved);
    }
    settled &= frame.wishes.size() == wishes_before;
  }
  co_return Outcome{Outcome::Type::kSolved};
}

void Components::ReadLabel(Frame& frame) {
  frame.label = std::make_shared<Label>(Label{labeller_.SortedLabel()});
  Label& label = *frame.label;
  budget_.Spend(8 * label.literals.size() + 64);
  frame.universals = {};
  frame.pushed_set = {};
  frame.witnessed = {};
  frame.openers.clear();
  frame.children.clear();
  for (const Literal literal : label.literals) {
    const Role role = theory_.role(literal);
    if (role == Role::kUniversal)
      frame.universals[Index(theory_.DirectionOf(literal))].push_back(literal);
    if (role == Role::kDiamond ||
        (role == Role::kBox && (mode_ == Mode::kClassical || rotation_.strategy().eager_boxes)))
      frame.openers.push_back(literal);
    if (mode_ == Mode::kClassical || !literal.positive()) continue;
    const auto is_input = [this](Literal part) { return part.positive() && labeller_.Has(part); };
    if (role == Role::kAtomic || role == Role::kUniversal ||
        (role == Role::kAny && absl::c_none_of(theory_.operands(literal), is_input))) {
      label.essential.push_back(literal);
    }
  }
  frame.refused_wishes.clear();
  for (const Literal wish : frame.wishes) {
    if (!labeller_.Has(wish)) frame.refused_wishes.push_back(wish);
  }
  MakeSet(frame.refused_wishes);
}

// Assumes the negation of each box or diamond that the parent contradicts. Returns whether any was.
bool Components::RefuseDemands(Frame& frame) const {
  if (frame.parent == nullptr) return false;
  const size_t before = frame.assumed.size();
  for (const Literal universal : frame.universals[Index(frame.to_parent)]) {
    if (frame.parent->Contradicts(theory_.BodyOf(universal))) frame.assumed.push_back(~universal);
  }
  return frame.assumed.size() > before;
}

// Earlier children may witness later diamonds.
std::vector<Components::Child> Components::ChildrenOf(const Frame& frame) const {
  std::vector<Child> children;
  if (frame.given != kNoComponent) {
    for (const ComponentId given : problem_children_[frame.given]) {
      children.push_back(
          {.direction = theory_.Normalized((*problem_)[given].direction), .given = given});
    }
  }
  for (const Edge subtree : frame.subtrees)
    children.push_back({.direction = subtree.direction, .shape = subtree.to});
  for (auto opener = frame.openers.rbegin(); opener != frame.openers.rend(); ++opener) {
    children.push_back({.direction = theory_.DirectionOf(*opener), .opener = *opener});
  }
  // A dead end that asks nothing of its successors gets one when the model is built.
  const Literals& forward = frame.universals[Index(Direction::kForward)];
  if (HasSerialRule(theory_.logic()) && !forward.empty() && !theory_.IsInvented(forward.front())) {
    children.push_back({.direction = Direction::kForward});
  }
  return children;
}

bool Components::IsNeeded(const Frame& frame, const Child& child) const {
  if (child.given != kNoComponent || child.shape != kNoNode) return true;
  if (child.opener == kNoLiteral) {
    return absl::c_none_of(frame.children,
                           [](Edge edge) { return edge.direction == Direction::kForward; });
  }
  const Literal body = theory_.BodyOf(child.opener);
  return !frame.witnessed[Index(child.direction)].contains(body) &&
         !(IsReflexive(theory_.logic()) && frame.Holds(body));
}

Components::CacheKey Components::KeyOf(Frame& frame, const Child& child) {
  std::optional<uint32_t>& pushed_set = frame.pushed_set[Index(child.direction)];
  if (!pushed_set) {
    pushed_set =
        pushed_sets_.try_emplace(frame.universals[Index(child.direction)], pushed_sets_.size())
            .first->second;
  }
  const Literal body = child.opener == kNoLiteral ? kNoLiteral : theory_.BodyOf(child.opener);
  return {child.direction, body, child.shape, *pushed_set};
}

const Components::Solved* Components::Recall(Frame& frame, const CacheKey& key) const {
  budget_.Spend(16);
  const auto& cache = caches_[static_cast<size_t>(mode_)];
  const auto entry = cache.find(key);
  if (entry == cache.end()) return nullptr;
  const auto is_refused = [&](Literal demand) { return frame.Contradicts(demand); };
  return absl::c_any_of(entry->second.demands, is_refused) ? nullptr : &entry->second;
}

Components::Frame Components::ChildFrame(Frame& frame, const Child& child) {
  Frame inner = {.parent = &frame, .to_parent = theory_.Normalized(Converse(child.direction))};
  if (child.opener != kNoLiteral) inner.required.push_back(theory_.BodyOf(child.opener));
  if (child.given != kNoComponent) AssumeGiven(inner, child.given);
  // Smaller formulas first: under T, `[]A` implies A, and a core with A says more.
  for (const Literal universal : frame.universals[Index(child.direction)]) {
    inner.required.push_back(theory_.BodyOf(universal));
  }
  if (child.shape != kNoNode) {
    const Node& shape = graph_[child.shape];
    inner.required.insert(inner.required.end(), shape.label->literals.rbegin(),
                          shape.label->literals.rend());
    inner.subtrees = shape.edges;
  }
  return inner;
}

void Components::AssumeGiven(Frame& frame, ComponentId given) {
  frame.given = given;
  const Component& component = (*problem_)[given];
  for (const FormulaId output : component.outputs) frame.required.push_back(Output(output));
  for (auto input = component.inputs.rbegin(); input != component.inputs.rend(); ++input) {
    frame.required.push_back(Input(*input));
  }
  if (!problem_children_[given].empty()) frame.assumed.push_back(theory_.Anchor(given));
}

void Components::Adopt(Frame& frame, const Child& child, const Solved& solved) {
  frame.children.push_back({child.direction, solved.node});
  if (!frame.openers.empty()) {
    frame.witnessed[Index(child.direction)].insert(solved.witnesses.begin(),
                                                   solved.witnesses.end());
  }
  for (const Literal demand : solved.demands) {
    if (!frame.Holds(demand)) frame.wishes.push_back(demand);
  }
}

// Restates a child's core as a nogood about its parent. Returns false if that rules nothing out: an
// intuitionistic layer can leave a box to a higher one.
bool Components::LearnFromChild(Frame& frame, const Child& child, NogoodId core) {
  absl::flat_hash_map<Literal, Literal> pushed_by;
  for (const Literal universal : frame.universals[Index(child.direction)]) {
    pushed_by.emplace(theory_.BodyOf(universal), universal);
  }
  const Literal body = child.opener == kNoLiteral ? kNoLiteral : theory_.BodyOf(child.opener);
  const auto is_given = [&](Literal literal) {
    const Side side = literal.positive() ? Side::kInput : Side::kOutput;
    return child.given != kNoComponent &&
           (theory_.AnchoredComponent(literal) ||
            Holds(*problem_, {child.given, side, literal.variable()}));
  };

  Origin origin = {Origin::Type::kChild, child.opener, child.given};
  Literals nogood;
  Literals inherited;
  bool used_body = false;
  for (const Literal literal : theory_.log().literals(core)) {
    if (literal == body || is_given(literal)) {
      used_body = true;
    } else if (literal == theory_.excluded_middle() || literal == theory_.classical()) {
      nogood.push_back(literal);
    } else if (const auto pushed = pushed_by.find(literal); pushed != pushed_by.end()) {
      origin.pushed.push_back(pushed->second);
      nogood.push_back(pushed->second);
    } else if (theory_.role(~literal) == Role::kUniversal &&
               theory_.DirectionOf(literal) == theory_.Normalized(Converse(child.direction)) &&
               frame.Contradicts(theory_.BodyOf(~literal))) {
      origin.refused.push_back(~literal);
      nogood.push_back(theory_.BodyOf(literal));
    } else {
      inherited.push_back(literal);
    }
  }

  // Passing the excluded middle to a child deletes all outputs, and so does opening a box. The
  // parent's outputs can be regained by the excluded middle, but the child's only if it is stable.
  const bool is_box = child.opener != kNoLiteral && !child.opener.positive();
  if (absl::c_linear_search(nogood, theory_.excluded_middle())) {
    const bool loses_body = is_box && used_body && !theory_.survey().IsStable(body.variable());
    if (loses_body || child.given != kNoComponent) nogood.push_back(theory_.classical());
  } else if (is_box &&
             absl::c_any_of(nogood, [](Literal literal) { return !literal.positive(); })) {
    if (mode_ == Mode::kIntuitionistic) return false;
    nogood.push_back(theory_.excluded_middle());
  }

  if (child.shape != kNoNode) {
    origin.principal = theory_.InventDiamond(child.direction, std::move(inherited));
    frame.assumed.push_back(origin.principal);
  }
  if (origin.principal != kNoLiteral) nogood.push_back(origin.principal);
  if (child.given != kNoComponent) nogood.push_back(theory_.Anchor(frame.given));
  theory_.solver().Add(theory_.Derive(std::move(nogood), {core}, std::move(origin)));
  return true;
}

Components::Solved Components::Finish(Frame& frame) {
  Solved solved;
  if (frame.parent != nullptr) {
    for (const Literal universal : frame.universals[Index(frame.to_parent)]) {
      solved.demands.push_back(theory_.BodyOf(universal));
    }
    absl::c_copy_if(frame.label->literals, std::back_inserter(solved.witnesses),
                    [this](Literal literal) { return theory_.IsSought(literal); });
  }
  uint64_t tree_size = 1;
  for (const Edge edge : frame.children) tree_size += graph_[edge.to].tree_size;
  solved.node =
      graph_.Add({.label = std::move(frame.label),
                  .edges = std::move(frame.children),
                  .tree_size = static_cast<uint32_t>(std::min<uint64_t>(tree_size, UINT32_MAX))});
  return solved;
}

}  // namespace nestor::fast

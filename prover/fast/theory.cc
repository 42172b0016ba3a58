#include "nestor/prover/fast/theory.h"

#include <algorithm>
#include <string>
#include <utility>

#include "absl/algorithm/container.h"
#include "nestor/prover/base/sorted_set.h"

namespace nestor::fast {
namespace {

constexpr float kMaxCost = 1e30F;
constexpr size_t kWideChoice = 2048;
constexpr size_t kGroupSize = 16;

}  // namespace

std::pair<Role, absl::InlinedVector<Literal, 2>> Unfold(const FormulaTable& formulas,
                                                        Literal literal) {
  const auto [kind, direction, left, right] = formulas[literal.variable()];
  const bool input = literal.positive();
  const auto same_side = [input](FormulaId id) { return input ? Input(id) : Output(id); };
  switch (kind) {
    case Kind::kAnd:
      return {input ? Role::kAll : Role::kAny, {same_side(left), same_side(right)}};
    case Kind::kOr:
      return {input ? Role::kAny : Role::kAll, {same_side(left), same_side(right)}};
    case Kind::kImplies:
      return {input ? Role::kAny : Role::kImplication, {~same_side(left), same_side(right)}};
    case Kind::kBox:
      return {input ? Role::kUniversal : Role::kBox, {same_side(left)}};
    case Kind::kDiamond:
      return {input ? Role::kDiamond : Role::kUniversal, {same_side(left)}};
    default:
      return {Role::kAtomic, {}};
  }
}

Theory::Theory(FormulaTable& formulas, Logic logic, Budget& budget)
    : formulas_(formulas), logic_(logic), budget_(budget), solver_(log_, budget) {
  CountUses();
  GroupWideChoices();
  const FormulaId first_invented = formulas.size();
  for (seal_ = kBottom; seal_ < first_invented;) seal_ = formulas.Implies(kBottom, seal_);
  uses_.resize(seal_, 1);
  FindStableFormulas();
  EstimateCosts();
  excluded_middle_ = NewSwitch();
  classical_ = NewSwitch();
  State({Input(kBottom)}, Origin::Type::kDefinition, Input(kBottom));
}

void Theory::CountUses() {
  uses_.resize(formulas_.size());
  for (FormulaId id = 0; id < formulas_.size(); ++id) {
    for (const Literal operand : Unfold(formulas_, Input(id)).second) {
      if (uses_[operand.variable()] < 2) ++uses_[operand.variable()];
    }
  }
}

void Theory::GroupWideChoices() {
  if (formulas_.size() <= kWideChoice) return;
  std::vector<bool> is_flattened(2 * formulas_.size());
  for (uint32_t code = is_flattened.size(); code-- > 0;) {
    const Literal choice = Literal::FromCode(code);
    const auto [role, parts] = Unfold(formulas_, choice);
    if (role != Role::kAny) continue;
    for (const Literal part : parts) is_flattened[part.code()] = IsFlattened(choice, part);
    if (is_flattened[code]) continue;
    Literals alternatives = Alternatives(choice);
    if (alternatives.size() > kWideChoice) groups_[choice] = std::move(alternatives);
  }
  // In a fixed order, so that the new formulas always get the same ids.
  Literals wide;
  for (const auto& [choice, alternatives] : groups_) wide.push_back(choice);
  MakeSet(wide);
  for (const Literal choice : wide) groups_[choice] = Grouped(std::move(groups_[choice]));
}

// One of some inputs is their disjunction, and one of some outputs their conjunction.
Literals Theory::Grouped(Literals alternatives) {
  Literals tops;
  for (const bool positive : {false, true}) {
    Literals level;
    absl::c_copy_if(alternatives, std::back_inserter(level),
                    [&](Literal part) { return part.positive() == positive; });
    while (level.size() > 1) {
      Literals groups;
      for (size_t first = 0; first < level.size(); first += kGroupSize) {
        FormulaId group = level[first].variable();
        for (size_t i = first + 1; i < std::min(first + kGroupSize, level.size()); ++i) {
          group = positive ? formulas_.Or(level[i].variable(), group)
                           : formulas_.And(level[i].variable(), group);
        }
        uses_.resize(formulas_.size(), 1);
        uses_[group] = 2;  // Not to be flattened again.
        groups.push_back(positive ? Input(group) : Output(group));
      }
      level = std::move(groups);
    }
    tops.insert(tops.end(), level.begin(), level.end());
  }
  return tops;
}

void Theory::FindStableFormulas() {
  stable_.resize(seal_);
  for (FormulaId id = 0; id < seal_; ++id) {
    const auto [kind, direction, left, right] = formulas_[id];
    stable_[id] = kind == Kind::kFalsum || (kind == Kind::kImplies && stable_[right]) ||
                  (kind == Kind::kAnd && stable_[left] && stable_[right]) ||
                  (kind == Kind::kBox && stable_[left]);
  }
}

void Theory::EstimateCosts() {
  costs_.resize(2 * seal_);
  passive_.resize(2 * seal_);
  for (uint32_t code = 0; code < costs_.size(); ++code) {
    const Literal literal = Literal::FromCode(code);
    const auto [role, parts] = Unfold(formulas_, literal);
    float sum = 0;
    float least = kMaxCost;
    for (const Literal part : parts) {
      sum += costs_[part.code()];
      least = std::min(least, costs_[part.code()]);
    }
    float cost = sum;
    if (role == Role::kAtomic)
      cost = literal == Input(kBottom) ? kMaxCost : literal.positive() ? 2 : 1;
    if (role == Role::kAny) cost = least;
    if (role == Role::kUniversal) cost = 2 + sum / 4;
    if (role == Role::kImplication) cost = 4 + sum;
    if (role == Role::kDiamond || role == Role::kBox) cost = 16 + sum;
    costs_[code] = std::min(cost, kMaxCost);

    const auto is_passive = [this](Literal part) { return IsPassive(part); };
    passive_[code] = role == Role::kAny  ? absl::c_any_of(parts, is_passive)
                     : parts.size() == 2 ? absl::c_all_of(parts, is_passive)
                                         : !literal.positive();
  }
}

// An atom that no problem can have, since its name is not printable.
Literal Theory::NewSwitch() {
  const FormulaId atom = formulas_.Atom("\n" + std::to_string(formulas_.size()));
  Grow();
  return Input(atom);
}

void Theory::Grow() {
  solver_.Grow(formulas_.size());
  meanings_.resize(2 * formulas_.size());
}

Literal Theory::Anchor(ComponentId component) {
  const auto [entry, is_new] = anchors_.try_emplace(component);
  if (is_new) anchored_components_[entry->second = NewSwitch()] = component;
  return entry->second;
}

std::optional<ComponentId> Theory::AnchoredComponent(Literal literal) const {
  if (!IsInvented(literal)) return std::nullopt;
  const auto entry = anchored_components_.find(literal);
  if (entry == anchored_components_.end()) return std::nullopt;
  return entry->second;
}

void Theory::ResetAnchors() { anchors_.clear(); }

void Theory::Define(Literal literal) {
  for (Literals undefined = {literal}; !undefined.empty();) {
    const Literal next = undefined.back();
    undefined.pop_back();
    if (role(next) == Role::kUndefined) DefineOne(next, undefined);
  }
}

void Theory::DefineOne(Literal literal, Literals& undefined) {
  budget_.Spend(64);
  const auto [role, unfolded] = Unfold(formulas_, literal);
  Literals parts(unfolded.begin(), unfolded.end());
  if (role == Role::kAny) {
    parts = IsGrouped(literal) ? groups_.at(literal) : Alternatives(literal);
    absl::c_stable_sort(
        parts, [this](Literal a, Literal b) { return costs_[a.code()] < costs_[b.code()]; });
  }
  Meaning& meaning = meanings_[literal.code()];
  meaning = {static_cast<uint32_t>(operands_.size()), static_cast<uint32_t>(parts.size()), role,
             meaning.sought};
  operands_.insert(operands_.end(), parts.begin(), parts.end());
  undefined.insert(undefined.end(), parts.begin(), parts.end());

  const auto entails = [&](Literal part) {
    State({literal, ~part}, Origin::Type::kDefinition, literal);
  };
  if (role == Role::kAll || (role == Role::kUniversal && IsReflexive(logic_))) {
    std::for_each(parts.begin(), parts.end(), entails);
  } else if (role == Role::kAny) {
    Literals nogood = {literal};
    for (const Literal part : parts) nogood.push_back(~part);
    State(std::move(nogood), Origin::Type::kDefinition, literal);
  } else if (role == Role::kImplication) {
    entails(parts[1]);
    State({excluded_middle_, literal, ~parts[0]}, Origin::Type::kExcludedMiddle, literal);
  } else if (role == Role::kBox) {
    boxes_stable_ &= IsStable(parts[0].variable());
  }
  modal_ |= formulas_[literal.variable()].IsModal();
  if (role >= Role::kDiamond) meanings_[parts[0].code()].sought = true;
}

// An input implication must hold in higher layers too, so only another one can absorb it.
bool Theory::IsFlattened(Literal choice, Literal part) const {
  if (IsInvented(part)) return formulas_[part.variable()].kind == Kind::kAnd;
  if (IsInvented(choice) || uses_[part.variable()] > 1) return false;
  const Kind kind = formulas_[part.variable()].kind;
  if (!part.positive()) return kind == Kind::kAnd;
  return kind == Kind::kOr ||
         (kind == Kind::kImplies && formulas_[choice.variable()].kind == Kind::kImplies);
}

Literals Theory::Alternatives(Literal choice) const {
  Literals alternatives;
  for (Literals open = {choice}; !open.empty();) {
    const Literal next = open.back();
    open.pop_back();
    for (const Literal part : Unfold(formulas_, next).second) {
      if (part == Input(kBottom)) continue;
      (IsFlattened(next, part) ? open : alternatives).push_back(part);
    }
  }
  MakeSet(alternatives);
  return alternatives;
}

Literal Theory::InventDiamond(Direction direction, Literals parts) {
  MakeSet(parts);
  FormulaId conjunction = seal_;
  for (const Literal part : parts) conjunction = formulas_.And(part.variable(), conjunction);
  const FormulaId diamond = formulas_.Diamond(direction, conjunction);
  Grow();
  // Only outputs have a role: they keep trees that match a lemma out of a layer. The parts are not
  // defined as outputs, since it is enough that they are no inputs.
  meanings_[Output(diamond).code()].role = Role::kUniversal;
  const Literal output = Output(conjunction);
  if (role(output) == Role::kUndefined) {
    meanings_[output.code()] = {static_cast<uint32_t>(operands_.size()),
                                static_cast<uint32_t>(parts.size()), Role::kAny};
    for (const Literal part : parts) operands_.push_back(~part);
    parts.push_back(output);
    conjunction_rules_[conjunction] = State(std::move(parts), Origin::Type::kDefinition, output);
  }
  return Input(diamond);
}

NogoodId Theory::State(Literals literals, Origin::Type type, Literal principal) {
  const NogoodId id = Derive(std::move(literals), {}, {type, principal});
  const absl::Span<const Literal> stated = log_.literals(id);
  const auto clash = [](Literal a, Literal b) { return a == ~b; };
  if (std::adjacent_find(stated.begin(), stated.end(), clash) == stated.end()) solver_.Add(id);
  return id;
}

NogoodId Theory::Derive(Literals literals, absl::Span<const NogoodId> premises, Origin origin) {
  MakeSet(literals);
  origins_.push_back(std::move(origin));
  return log_.Add(literals, premises, origins_.size() - 1);
}

NogoodId Theory::Resolve(Literals literals, absl::Span<const NogoodId> premises) {
  MakeSet(literals);
  return log_.Add(literals, premises, sat::Log::kResolved);
}

}  // namespace nestor::fast

#include "nestor/checker/problem.h"

#include "nestor/checker/require.h"
#include "nestor/checker/text.h"

namespace nestor::checker {
namespace {

absl::Status CheckDirection(proto::Direction direction, bool needed) {
  NESTOR_REQUIRE(proto::Direction_IsValid(direction), "unknown direction ", direction);
  NESTOR_REQUIRE(needed == (direction != proto::DIRECTION_UNSPECIFIED),
                 Misplaced("direction", needed));
  return absl::OkStatus();
}

absl::Status CheckEarlier(const char* field, bool needed, bool set, uint32_t value, size_t self) {
  NESTOR_REQUIRE(set == needed, Misplaced(field, needed));
  NESTOR_REQUIRE(!set || value < self, "`", field, "` is ", value, ", not an earlier entry");
  return absl::OkStatus();
}

}  // namespace

absl::Status Problem::Load(const proto::Certificate& certificate) {
  certificate_ = &certificate;
  for (const Logic& logic : kLogics) {
    if (logic.id == certificate.logic()) logic_ = &logic;
  }
  NESTOR_REQUIRE(logic_ != nullptr, "unknown or unspecified logic ", certificate.logic());
  for (int i = 0; i < certificate.formulas_size(); ++i) {
    NESTOR_TRY(LoadFormula(certificate.formulas(i)), "formula ", i, ": ");
  }
  on_side_.resize(formulas_.size());
  NESTOR_REQUIRE(!certificate.problem().empty(), "the problem has no root");
  for (int i = 0; i < certificate.problem_size(); ++i) {
    NESTOR_TRY(LoadComponent(certificate.problem(i)), "component ", i, " of the problem: ");
  }
  return absl::OkStatus();
}

absl::Status Problem::LoadFormula(const proto::Formula& entry) {
  using F = proto::Formula;
  const F::Kind kind = entry.kind();
  const bool atom = kind == F::ATOM;
  const bool binary = kind == F::AND || kind == F::OR || kind == F::IMPLIES;
  const bool modal = kind == F::BOX || kind == F::DIAMOND;
  const uint32_t self = formulas_.size();
  NESTOR_REQUIRE(AllFieldsKnown(entry), "unknown field");
  NESTOR_REQUIRE(atom || binary || modal || kind == F::FALSUM, "unknown or unspecified kind ",
                 kind);
  NESTOR_REQUIRE(atom == !entry.name().empty(), Misplaced("name", atom));
  NESTOR_REQUIRE(IsPrintable(entry.name()), "the name is not UTF-8 or has a control character");
  NESTOR_TRY(CheckEarlier("left", binary, entry.has_left(), entry.left(), self));
  NESTOR_TRY(CheckEarlier("right", binary, entry.has_right(), entry.right(), self));
  NESTOR_TRY(CheckEarlier("body", modal, entry.has_body(), entry.body(), self));
  NESTOR_TRY(CheckDirection(entry.direction(), modal));

  Formula f{kind};
  if (binary) f = {kind, entry.left(), entry.right()};
  if (modal) f = {kind, entry.body(), kNone, entry.direction()};
  const uint32_t first =
      atom ? atoms_.try_emplace(entry.name(), self).first->second
           : compounds_.try_emplace({kind, f.left, f.right, f.direction}, self).first->second;
  NESTOR_REQUIRE(first == self, "it repeats formula ", first);
  formulas_.push_back(f);
  return absl::OkStatus();
}

absl::Status Problem::LoadComponent(const proto::Component& entry) {
  const size_t self = components_.size();
  NESTOR_REQUIRE(AllFieldsKnown(entry), "unknown field");
  NESTOR_TRY(CheckEarlier("parent", self > 0, entry.has_parent(), entry.parent(), self));
  NESTOR_TRY(CheckDirection(entry.direction(), self > 0));
  components_.push_back({self > 0 ? entry.parent() : kNone, entry.direction()});
  NESTOR_TRY(LoadSide(entry.inputs(), components_.back().inputs));
  return LoadSide(entry.outputs(), components_.back().outputs);
}

absl::Status Problem::LoadSide(const google::protobuf::RepeatedField<uint32_t>& listed,
                               std::vector<uint32_t>& side) {
  for (const uint32_t formula : listed) {
    NESTOR_REQUIRE(formula < formulas_.size(), "there is no formula ", formula);
    if (!on_side_[formula]) side.push_back(formula);
    on_side_[formula] = true;
  }
  for (const uint32_t formula : side) on_side_[formula] = false;
  return absl::OkStatus();
}

uint32_t Problem::FindAtom(absl::string_view name) const {
  const auto found = atoms_.find(name);
  return found == atoms_.end() ? kNone : found->second;
}

uint32_t Problem::Find(const Formula& f) const {
  const auto found = compounds_.find({f.kind, f.left, f.right, f.direction});
  return found == compounds_.end() ? kNone : found->second;
}

}  // namespace nestor::checker

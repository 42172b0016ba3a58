#include "nestor/prover/read_back.h"

#include "nestor/checker/check.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/base/status_macros.h"

namespace nestor {
namespace {

// The schema lists these in the same order, after its "unspecified" value.
template <typename Target>
Target OwnValue(int value) {
  return static_cast<Target>(std::max(value, 1) - 1);
}

// The certificate has been checked, so every index is in range.
class Reader {
 public:
  Problem ReadProblem(const proto::Certificate& certificate) {
    Problem problem;
    for (const proto::Formula& entry : certificate.formulas()) {
      Formula formula = {OwnValue<Kind>(entry.kind()), OwnValue<Direction>(entry.direction())};
      if (formula.IsModal()) formula.left = ids_[entry.body()];
      if (formula.IsBinary()) formula.left = ids_[entry.left()];
      if (formula.IsBinary()) formula.right = ids_[entry.right()];
      ids_.push_back(formula.kind == Kind::kAtom ? problem.formulas.Atom(entry.name())
                                                 : problem.formulas.Add(formula));
    }
    for (const proto::Component& entry : certificate.problem()) {
      problem.sequent.push_back({entry.has_parent() ? entry.parent() : kNoComponent,
                                 OwnValue<Direction>(entry.direction()), Formulas(entry.inputs()),
                                 Formulas(entry.outputs())});
    }
    return problem;
  }

  Proof ReadProof(const proto::Proof& message) const {
    Proof proof = {.steps = Steps(message.steps())};
    for (const proto::Lemma& entry : message.lemmas()) {
      proof.lemmas.push_back({Formulas(entry.inputs()), Formulas(entry.outputs()),
                              entry.has_component() ? entry.component() : kNoComponent,
                              Steps(entry.steps())});
    }
    return proof;
  }

  Model ReadModel(const proto::Model& message) const {
    Model model = {
        .interpretation = {message.interpretation().begin(), message.interpretation().end()}};
    for (const proto::World& entry : message.worlds()) {
      model.worlds.push_back(
          {Formulas(entry.atoms()), Set(entry.above()), Set(entry.successors())});
    }
    return model;
  }

 private:
  using Indexes = google::protobuf::RepeatedField<uint32_t>;

  static std::vector<uint32_t> Set(const Indexes& indexes) {
    std::vector<uint32_t> set(indexes.begin(), indexes.end());
    MakeSet(set);
    return set;
  }

  std::vector<FormulaId> Formulas(const Indexes& indexes) const {
    std::vector<FormulaId> set;
    for (const uint32_t index : indexes) set.push_back(ids_[index]);
    MakeSet(set);
    return set;
  }

  Derivation Steps(const google::protobuf::RepeatedPtrField<proto::Step>& entries) const {
    Derivation steps;
    for (const proto::Step& entry : entries) {
      steps.push_back({OwnValue<Rule>(entry.rule()),
                       entry.component(),
                       entry.has_formula() ? ids_[entry.formula()] : kNoFormula,
                       entry.has_target() ? entry.target() : kNoComponent,
                       {entry.lemmas().begin(), entry.lemmas().end()}});
    }
    return steps;
  }

  std::vector<FormulaId> ids_;  // By index in the certificate.
};

}  // namespace

absl::StatusOr<Answer> AnswerOf(proto::Certificate certificate) {
  NESTOR_ASSIGN_OR_RETURN(const checker::Verified verified, checker::Check(certificate));
  Reader reader;
  Answer answer = {.verdict = verified.valid ? Verdict::kValid : Verdict::kInvalid,
                   .logic = OwnValue<Logic>(certificate.logic()),
                   .problem = reader.ReadProblem(certificate)};
  answer.evidence = verified.valid ? Evidence(reader.ReadProof(certificate.proof()))
                                   : reader.ReadModel(certificate.model());
  answer.certificate = std::make_shared<proto::Certificate>(std::move(certificate));
  return answer;
}

}  // namespace nestor

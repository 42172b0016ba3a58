#include "nestor/prover/cli/classification.h"

#include "absl/algorithm/container.h"
#include "nestor/checker/check.h"
#include "nestor/prover/certify/certificate.h"

namespace nestor::cli {
namespace {

Verdict CheckedIn(Logic logic, const Answer& answer) {
  proto::Certificate certificate;
  BuildCertificate(answer.problem, logic, *answer.evidence, certificate);
  const absl::StatusOr<checker::Verified> verified = checker::Check(certificate, {});
  if (!verified.ok()) return Verdict::kUnknown;
  return verified->valid ? Verdict::kValid : Verdict::kInvalid;
}

}  // namespace

Verdict Classification::In(Logic logic) const {
  const auto row = verdicts_.find(logic);
  return row == verdicts_.end() ? Verdict::kUnknown : row->second;
}

bool Classification::IsComplete() const {
  return absl::c_none_of(logics_, [this](Logic logic) { return In(logic) == Verdict::kUnknown; });
}

std::vector<std::string> Classification::WeakestNames() const {
  std::vector<Logic> weakest;
  for (const Logic logic : logics_) {
    const auto is_weaker = [logic](Logic other) { return Extends(logic, other); };
    if (In(logic) == Verdict::kValid && absl::c_none_of(weakest, is_weaker))
      weakest.push_back(logic);
  }
  std::vector<std::string> names;
  names.reserve(weakest.size());
  for (const Logic logic : weakest) names.push_back(LogicName(logic));
  return names;
}

std::vector<Logic> Classification::InOrderOfTrying() const {
  std::vector<Logic> order = logics_;
  std::rotate(order.begin() + 1, order.end() - 1, order.end());
  return order;
}

void Classification::AddTo(Record& record) const {
  for (const Logic logic : logics_) record.AddText(LogicName(logic), VerdictName(In(logic)));
  record.AddList("weakest", WeakestNames());
}

void Classification::Add(const Answer& answer) {
  if (!answer.evidence) return;
  verdicts_[answer.logic] = answer.verdict;
  for (const Logic logic : logics_) {
    const bool follows = answer.verdict == Verdict::kValid ? Extends(logic, answer.logic)
                                                           : Extends(answer.logic, logic);
    if (follows && In(logic) == Verdict::kUnknown) verdicts_[logic] = CheckedIn(logic, answer);
  }
}

}  // namespace nestor::cli

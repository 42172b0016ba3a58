#pragma once

#include <map>
#include <vector>

#include "nestor/prover/prove.h"
#include "nestor/prover/report/record.h"

namespace nestor::cli {

// One problem's verdicts in several logics, each from a certificate in that very logic.
class Classification {
 public:
  // Weaker logics come before stronger ones.
  explicit Classification(std::vector<Logic> logics) : logics_(std::move(logics)) {}

  const std::vector<Logic>& logics() const { return logics_; }
  Verdict In(Logic logic) const;
  bool IsComplete() const;

  // The logics that prove the problem, less those that extend another such.
  std::vector<std::string> WeakestNames() const;

  // A proof in the weakest logic serves nearly all, and a model in the strongest serves all.
  std::vector<Logic> InOrderOfTrying() const;

  // Each logic's verdict, and the list `weakest`.
  void AddTo(Record& record) const;

  // Also offers a proof to the stronger logics, and a model to the weaker ones. The checker may
  // refuse: the rule d is not in the calculus of T.
  void Add(const Answer& answer);

 private:
  std::vector<Logic> logics_;
  std::map<Logic, Verdict> verdicts_;
};

}  // namespace nestor::cli

#pragma once

#include <functional>
#include <optional>
#include <string>

#include "benchmark/timing.h"
#include "nestor/prover/syntax/collection.h"
#include "support/process.h"

namespace nestor::bench {

// Verdicts on one entry must agree only if they answer the same question.
enum class Question { kAsGiven, kClassical, kStable };

struct Result {
  Verdict verdict = Verdict::kUnknown;
  std::optional<Verdict> expected;
  Question question = Question::kAsGiven;
  Timed run;
  double search_seconds = 0;
  double check_seconds = 0;
  double certificate_megabytes = 0;
};

// A program, and the form in which it is given problems.
struct Contender {
  std::string name;
  // Nothing if the problem is not of a kind that it takes.
  std::function<std::optional<Result>(const Entry&)> run;
};

struct Bench {
  const Timer& timer;
  const test::TempDir& folder;
  double timeout;
};

// `form` is direct, classical, negative, zigzag or stable, which takes only LWB's `_p` families.
// `program` is some build of nestor.
Contender Nestor(const Bench& bench, const std::string& form, const std::string& name,
                 const std::string& program);
Contender IntuitR(const Bench& bench, const std::string& path);
// For ClauseFamilies().
Contender MiniSat(const Bench& bench, const std::string& path);
// It decides the classical problem, so it takes only those that were posed as such.
Contender CegarBox(const Bench& bench, const std::string& path);

}  // namespace nestor::bench

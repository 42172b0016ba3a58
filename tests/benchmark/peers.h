#pragma once

#include <functional>
#include <optional>
#include <string>

#include "benchmark/timing.h"
#include "nestor/prover/syntax/collection.h"
#include "support/process.h"

namespace nestor::bench {

struct Result {
  Verdict verdict = Verdict::kUnknown;
  std::optional<Verdict> expected;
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

// `form` is direct, negative or zigzag.
Contender Nestor(const Bench& bench, const std::string& form);
Contender IntuitR(const Bench& bench, const std::string& path);
// For ClauseFamilies().
Contender MiniSat(const Bench& bench, const std::string& path);
// It decides the classical problem.
Contender CegarBox(const Bench& bench, const std::string& path);

}  // namespace nestor::bench

#pragma once

#include <compare>
#include <functional>
#include <optional>
#include <string>

#include "benchmark/timing.h"
#include "nestor/prover/syntax/files/collection.h"
#include "support/process.h"

namespace nestor::bench {

// Verdicts on one entry must agree only if they answer the same question.
enum class Question { kAsGiven, kClassical, kStable, kConstructive };

struct Result {
  Verdict verdict = Verdict::kUnknown;
  std::optional<Verdict> expected;
  Question question = Question::kAsGiven;
  Timed run;
  double search_seconds = 0;
  double check_seconds = 0;
  double certificate_megabytes = 0;
};

inline constexpr const char* kNestor = "Nestor";
inline constexpr const char* kBaseline = "Baseline";  // Another build of it.

// A program, and how it is given problems.
struct Label {
  std::string program;
  std::string form;   // Empty if it takes them only as they stand.
  std::string logic;  // Empty for their own.

  std::string Posing() const;  // As in `stable in IKtT`.
  std::string Name() const;    // As in `Nestor, stable in IKtT`.
  auto operator<=>(const Label&) const = default;
};

struct Contender {
  Label label;
  // Nothing if the problem is not of a kind that it takes.
  std::function<std::optional<Result>(const Entry&)> run;
};

struct Bench {
  const Timer& timer;
  const test::TempDir& folder;
  double timeout;
};

// `form` is direct, classical, constructive, negative, zigzag or stable, which takes only LWB's
// `_p` families. `command` is `prove` of some build of nestor.
Contender Nestor(const Bench& bench, const std::string& form, const std::string& name,
                 const std::vector<std::string>& command);
Contender IntuitR(const Bench& bench, const std::string& path);
// For ClauseFamilies().
Contender MiniSat(const Bench& bench, const std::string& path);
// It decides the classical problem, so it takes only those that were posed as such, and only
// in the logics where it has not refuted theorems.
Contender CegarBox(const Bench& bench, const std::string& path);

}  // namespace nestor::bench

#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

#include "nestor/prover/prove.h"
#include "support/process.h"

namespace nestor::test {

// These fail the current test, by throwing, on an error.
Problem Parse(const std::string& text);
Answer Decide(const Problem& problem, const ProveOptions& options = {});

// For searches that need not end: the verdict is unknown once the engine has had that many turns.
Answer DecideWithin(uint64_t turns, const Problem& problem, ProveOptions options);

// The verdict's name, once the checker has also found the certificate to be about `text`.
std::string CheckedVerdict(const std::string& text, const ProveOptions& options = {});

struct KnownAnswer {
  std::string name;
  Logic logic;  // Of every modality that `named_logics` does not list.
  std::string expected;
  std::string problem;
  NamedLogics named_logics = {};

  ProveOptions options() const { return {.logic = logic, .named_logics = named_logics}; }
};

// The rows of tests/data/NAME.tsv.
std::vector<KnownAnswer> KnownAnswers(const std::string& name);

Outcome Nestor(std::vector<std::string> arguments, const std::string& input = "");
Outcome NestorCheck(std::vector<std::string> arguments);

// Fewer than `count` under the sanitizers, which are many times slower.
int Repetitions(int count);

// Runs a RapidCheck property on `Repetitions(cases)` seeded cases. RC_PARAMS, if set, takes
// precedence.
void CheckProperty(int cases, const std::function<void()>& property);

// A row for tests/data/regressions.tsv. A property logs it, so that a shrunk failure shows it.
std::string RegressionRow(const Problem& problem, const Logics& logics);

// Whether the program is on the PATH. In CI, one that is missing fails the test.
bool IsInstalled(const std::string& program);
Outcome RunInstalled(std::vector<std::string> argv, const std::string& input = "");

// The certificates in certificates/.
std::vector<std::string> ExampleCertificates();

// `count` pigeons fit into fewer holes only if two share: valid, and hard for resolution.
std::string Pigeonhole(int count);

// Clauses that no test has the time to refute, as the sequent `CLAUSE, CLAUSE... |-`.
std::string OutOfReach();

}  // namespace nestor::test

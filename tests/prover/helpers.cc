#include "prover/helpers.h"

#include <rapidcheck.h>

#include <atomic>
#include <bit>
#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <stdexcept>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "nestor/checker/check.h"
#include "nestor/checker/decode.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"

namespace nestor::test {
namespace {

template <typename T>
T ValueOf(absl::StatusOr<T> result) {
  if (!result.ok()) throw std::runtime_error(result.status().ToString());
  return *std::move(result);
}

}  // namespace

Problem Parse(const std::string& text) { return ValueOf(ParseProblem(text)); }

Answer Decide(const Problem& problem, const ProveOptions& options) {
  return ValueOf(Prove(problem, options));
}

Answer DecideWithin(uint64_t turns, const Problem& problem, ProveOptions options) {
  std::atomic<bool> is_over = false;
  options.limits.cancelled = &is_over;
  options.on_progress = [&](const Statistics& so_far) { is_over = so_far.turns > turns; };
  return Decide(problem, options);
}

std::string CheckedVerdict(const std::string& text, const ProveOptions& options) {
  const Answer answer = Decide(Parse(text), options);
  if (answer.certificate) {
    ValueOf(checker::Check(*answer.certificate, {.claim = text, .cut_free = options.cut_free}));
  }
  return VerdictName(answer.verdict);
}

std::vector<KnownAnswer> KnownAnswers(const std::string& name) {
  const std::string text = ReadFile(NESTOR_SOURCE_DIR "/tests/data/" + name + ".tsv");
  const std::vector<std::string> lines = absl::StrSplit(text, '\n', absl::SkipEmpty());
  std::vector<KnownAnswer> rows;
  for (size_t i = 1; i < lines.size(); ++i) {
    const std::vector<std::string> cells = absl::StrSplit(lines[i], '\t');
    const Logics logics = ValueOf(ParseLogics(cells.at(1)));
    rows.push_back({cells.at(0), logics.otherwise, cells.at(2), cells.at(3), logics.named});
  }
  if (rows.empty()) throw std::runtime_error("no rows in " + name);
  return rows;
}

Outcome Nestor(std::vector<std::string> arguments, const std::string& input) {
  arguments.insert(arguments.begin(), NESTOR_BIN_DIR "/nestor");
  return RunProgram(arguments, input);
}

Outcome NestorCheck(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), NESTOR_BIN_DIR "/nestor-check");
  return RunProgram(arguments);
}

int Repetitions(int count) {
#ifdef NESTOR_SANITIZED
  return (count + 4) / 5;
#else
  return count;
#endif
}

void CheckProperty(int cases, const std::function<void()>& property) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = Repetitions(cases);
  if (std::getenv("RC_PARAMS") != nullptr) parameters = rc::detail::configuration().testParams;
  const rc::detail::TestResult result = rc::detail::checkTestable(
      [&property] { property(); }, rc::detail::TestMetadata(), parameters);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
}

std::string RegressionRow(const Problem& problem, const Logics& logics) {
  return absl::StrCat("For tests/data/regressions.tsv:\nshrunk\t", LogicName(logics), "\t\t",
                      ToString(problem), "\n");
}

bool IsInstalled(const std::string& program) {
  const bool found = RunProgram({"/bin/sh", "-c", "command -v \"$0\"", program}).exit_code == 0;
  EXPECT_TRUE(found || std::getenv("CI") == nullptr) << program << " is missing";
  return found;
}

Outcome RunInstalled(std::vector<std::string> argv, const std::string& input) {
  argv.insert(argv.begin(), "/usr/bin/env");
  return RunProgram(argv, input);
}

std::vector<std::string> ExampleCertificates() {
  std::vector<std::string> paths;
  for (const auto& file : std::filesystem::directory_iterator(NESTOR_SOURCE_DIR "/certificates")) {
    if (checker::EncodingOfPath(file.path()).ok()) paths.push_back(file.path());
  }
  if (paths.empty()) throw std::runtime_error("no example certificates");
  std::sort(paths.begin(), paths.end());
  return paths;
}

std::string Pigeonhole(int count) {
  std::vector<std::string> placed;
  std::vector<std::string> shared;
  for (int pigeon = 0; pigeon < count; ++pigeon) {
    std::vector<std::string> holes;
    for (int hole = 1; hole < count; ++hole) {
      holes.push_back(absl::StrCat("p", pigeon, "_", hole));
      for (int other = 0; other < pigeon; ++other) {
        shared.push_back(absl::StrCat(holes.back(), " & p", other, "_", hole));
      }
    }
    placed.push_back(absl::StrJoin(holes, " | "));
  }
  return absl::StrJoin(placed, ", ") + " |- " + absl::StrJoin(shared, " | ");
}

// Tseitin's parity formula: on a torus, just one vertex has an odd number of true edges.
std::string OutOfReach() {
  constexpr int kSide = 16;
  constexpr int kVertices = kSide * kSide;
  std::vector<std::string> clauses;
  for (int vertex = 0; vertex < kVertices; ++vertex) {
    const int edges[] = {2 * vertex, 2 * vertex + 1, 2 * ((vertex + 1) % kVertices),
                         2 * ((vertex + kSide) % kVertices) + 1};
    for (unsigned ruled_out = 0; ruled_out < 16; ++ruled_out) {
      if ((std::popcount(ruled_out) % 2 == 1) == (vertex == 0)) continue;
      std::vector<std::string> literals;
      for (const int edge : edges)
        literals.push_back(
            absl::StrCat((ruled_out >> literals.size() & 1) != 0 ? "~e" : "e", edge));
      clauses.push_back(absl::StrJoin(literals, "|"));
    }
  }
  return absl::StrJoin(clauses, ", ") + " |-";
}

}  // namespace nestor::test

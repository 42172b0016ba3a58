#include "benchmark/hostile.h"

#include <algorithm>
#include <numeric>
#include <random>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/certify/certificate.h"

namespace nestor::bench {
namespace {

using enum Direction;
using enum Rule;

std::string Encoded(const Problem& problem, const Evidence& evidence, Logic logic = Logic::kIKt) {
  proto::Certificate certificate;
  BuildCertificate(problem, logic, evidence, certificate);
  return certificate.SerializeAsString();
}

std::string ChainOfSteps(int count, const std::string& part) {
  std::string text;
  for (int i = 0; i < count; ++i) text += part;
  return text;
}

std::vector<FormulaId> Atoms(Problem& problem, int count) {
  std::vector<FormulaId> atoms(count);
  for (int i = 0; i < count; ++i) atoms[i] = problem.formulas.Atom(absl::StrCat("p", i));
  return atoms;
}

std::string ChainOfSteps(size_t steps, size_t name_bytes) {
  Problem problem;
  const FormulaId p = problem.formulas.Atom(std::string(name_bytes, 'p'));
  const FormulaId both = problem.formulas.And(p, p);
  problem.sequent = {{.inputs = {both}, .outputs = {p}}};
  Proof proof = {.steps = Derivation(steps, {kAndLeft, kRoot, both})};
  proof.steps.back() = {kId, kRoot, p};
  return Encoded(problem, proof);
}

std::string Doublings() {
  Problem problem;
  FormulaId formula = problem.formulas.Atom("p");
  for (int i = 0; i < 200; ++i) formula = problem.formulas.Or(formula, formula);
  problem.sequent = SequentOf(formula);
  return Encoded(problem, Model{.worlds = {{}}, .interpretation = {0}});
}

// Each use finds all of the lemma but its output.
std::string LongLemma(ComponentId w) {
  Problem problem = {.sequent = {{}, {kRoot, kForward}}};
  const std::vector<FormulaId> atoms = problem.sequent[w].inputs = Atoms(problem, 300'000);
  return Encoded(
      problem,
      Proof{.lemmas = {{atoms, {atoms[0]}, kNoComponent, {{kId, kRoot, atoms[0]}}}},
            .steps = {{kLemma, w, kNoFormula, kNoComponent, std::vector<LemmaId>(300'000)}}});
}

// For each of many pairs w <= u, the witness of F1 is at the far end of one shuffled chain.
std::string FarWitnesses() {
  constexpr WorldId kLength = 500'000;
  std::vector<WorldId> chain(kLength);
  std::iota(chain.begin(), chain.end(), 0);
  std::shuffle(chain.begin(), chain.end(), std::mt19937(1));
  Model model = {.worlds = std::vector<World>(kLength), .interpretation = {0}};
  for (WorldId i = 1; i < kLength; ++i) model.worlds[chain[i - 1]].above = {chain[i]};
  for (WorldId w = kLength; w < kLength + 40'000; w += 2) {
    model.worlds.push_back({.above = {w + 1}, .successors = {chain.front()}});
    model.worlds.push_back({.successors = {chain.back()}});
  }
  return Encoded({.sequent = NestedSequent(1)}, model);
}

std::string Diamonds(int depth, WorldId worlds, int edges_of_each) {
  Problem problem;
  FormulaId formula = problem.formulas.Not(kBottom);
  for (int i = 0; i < depth; ++i) formula = problem.formulas.Diamond(kForward, formula);
  problem.sequent = {{.inputs = {formula}}};
  std::mt19937 random(1);
  Model model = {.worlds = std::vector<World>(worlds), .interpretation = {0}};
  for (World& world : model.worlds) {
    for (int i = 0; i < edges_of_each; ++i) world.successors.push_back(random() % worlds);
  }
  return Encoded(problem, model);
}

// All atoms come before the disjunctions that use them.
std::string LiveTruthValues() {
  Problem problem;
  FormulaId formula = kBottom;
  for (const FormulaId atom : Atoms(problem, 100'000)) formula = problem.formulas.Or(formula, atom);
  problem.sequent = SequentOf(formula);
  return Encoded(problem, Model{.worlds = std::vector<World>(1'000'000), .interpretation = {0}});
}

// R has about half of all pairs under 4, and nearly all under 5.
std::string ClosedChain(Logic logic) {
  constexpr WorldId kLength = 1'000'000;
  Problem problem;
  FormulaId formula = problem.formulas.Not(kBottom);
  for (int i = 0; i < 100; ++i) formula = problem.formulas.Diamond(kForward, formula);
  problem.sequent = {{.inputs = {formula}}};
  Model model = {.worlds = std::vector<World>(kLength), .interpretation = {0}};
  for (WorldId w = 1; w < kLength; ++w) model.worlds[w - 1].successors = {w};
  return Encoded(problem, model, logic);
}

// Each has a box, and one edge.
std::string ManyModalities() {
  Problem problem = {.sequent = NestedSequent(1)};
  Model model = {.worlds = std::vector<World>(1'000'000), .interpretation = {0}};
  for (WorldId w = 1; w <= 100'000; ++w) {
    const ModalityId modality = problem.formulas.Modality(absl::StrCat(w));
    problem.sequent[kRoot].inputs.push_back(problem.formulas.Box(Forward(modality), kBottom));
    model.worlds[w].named_successors = {{modality, w + 1}};
  }
  return Encoded(problem, model, Logic::kIKt45);
}

std::string LongWalk() {
  Problem problem;
  const FormulaId box = problem.formulas.Box(kForward, kBottom);
  problem.sequent = {{.inputs = {box}}};
  return Encoded(
      problem,
      Proof{.steps = {{kBoxLeft, kRoot, box, kRoot, {}, std::vector<ComponentId>(10'000'000)},
                      {kFalsumLeft, kRoot, kBottom}}},
      Logic::kIKtT4);
}

std::string ManyGlobals() {
  Problem problem = {.sequent = NestedSequent(1)};
  for (const FormulaId atom : Atoms(problem, 10'000))
    problem.globals.push_back(problem.formulas.Not(atom));
  return Encoded(problem, Model{.worlds = std::vector<World>(1'000'000), .interpretation = {0}});
}

struct HostileShape {
  const char* name;
  std::string (*bytes)();
  const char* file = "hostile.pb";
};

constexpr HostileShape kHostileShapes[] = {
    {"A chain of a million steps", [] { return ChainOfSteps(1'000'000, 1); }},
    {"40,000 steps on an atom with a name of 1 MB", [] { return ChainOfSteps(40'000, 1 << 20); }},
    {"A formula of 2^200 symbols", Doublings},
    {"A lemma of 300,000 formulas, used as often", [] { return LongLemma(kRoot); }},
    {"The same in a nested component", [] { return LongLemma(1); }},
    {"20,000 witnesses of F1, each 500,000 edges away", FarWitnesses},
    {"3,900 diamonds over 500 worlds, densely related", [] { return Diamonds(3'900, 500, 500); }},
    {"10,000 diamonds over a million worlds", [] { return Diamonds(10'000, 1'000'000, 2); }},
    {"100,000 atoms needed at once, over a million worlds", LiveTruthValues},
    {"100 diamonds over a transitive chain of a million worlds",
     [] { return ClosedChain(Logic::kIKt4); }},
    {"The same with a Euclidean one", [] { return ClosedChain(Logic::kIKt5); }},
    {"100,000 modalities over a million worlds", ManyModalities},
    {"A walk of ten million moves", LongWalk},
    {"10,000 global assumptions over a million worlds", ManyGlobals},
    {"Five million empty formulas",
     [] {
       return ChainOfSteps(5'000'000, {'\x1A', '\0'});
     }},
    {"Three million empty formulas, in JSON",
     [] { return R"({"formulas": [)" + ChainOfSteps(3'000'000, "{},") + "{}]}"; }, "hostile.json"},
    {"A name of 10 MB with no end, in JSON",
     [] { return R"({"formulas": [{"name": ")" + ChainOfSteps(5'000'000, "\\n"); }, "hostile.json"},
    {"Text nested a million deep", [] { return ChainOfSteps(1'000'000, "proof {"); },
     "hostile.txtpb"},
};

const char* OutcomeOf(const Timed& run) {
  const std::string start = run.output.substr(0, 200);
  if (!run.finished) return "DID NOT END";
  if (absl::StrContains(start, "alid in")) return "accepted";
  if (absl::StrContains(start, "out of memory")) return "OUT OF MEMORY";
  const bool is_limit =
      absl::StrContains(start, "past the") || absl::StrContains(start, "too large");
  return is_limit ? "past a limit" : "refused";
}

std::string Cells(const Timed& run) {
  return absl::StrFormat(" %s | %.1f | %.0f |", OutcomeOf(run), run.seconds, run.megabytes);
}

}  // namespace

void PrintHostileTable(const Bench& bench) {
  absl::PrintF(
      "| Certificate | MB | `nestor-check` | s | Peak MB | `nestor show` | s | Peak MB |\n"
      "| --- | --- | --- | --- | --- | --- | --- | --- |\n");
  for (const auto& [name, make, file] : kHostileShapes) {
    const std::string bytes = make();
    const std::string path = bench.folder.Write(file, bytes);
    const auto run = [&](const std::vector<std::string>& argv) {
      return bench.timer.Run(argv, bench.timeout, bench.folder.Path("output"));
    };
    const Timed checked = run({NESTOR_BIN_DIR "/nestor-check", path});
    // `show` starts with the same check.
    const std::string shown = absl::StartsWith(checked.output, "verified")
                                  ? Cells(run({NESTOR_BIN_DIR "/nestor", "show", path}))
                                  : " | | |";
    absl::PrintF("| %s | %.1f |%s%s\n", name, bytes.size() / 1048576.0, Cells(checked), shown);
    std::fflush(stdout);
  }
}

}  // namespace nestor::bench

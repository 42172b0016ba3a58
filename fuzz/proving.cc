// An input is three bytes that pick the options, then a problem.
#include <array>

#include "nestor/checker/check.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/logic/frames.h"
#include "nestor/prover/render.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/testing/random_problem.h"
#include "support/oracle.h"
#include "support/vocabularies.h"
#include "targets.h"

namespace nestor::fuzz {
namespace {

constexpr size_t kOptionBytes = 3;
constexpr size_t kFewWorlds = 12;  // The naive evaluator is slow on more.

ProveOptions OptionsOf(const std::string& input) {
  const auto pick = [&input](size_t byte, size_t ways) {
    return static_cast<uint8_t>(input[byte]) % ways;
  };
  const size_t search = pick(1, 8);
  constexpr size_t kLogics = kModalCube.size();
  return {.logic = kModalCube[pick(0, kLogics)],
          .engine = search == 1 ? Engine::kReference : Engine::kFast,
          .cut_free = search == 2,
          .literal = search == 3,
          .classical = search == 4,
          .model_size = static_cast<ModelSize>(pick(2, 3)),
          .limits = {.seconds = 0.2},
          .named_logics = {{"a", kModalCube[pick(0, kLogics * kLogics) / kLogics]}}};
}

absl::StatusOr<Problem> ProblemOf(const std::string& input) {
  return ParseProblem(input.substr(std::min(kOptionBytes, input.size())));
}

}  // namespace

void ProveThenCheck(const std::string& input) {
  const absl::StatusOr<Problem> problem = ProblemOf(input);
  if (!problem.ok()) return;
  ProveOptions options = OptionsOf(input);
  const bool in_ck = problem->semantics == Semantics::kConstructive;
  if (in_ck) {
    options.logic = options.named_logics["a"] = Logic::kIKt;
    options.classical = false;
  }
  if (!Frames(*problem, options.logics()).IsFromThePaper() || !problem->globals.empty() ||
      !problem->axioms.empty() || in_ck) {
    options.engine = Engine::kFast;  // The reference engine would refuse.
    options.literal = false;
  }
  const absl::StatusOr<Answer> answer = Prove(*problem, options);
  Require(answer.ok(), answer.status().ToString());
  if (!answer->certificate) return;

  // The claim is the problem as it was asked, so a prover that answers another one is caught.
  Problem asked = *problem;
  if (options.classical) asked.semantics = Semantics::kClassical;
  const absl::Status checked =
      checker::Check(*answer->certificate,
                     {.claim = ToString(asked),
                      .logic = ToProto(options.logic),
                      .cut_free = options.cut_free,
                      .named_logics = {{"a", ToProto(options.logics().Of("a"))}}})
          .status();
  Require(checked.ok(), checked.ToString());
  const Model* const model = std::get_if<Model>(&*answer->evidence);
  if (model != nullptr && model->worlds.size() <= kFewWorlds)
    Require(test::IsCounterModel(*model, answer->problem, options.logics()), "the model is none");
  const absl::Status shown = RenderBriefly(*answer, {.as_is = input.size() % 4 != 0}).status();
  Require(shown.ok(), shown.ToString());
}

// Changed bytes seldom leave a problem that parses.
std::optional<std::string> AlterProblem(const std::string& input, uint32_t seed) {
  testing::RandomProblems random(
      seed, std::array{testing::Vocabulary{}, testing::Vocabulary{.modalities = 3, .globals = 2},
                       test::InSomeSemantics(seed / 3, 1)}[seed % 3]);
  if (random.Below(4) == 0) return std::nullopt;
  const absl::StatusOr<Problem> problem = ProblemOf(input);
  std::string options = input.substr(0, kOptionBytes);
  options.resize(kOptionBytes);
  if (random.Below(3) == 0)
    options[random.Below(kOptionBytes)] = static_cast<char>(random.Below(256));
  const bool goes_on = problem.ok() && random.Below(8) != 0;
  return options + ToString(goes_on ? random.Mutated(*problem) : random.Any(1 + random.Below(40)));
}

}  // namespace nestor::fuzz

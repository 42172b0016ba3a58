// Known answers with 4, 5, named modalities and global assumptions.
#include "nestor/prover/render.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

TEST(Cube, TheKnownAnswersAreCertifiedWithAndWithoutCuts) {
  for (const char* list : {"cube", "modalities"}) {
    for (const KnownAnswer& row : KnownAnswers(list)) {
      ProveOptions options = row.options();
      for (const bool cut_free : {false, true}) {
        options.cut_free = cut_free;
        EXPECT_EQ(CheckedVerdict(row.problem, options), row.expected)
            << row.name << " in " << LogicName(options.logics());
      }
    }
  }
}

TEST(Cube, EachKnownTheoremIsShownCutFree) {
  for (const char* list : {"cube", "modalities"}) {
    for (const KnownAnswer& row : KnownAnswers(list)) {
      if (row.expected != "valid") continue;
      EXPECT_THAT(RenderBriefly(Decide(Parse(row.problem), row.options())).value(),
                  AllOf(StartsWith("Proof:"), Not(HasSubstr(" cut "))))
          << row.name << " in " << LogicName(row.logic);
    }
  }
}

// Under the sanitizers it takes only the first rows.
void CheckLoops(const std::string& list) {
  std::vector<KnownAnswer> rows = KnownAnswers(list);
  rows.resize(Repetitions(rows.size()));
  for (const KnownAnswer& row : rows) {
    const std::string verdict =
        VerdictName(DecideWithin(12, Parse(row.problem), row.options()).verdict);
    EXPECT_NE(verdict, "unknown") << row.name;
    EXPECT_TRUE(row.expected.empty() || verdict == row.expected) << row.name;
  }
}

TEST(Cube, SmallProblemsWithLoopsAreRight) { CheckLoops("loops-small"); }
TEST(Cube, LargeProblemsWithLoopsAreRight) { CheckLoops("loops-large"); }

TEST(Cube, ACutFreeProofKeepsTheComponentsOfItsWalks) {
  // The only use of the diamond, or of the rule d, is to give the walk a component.
  for (const auto& [logic, problem] : std::vector<std::pair<Logic, std::string>>{
           {Logic::kIKtB4, "<>q, []p |- p"},
           {Logic::kIKt5, "<a>r, <P>q, []p |- p"},
           {Logic::kIKtD45, "<a>r, <>q, []p |- [][][]p"},
           {Logic::kIKt4, "global p -> <>p; <P>q, p, []r |- <><><>r"}}) {
    EXPECT_EQ(CheckedVerdict(problem, {.logic = logic, .cut_free = true}), "valid") << problem;
  }
}

TEST(Cube, ACutFreeProofMayLieDeeperThanAnyFormula) {
  EXPECT_EQ(CheckedVerdict("global p -> <>q; global q -> <>r; global r -> <>s; global ~s; ~p",
                           {.cut_free = true}),
            "valid");
}

TEST(Cube, ClassicalAnswers) {
  struct Row {
    const char *logics, *problem, *intuitionistic, *classical;
  };
  for (const Row& row :
       std::vector<Row>{{"IS5", "[]p | []~[]p", "invalid", "valid"},
                        {"IS4", "[]p | []~[]p", "invalid", "invalid"},
                        {"IS4", "~[]~<>p -> <>p", "invalid", "valid"},
                        {"IKt", "global ~~p; [][P]p", "invalid", "valid"},
                        {"IKt", "global ~[]~p; <>p & <><>p", "invalid", "valid"},
                        {"IKt", "global p | q; []p | []q", "invalid", "invalid"},
                        {"a: IS5", "~[a]p -> [a]<a>~p", "invalid", "valid"},
                        {"a: IS5", "~[b]p -> [b]<b>~p", "invalid", "invalid"},
                        {"IKt", "global ~~p; |- (a)[ |- (-b)[ |- p ] ]", "invalid", "valid"},
                        {"IKt", "[a]~~p |- (b)[ |- p ]", "invalid", "invalid"}}) {
    const Logics logics = ParseLogics(row.logics).value();
    for (const bool classical : {false, true}) {
      const Answer answer =
          Decide(Parse(row.problem),
                 {.logic = logics.otherwise, .classical = classical, .named_logics = logics.named});
      EXPECT_EQ(std::string(VerdictName(answer.verdict)),
                classical ? row.classical : row.intuitionistic)
          << row.problem << " in " << row.logics;
    }
  }
}

size_t Worlds(const std::string& problem, ProveOptions options, ModelSize size) {
  options.model_size = size;
  const Answer answer = Decide(Parse(problem), options);
  EXPECT_EQ(answer.is_minimal.value_or(false), size == ModelSize::kMinimal) << problem;
  return std::get<Model>(answer.evidence.value()).worlds.size();
}

TEST(Cube, MinimalModelsMeetTheConditionsAndTheAssumptions) {
  const auto fewest = [](const std::string& problem, Logic logic) {
    return Worlds(problem, {.logic = logic}, ModelSize::kMinimal);
  };
  EXPECT_EQ(fewest("[a]p -> [b]p", Logic::kIKt), 1);
  EXPECT_EQ(fewest("[a]p -> [b]p", Logic::kIKtTB4), 2);
  EXPECT_EQ(fewest("[a]p & [b]p -> [a][b]p", Logic::kIKtTB4), 3);
  const std::string cycle =
      "global p -> <>q; global q -> <>r; global r -> <>p; global ~(p & q | q & r | r & p); ~p";
  EXPECT_EQ(fewest(cycle, Logic::kIKt), 3);
  EXPECT_EQ(fewest(cycle, Logic::kIKt4), 3);
}

TEST(Cube, TextbookModelsShrinkToTheFewestWorlds) {
  for (const char* list : {"cube", "modalities"}) {
    for (const KnownAnswer& row : KnownAnswers(list)) {
      if (row.expected != "invalid") continue;
      EXPECT_EQ(Worlds(row.problem, row.options(), ModelSize::kSmall),
                Worlds(row.problem, row.options(), ModelSize::kMinimal))
          << row.name << " in " << LogicName(row.logic);
    }
  }
}

TEST(Cube, TheReferenceEngineSaysWhatThePaperLacks) {
  const auto error = [](const std::string& problem, const ProveOptions& options) {
    const absl::Status status = Prove(Parse(problem), options).status();
    EXPECT_TRUE(absl::IsInvalidArgument(status)) << status;
    return std::string(status.message());
  };
  EXPECT_THAT(error("p", {.logic = Logic::kIKt4, .engine = Engine::kReference}), HasSubstr("IKt4"));
  EXPECT_THAT(error("[a]p", {.engine = Engine::kReference}), HasSubstr("'a'"));
  EXPECT_THAT(error("global p; q", {.literal = true}), HasSubstr("global assumptions"));
}

}  // namespace
}  // namespace nestor::test

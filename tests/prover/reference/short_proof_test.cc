#include "nestor/prover/render.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

TEST(ShortProofs, AreShownCutFreeForShortTheorems) {
  for (const char* list : {"textbook", "literature", "small"}) {
    for (const KnownAnswer& row : KnownAnswers(list)) {
      if (row.expected != "valid") continue;
      EXPECT_THAT(RenderBriefly(Decide(Parse(row.problem), {.logic = row.logic})).value(),
                  AllOf(StartsWith("Proof:"), Not(HasSubstr(" cut "))))
          << row.name;
    }
  }
}

TEST(ShortProofs, NeedNoOption) {
  EXPECT_THAT(Nestor({"prove", "~~~p <-> ~p"}).out, StartsWith("valid\nProof:\n"));
}

TEST(ShortProofs, ALongOneIsOnlyCounted) {
  EXPECT_THAT(Nestor({"prove", Pigeonhole(6)}).out, StartsWith("valid\nThe proof has "));
}

}  // namespace
}  // namespace nestor::test

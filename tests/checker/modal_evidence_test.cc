// The rules and model conditions of format version 2: what is accepted, and each way to be wrong.

#include <random>
#include <set>
#include <utility>
#include <vector>

#include "checker/tables.h"
#include "gtest/gtest.h"
#include "nestor/checker/kernel/frame.h"
#include "nestor/checker/kernel/model.h"
#include "nestor/checker/kernel/proof.h"

namespace nestor::checker {
namespace {

// An empty component, nested in modality 1.
std::string Named(int parent, const std::string& direction) {
  return Root("", "", StrCat("modality: 1 direction: ", direction, " parent: ", parent));
}

TEST(CheckerRule, Global) {
  const std::string setting = Setting({":IKT"}, "`p`, `p`"), goal = setting + Root("`r`", "`p`");
  Proofs({
      {goal, "GLOBAL 0 `p`; ID 0 `p`", "ok"},
      {setting + Root("", "`[] p`"), "BOX_RIGHT 0 `[] p` 1; GLOBAL 1 `p`; ID 1 `p`", "ok"},
      {goal, "LEMMA 0 0", "ok", Lemma("", "`p`", "GLOBAL 0 `p`; ID 0 `p`")},
      {goal, "ID 0 `p`", "step 0 (ID): component 0 lacks the input `p`"},
      {goal + Future(0, "", ""), "GLOBAL 1 `p`; ID 0 `p`",
       "step 1 (ID): component 0 lacks the input `p`"},
      {goal, "GLOBAL 0 `r`", "step 0 (GLOBAL): `r` is not a global assumption"},
      {goal, "GLOBAL 0 `p` 0", "step 0 (GLOBAL): `target` has no meaning here"},
      {goal, "GLOBAL 0", "step 0 (GLOBAL): `formula` is missing"},
  });
}

TEST(CheckerRule, Walks) {
  // 0 R 1, 1 R 2 and 0 R 3.
  const auto tree = [](const char* logic) {
    const std::string boxes = "`[] false`, `[P] false`";
    return Setting({StrCat(":", logic)}) + Root(boxes, "") + Future(0, boxes, "") +
           Future(1, boxes, "") + Future(0, boxes, "");
  };
  const auto forward = [](int w, int u, const char* via) {
    return StrCat("BOX_LEFT ", w, " `[] false` ", u, " via ", via, "; FALSUM_LEFT ", u, " `false`");
  };
  const auto refused = [](const char* why) { return StrCat("step 0 (BOX_LEFT): ", why); };
  Proofs({
      {tree("IKT_4"), forward(0, 2, "1"), "ok"},
      {tree("IKT_4"), "BOX_LEFT 2 `[P] false` 0 via 1; FALSUM_LEFT 0 `false`", "ok"},
      {tree("IKT_5"), forward(1, 3, "0"), "ok"},
      {tree("IKT_5"), forward(2, 3, "1 0"), "ok"},
      {tree("IKT_45"), forward(0, 3, "1 0"), "ok"},
      {tree("IKT_4"), forward(0, 2, ""), refused("component 0 does not reach 2 forward in IKt4")},
      {tree("IKT_TB"), forward(0, 2, "1"),
       refused("component 0 does not reach 2 forward via 1 in IKtTB")},
      {tree("IKT_4"), forward(1, 3, "0"),
       refused("component 1 does not reach 3 forward via 0 in IKt4")},
      {tree("IKT_5"), forward(0, 2, "1"),
       refused("component 0 does not reach 2 forward via 1 in IKt5")},
      {tree("IKT_45"), forward(2, 0, "1"),
       refused("component 2 does not reach 0 forward via 1 in IKt45")},
      {tree("IKT_45"), forward(1, 2, "0 3 1"),
       refused("component 1 does not reach 2 forward via 0, 3, 1 in IKt45")},
      {tree("IKT_4"), forward(0, 2, "4"), refused("there is no component 4")},
      {tree("IKT_4"), "FALSUM_LEFT 0 `false` via 0",
       "step 0 (FALSUM_LEFT): `via` has no meaning here"},
  });
}

using Pairs = std::set<std::pair<uint32_t, uint32_t>>;

Pairs Closed(Pairs r, const Logic& logic) {
  for (Pairs before; before != r;) {
    before = r;
    for (const auto& [a, b] : before) {
      if (logic.b) r.insert({b, a});
      for (const auto& [c, d] : before) {
        if (logic.four && b == c) r.insert({a, d});
        if (logic.five && a == c) r.insert({b, d});
      }
    }
  }
  return r;
}

// Of up to four moves, each between neighbours in the tree or on the spot.
std::vector<std::vector<uint32_t>> AllWalks(const std::vector<Component>& tree) {
  std::vector<std::vector<uint32_t>> walks;
  for (uint32_t w = 0; w < tree.size(); ++w) walks.push_back({w});
  for (size_t i = 0; walks[i].size() <= 4; ++i) {
    for (uint32_t u = 0; u < tree.size(); ++u) {
      const uint32_t w = walks[i].back();
      if (u != w && tree[u].parent != w && tree[w].parent != u) continue;
      walks.push_back(walks[i]);
      walks.back().push_back(u);
    }
  }
  return {walks.begin() + std::ssize(tree), walks.end()};
}

TEST(CheckerRule, WalksReachExactlyTheClosureOfTheirOwnModality) {
  for (int code = 0; code < 2 * std::ssize(kLogics); ++code) {
    const Logic& logic = kLogics[code / 2];
    const bool forward = code % 2 == 0;
    const std::string f = forward ? "`<> p`" : "`<P> p`";
    proto::Certificate certificate =
        Build(StrCat(Setting({":" + proto::Logic_Name(logic.id), "a:IKT_TB4"}), Root("`p`", f),
                     Future(0, "`p`", f), Past(0, "`p`", f), Future(1, "`p`", f),
                     Root("`p`", f, "parent: 0 direction: FORWARD modality: 1"), "proof {",
                     Steps("DIAMOND_RIGHT 0 " + f + " 0; ID 0 `p`"), "}"));
    Problem problem;
    ASSERT_EQ(Said(problem.Load(certificate)), "ok");
    Pairs nestings = {{0, 1}, {2, 0}, {1, 3}}, reached;
    for (uint32_t w = 0; logic.t && w < 5; ++w) nestings.insert({w, w});
    for (const std::vector<uint32_t>& walk : AllWalks(problem.components())) {
      proto::Step& step = *certificate.mutable_proof()->mutable_steps(0);
      step.set_component(walk.front());
      step.mutable_via()->Assign(walk.begin() + 1, walk.end() - 1);
      step.set_target(walk.back());
      certificate.mutable_proof()->mutable_steps(1)->set_component(walk.back());
      Budget budget;
      if (!CheckProof(problem, certificate.proof(), true, budget).ok()) continue;
      reached.emplace(forward ? walk.front() : walk.back(), forward ? walk.back() : walk.front());
    }
    EXPECT_EQ(reached, Closed(nestings, logic)) << logic.name << f;
  }
}

TEST(CheckerRule, ModalitiesStayApart) {
  const std::string two = Setting({":IKT_B", "a:IKT_D"});
  const std::string unnamed = " in IKtB for the unnamed modality",
                    a = " in IKtD for the modality a";
  Proofs({
      {two + Root("`[]1 p`", "`[]1 p`"), "BOX_RIGHT 0 `[]1 p` 1; BOX_LEFT 0 `[]1 p` 1; ID 1 `p`",
       "ok"},
      {two + Root("`<P>1 []1 p`", "`p`"),
       "DIAMOND_LEFT 0 `<P>1 []1 p` 1; BOX_LEFT 1 `[]1 p` 0; ID 0 `p`", "ok"},
      {two + Root("`[]1 false`", ""),
       "SERIAL 0 1 modality 1; BOX_LEFT 0 `[]1 false` 1; FALSUM_LEFT 1 `false`", "ok"},
      {two + Root("`[] p`", "`[]1 p`"), "BOX_RIGHT 0 `[]1 p` 1; BOX_LEFT 0 `[] p` 1",
       "step 1 (BOX_LEFT): component 0 does not reach 1 forward" + unnamed},
      // Another direction is not the converse.
      {two + Root("`<> [P]1 p`", ""), "DIAMOND_LEFT 0 `<> [P]1 p` 1; BOX_LEFT 1 `[P]1 p` 0",
       "step 1 (BOX_LEFT): component 1 does not reach 0 backward" + a},
      {two + Root("", "`<>1 p`") + Named(0, "BACKWARD"), "DIAMOND_RIGHT 0 `<>1 p` 1",
       "step 0 (DIAMOND_RIGHT): component 0 does not reach 1 forward" + a},
      {two + Root("", ""), "SERIAL 0 1",
       "step 0 (SERIAL): not a rule of IKtB for the unnamed modality"},
      {two + Root("", ""), "SERIAL 0 1 modality 2", "step 0 (SERIAL): there is no modality 2"},
      {two + Root("`p`", "`p`"), "ID 0 `p` modality 1",
       "step 0 (ID): `modality` has no meaning here"},
  });
}

TEST(CheckerFormat, Version1HasNothingOfVersion2) {
  const std::string first = "logic: IKT_T" + Root("`[] p`", "`p`");
  const std::string world = "worlds { successors: 0 ";
  Proofs({
      {first, "BOX_LEFT 0 `[] p` 0 via 0", "step 0 (BOX_LEFT): `via` needs format version 2"},
      {first, "GLOBAL 0 `p`", "step 0 (GLOBAL): `p` is not a global assumption"},
      {first, "SERIAL 0 1 modality 1", "step 0 (SERIAL): there is no modality 1"},
      {first + "setting {}", "", "`setting` needs format version 2"},
      {first + Named(0, "FORWARD"), "", "component 1 of the problem: there is no modality 1"},
      {"logic: IKT" + Root("", "`[]1 p`"), "", "formula 1: there is no modality 1"},
  });
  Models({{first, world + "modalities: 0 }", "world 0: `modalities` needs format version 2"}});
  for (const Logic& logic : absl::MakeSpan(kLogics).subspan(6)) {
    Models({{StrCat("logic: ", logic.id, Root("", "")), world + "}",
             StrCat(logic.name, " needs format version 2")}});
  }
}

std::string World(const std::string& successors = "", const std::string& modalities = "",
                  const std::string& more = "") {
  return StrCat("worlds { successors: [", successors, "] modalities: [", modalities, "] ", more,
                "} ");
}

TEST(CheckerModel, EachModalityMeetsItsOwnConditions) {
  const auto with = [](const char* logic) {
    return Setting({":IKT", StrCat("a:", logic)}) + Root("", "");
  };
  const std::string a = " for the modality a: ", up = "above: 1";
  Models({
      {with("IKT_TB4"), World("0", "1"), "ok"},
      {with("IKT_D45"), World("1, 1", "1, 0") + World("1", "1"), "ok"},
      {with("IKT"), World("0, 0", "1"), "world 0: `modalities` and `successors` differ in length"},
      {with("IKT"), World("0", "2"), "world 0: there is no modality 2"},
      {with("IKT_T4"), World("0"), "T" + a + "world 0 is not its own successor"},
      {with("IKT_D5"), World("0", "0"), "D" + a + "world 0 has no successor"},
      {with("IKT_B4"), World("1", "1") + World("0"), "B" + a + "0 R 1, but not 1 R 0"},
      {with("IKT"), World("2, 2", "0, 1", up) + World("2, 2", "1, 0") + World(), "ok"},
      {with("IKT"), World("2, 2", "0, 1", up) + World("2") + World(),
       "F1" + a + "0 <= 1 and 0 R 2, but no successor of 1 is at or above 2"},
      {with("IKT"), World("", "", up) + World() + World("0, 0, 1", "1, 0, 0"),
       "F2" + a + "0 <= 1 and 2 R 0, but no predecessor of 1 is at or above 2"},
      {with("IKT") + Named(0, "FORWARD"), World("0", "1") + "interpretation: 0", "ok"},
      {with("IKT") + Named(0, "FORWARD"), World("0") + "interpretation: 0",
       "interpretation: the nesting of component 1 needs 0 R 0 for the modality a"},
  });
}

TEST(CheckerModel, FormulasAreEvaluatedInTheGeneratedRelation) {
  const std::string chain = World("1") + World("2") + World("", "", "atoms: `p`");
  const std::string diamond = Root("", "`<> p`");
  const std::string holds = "the output `<>p` of component 0 holds at world 0";
  Models({
      {Setting({":IKT"}) + diamond, chain, "ok"},
      {Setting({":IKT_5"}) + Root("`[] <> p`", "`<> p`"), chain, "ok"},
      {Setting({":IKT_4", "a:IKT_4"}) + Root("`<> p`", "`<>1 p`, `<> <> <> p`"), chain, "ok"},
      {Setting({":IKT_4"}) + diamond, chain, holds},
      {Setting({":IKT_45"}) + diamond, chain, holds},
      {Setting({":IKT_4"}) + Root("", "") + Future(0, "", ""), chain + "interpretation: 2",
       "interpretation: the nesting of component 1 needs 0 R 2"},
  });
}

TEST(CheckerModel, GlobalsHoldAtEveryWorld) {
  const std::string subject = Setting({":IKT"}, "`| p q`") + Root("", "`q`");
  const std::string p = World("", "", "atoms: `p`");
  Models({
      {subject, p + World("", "", "atoms: `q`"), "ok"},
      {subject, p + p + World(), "the global assumption `p | q` fails at world 2"},
      {subject, World("", "", "atoms: `q`"), "the output `q` of component 0 holds at world 0"},
  });
}

TEST(CheckerModel, DiamondsAgreeWithTheClosureOnRandomGraphs) {
  constexpr uint32_t kUsed = 6;
  std::mt19937 random(1);
  for (int round = 0; round < 600; ++round) {
    const Logic& logic = kLogics[proto::IKT_4 - 1 + round % 6];
    const proto::Certificate certificate =
        Build(Setting({"a:IKT", ":" + proto::Logic_Name(logic.id)}) + Root("", ""));
    Problem problem;
    ASSERT_EQ(Said(problem.Load(certificate)), "ok");
    const uint32_t stride = random() % 2 == 0 ? 1 : 64;  // Spread out, a modality counts as small.
    Edges edges;
    Pairs listed;
    Worlds set((kUsed * stride + 63) / 64);
    for (uint32_t w = 0; w < kUsed * stride; ++w) {
      std::vector<Edge> row;
      while (w % stride == 0 && random() % 5 < 3) {
        row.push_back({static_cast<uint32_t>(random() % 2),
                       static_cast<uint32_t>(random() % kUsed * stride)});
        if (row.back().modality == 1) listed.emplace(w, row.back().end);
      }
      edges.AddRow(row);
      if (random() % 3 == 0) Add(set, w);
    }
    Worlds before(set.size()), after(set.size());
    for (const auto& [w, v] : Closed(listed, logic)) {
      if (Has(set, v)) Add(before, w);
      if (Has(set, w)) Add(after, v);
    }
    Budget budget;
    Frame frame(problem, edges, budget);
    ASSERT_EQ(frame.Diamond(1, proto::FORWARD, set), before) << round;
    ASSERT_EQ(frame.Diamond(1, proto::BACKWARD, set), after) << round;
  }
}

uint64_t WorkOf(const proto::Certificate& certificate) {
  Problem problem;
  EXPECT_EQ(Said(problem.Load(certificate)), "ok");
  Budget budget;
  EXPECT_EQ(Said(CheckModel(problem, certificate.model(), budget)), "ok");
  return budget.spent;
}

TEST(CheckerBudget, AClosureCostsLinearWork) {
  constexpr uint32_t kSize = 10'000;
  for (const char* logic : {":IKT_4", ":IKT_5", ":IKT_45"}) {
    proto::Certificate certificate =
        Build(Setting({logic}) + Root("`<> ~ p`", "`[] p`") + "model { interpretation: 0 }");
    for (uint32_t w = 0; w < kSize; ++w)
      certificate.mutable_model()->add_worlds()->add_successors(std::min(w + 1, kSize - 1));
    EXPECT_GT(WorkOf(certificate), kSize);
    EXPECT_LT(WorkOf(certificate), 100 * kSize);
  }
}

TEST(CheckerBudget, ManyModalitiesDoNotEachPayForEveryWorld) {
  constexpr uint32_t kSize = 3000;
  proto::Certificate certificate =
      Build(Setting({":IKT"}) + Root("", "`false`") + "model { worlds {} interpretation: 0 }");
  // Each has a box, and a world with a loop.
  for (uint32_t m = 1; m <= kSize; ++m) {
    proto::Modality& modality = *certificate.mutable_setting()->add_modalities();
    modality.set_name(StrCat(m));
    modality.set_logic(proto::IKT_45);
    proto::Formula& box = *certificate.add_formulas();
    box.set_kind(proto::Formula::BOX);
    box.set_direction(proto::FORWARD);
    box.set_modality(m);
    box.set_body(0);
    certificate.mutable_problem(0)->add_inputs(m);
    proto::World& world = *certificate.mutable_model()->add_worlds();
    world.add_successors(m);
    world.add_modalities(m);
  }
  EXPECT_LT(WorkOf(certificate), kSize * kSize / 2);
}

}  // namespace
}  // namespace nestor::checker

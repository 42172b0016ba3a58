#include <random>

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "nestor/checker/check.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/render.h"
#include "nestor/prover/testing/generators.h"
#include "prover/helpers.h"
#include "support/alteration.h"
#include "support/forger.h"
#include "support/oracle.h"

namespace nestor::test {
namespace {

using nestor::testing::Logics;
using nestor::testing::Models;
using nestor::testing::Problems;
using ::testing::HasSubstr;
using enum Rule;

uint32_t Below(uint32_t bound) {
  return *rc::gen::resize(100, rc::gen::inRange<uint32_t>(0, bound));
}

proto::Certificate CertificateOf(const Problem& problem, Logic logic, const Evidence& evidence) {
  proto::Certificate certificate;
  BuildCertificate(problem, logic, evidence, certificate);
  return certificate;
}

void Toggle(std::vector<uint32_t>& list, uint32_t item) {
  if (std::erase(list, item) == 0) list.push_back(item);
}

TEST(Soundness, TheCheckerJudgesStructuresAsTheDefinitionsDo) {
  std::map<std::string, int> seen;
  CheckProperty(3000, [&seen] {
    const Problem problem = *Problems(8);
    const Logic logic = *Logics();
    const std::vector<bool> occurs = Subformulas(problem.formulas, problem.sequent);
    std::vector<FormulaId> atoms;
    for (FormulaId id = 0; id < occurs.size(); ++id) {
      if (occurs[id] && problem.formulas[id].kind == Kind::kAtom) atoms.push_back(id);
    }
    Model model = *Models(logic, atoms, 5);
    RC_ASSERT(BrokenConditions(model, logic).empty());
    const uint32_t size = model.worlds.size();
    for (size_t c = 0; c < problem.sequent.size(); ++c) model.interpretation.push_back(Below(size));
    World& world = model.worlds[Below(size)];
    const uint32_t damage = Below(4);
    if (damage == 1) Toggle(world.above, Below(size));
    if (damage == 2) Toggle(world.successors, Below(size));
    if (damage == 3 && !atoms.empty()) Toggle(world.atoms, atoms[Below(atoms.size())]);

    const absl::Status status = checker::Check(CertificateOf(problem, logic, model)).status();
    RC_ASSERT(status.ok() == IsCounterModel(model, problem, logic));
    const std::vector<std::string> broken = BrokenConditions(model, logic);
    if (status.ok()) ++seen["accepted"];
    if (broken.size() != 1 || absl::StartsWith(status.message(), "interpretation")) return;
    RC_ASSERT(absl::StartsWith(status.message(), broken[0] + ": "));
    ++seen[broken[0]];
  });
  for (const char* kind : {"accepted", "M", "F1", "F2", "T", "B", "D"})
    EXPECT_GT(seen[kind], 0) << kind;
}

// Builds a derivation from its axioms downwards. Each rule takes its auxiliary formulas out of the
// premise, so the conclusion is not simply an axiom again.
class ForwardDerivation {
 public:
  struct Derived {
    NestedSequent sequent;
    Derivation steps;
  };

  ForwardDerivation(FormulaTable& formulas, Logic logic) : formulas_(formulas), logic_(logic) {}

  // `tree` has no formulas.
  Derived Build(const NestedSequent& tree, int height) {
    const ComponentId w = Below(tree.size());
    if (height == 0) return Axiom(tree, w);
    const uint32_t choice = Below(8);
    if (choice >= 6) return Unnest(tree, w, height);
    Derived d = Build(tree, height - 1);
    if (choice == 0) Join(d, w, Side::kInput);
    if (choice == 1) Join(d, w, Side::kOutput);
    if (choice == 2)
      Propagate(d, w, Below(tree.size()), Below(2) == 0 ? Side::kInput : Side::kOutput,
                AnyDirection());
    if (choice == 3) {
      GatherOutputs(d, kRoot);
      const FormulaId antecedent = Take(d, kRoot, Side::kInput);
      Conclude(d,
               {kImpliesRight, kRoot, formulas_.Implies(antecedent, Take(d, kRoot, Side::kOutput))},
               Side::kOutput);
    }
    if (choice >= 4) Branch(d, Build(tree, height / 2), w);
    return d;
  }

 private:
  static Direction AnyDirection() {
    return Below(2) == 0 ? Direction::kForward : Direction::kBackward;
  }
  FormulaId AnyAtom() { return formulas_.Atom(Below(2) == 0 ? "p" : "q"); }

  Derived Axiom(const NestedSequent& tree, ComponentId w) {
    const FormulaId formula = Below(6) == 0 ? kBottom : AnyAtom();
    Derived d = {tree, {{formula == kBottom ? kFalsumLeft : kId, w, formula}}};
    d.sequent[w].inputs = {formula};
    if (formula != kBottom) d.sequent[w].outputs = {formula};
    return d;
  }

  // From an empty side it takes an atom, which weakening could have put there.
  FormulaId Take(Derived& d, ComponentId w, Side side) {
    std::vector<FormulaId>& set = d.sequent[w].side(side);
    const FormulaId taken = set.empty() ? AnyAtom() : set[Below(set.size())];
    Erase(set, taken);
    return taken;
  }

  static void Conclude(Derived& d, const Step& step, Side side) {
    if (step.rule != kCut && step.rule != kSerial)
      Insert(d.sequent[step.component].side(side), step.formula);
    d.steps.insert(d.steps.begin(), step);
  }

  void Join(Derived& d, ComponentId w, Side side) {
    const FormulaId a = Take(d, w, side);
    const FormulaId b = Take(d, w, side);
    Conclude(d,
             side == Side::kInput ? Step{kAndLeft, w, formulas_.And(a, b)}
                                  : Step{kOrRight, w, formulas_.Or(a, b)},
             side);
  }

  void Propagate(Derived& d, ComponentId w, ComponentId u, Side side, Direction x) {
    if (!Reaches(d.sequent, logic_, w, x, u)) return;
    const FormulaId body = Take(d, u, side);
    Conclude(d,
             side == Side::kInput ? Step{kBoxLeft, w, formulas_.Box(x, body), u}
                                  : Step{kDiamondRight, w, formulas_.Diamond(x, body), u},
             side);
  }

  void Evacuate(Derived& d, ComponentId u, Side side) {
    while (!d.sequent[u].side(side).empty())
      Propagate(d, d.sequent[u].parent, u, side, d.sequent[u].direction);
  }

  // Leaves one output at most, at w.
  void GatherOutputs(Derived& d, ComponentId w) {
    for (ComponentId u = d.sequent.size() - 1; u > kRoot; --u) Evacuate(d, u, Side::kOutput);
    std::vector<ComponentId> path;
    for (ComponentId u = w; u != kRoot; u = d.sequent[u].parent) path.insert(path.begin(), u);
    while (d.sequent[kRoot].outputs.size() > 1) Join(d, kRoot, Side::kOutput);
    for (const ComponentId u : path)
      Propagate(d, u, d.sequent[u].parent, Side::kOutput, Converse(d.sequent[u].direction));
  }

  Derived Unnest(NestedSequent tree, ComponentId w, int height) {
    const ComponentId u = tree.size();
    const Direction x = AnyDirection();
    tree.push_back({w, x});
    Derived d = Build(tree, height - 1);
    const uint32_t choice = Below(3);
    if (choice == 0) {
      Evacuate(d, u, Side::kInput);
      GatherOutputs(d, u);
      Conclude(d, {kBoxRight, w, formulas_.Box(x, Take(d, u, Side::kOutput)), u}, Side::kOutput);
    } else if (choice == 1 && HasSerialRule(logic_) && x == Direction::kForward) {
      for (const Side side : {Side::kInput, Side::kOutput}) Evacuate(d, u, side);
      Conclude(d, {kSerial, w, kNoFormula, u}, Side::kInput);
    } else {
      const FormulaId body = Take(d, u, Side::kInput);
      for (const Side side : {Side::kInput, Side::kOutput}) Evacuate(d, u, side);
      Conclude(d, {kDiamondLeft, w, formulas_.Diamond(x, body), u}, Side::kInput);
    }
    d.sequent.pop_back();
    return d;
  }

  void Branch(Derived& d, Derived second, ComponentId w) {
    const Rule rule = std::array{kAndRight, kOrLeft, kImpliesLeft, kCut}[Below(4)];
    const FormulaId a = Take(d, w, rule == kOrLeft ? Side::kInput : Side::kOutput);
    if (rule == kCut) Erase(second.sequent[w].inputs, a);
    const FormulaId b =
        rule == kCut ? a : Take(second, w, rule == kAndRight ? Side::kOutput : Side::kInput);
    for (ComponentId c = 0; c < d.sequent.size(); ++c) {
      for (const Side side : {Side::kInput, Side::kOutput}) {
        for (const FormulaId id : second.sequent[c].side(side)) Insert(d.sequent[c].side(side), id);
      }
    }
    d.steps.insert(d.steps.end(), second.steps.begin(), second.steps.end());
    const FormulaId formula = rule == kAndRight ? formulas_.And(a, b)
                              : rule == kOrLeft ? formulas_.Or(a, b)
                              : rule == kCut    ? a
                                                : formulas_.Implies(a, b);
    Conclude(d, {rule, w, formula}, rule == kAndRight ? Side::kOutput : Side::kInput);
  }

  FormulaTable& formulas_;
  Logic logic_;
};

TEST(Soundness, ForwardDerivationsAreAcceptedAndHoldInEverySmallModel) {
  std::set<Rule> seen;
  CheckProperty(400, [&seen] {
    const Logic logic = *Logics();
    Problem problem;
    const auto [sequent, steps] =
        ForwardDerivation(problem.formulas, logic).Build(NestedSequent(1), Below(8));
    problem.sequent = sequent;
    RC_LOG() << RegressionRow(problem, logic);
    proto::Certificate certificate = CertificateOf(problem, logic, Proof{.steps = steps});
    RC_ASSERT(checker::Check(certificate).status().ToString() == "OK");
    RC_ASSERT(FewestWorldsUpTo(2, problem, logic) == 0U);
    certificate.set_logic(ToProto(*Logics()));
    RC_ASSERT(IsRejectedOrTrue(certificate));
    for (const Step& step : steps) seen.insert(step.rule);
  });
  EXPECT_EQ(seen.size(), 14);
}

TEST(Soundness, AnAlteredCertificateIsRejectedOrTrue) {
  CheckProperty(300, [] {
    const Problem problem = *Problems(14);
    const ProveOptions options = {
        .logic = *Logics(), .cut_free = Below(2) == 0, .limits = {.seconds = 0.5}};
    const Answer answer = Decide(problem, options);
    RC_PRE(answer.certificate != nullptr);
    RC_LOG() << RegressionRow(problem, options.logic);
    std::mt19937 random(Below(1'000'000));
    for (int i = 0; i < 40; ++i) {
      proto::Certificate altered = *answer.certificate;
      for (int changes = 0; changes <= i % 3; ++changes)
        Alter(altered, [&random](uint32_t bound) { return random() % bound; });
      if (!IsRejectedOrTrue(altered)) RC_FAIL(altered.DebugString());
    }
  });
}

TEST(Soundness, AForgerProvesOnlyWhatIsValid) {
  int proved = 0;
  CheckProperty(3000, [&proved] {
    const Problem problem = *Problems(6);
    const Logic logic = *Logics();
    RC_LOG() << RegressionRow(problem, logic);
    const proto::Certificate forged = Forge(problem, logic, Below(1'000'000));
    if (!IsRejectedOrTrue(forged)) RC_FAIL(forged.DebugString());
    proved += checker::Check(forged).ok();
  });
  EXPECT_GT(proved, 0);
}

// Unlike most random problems, these are invalid for one subtle reason each.
TEST(Soundness, AForgerProvesNoKnownNonTheorem) {
  for (const char* list : {"axioms", "literature"}) {
    for (const KnownAnswer& known : KnownAnswers(list)) {
      if (known.expected != "invalid") continue;
      const Problem problem = Parse(known.problem);
      for (int seed = 0; seed < Repetitions(25); ++seed) {
        const proto::Certificate forged = Forge(problem, known.logic, seed);
        ASSERT_FALSE(checker::Check(forged).ok()) << known.name << "\n" << forged.DebugString();
      }
    }
  }
}

TEST(Soundness, ACertificateCutAtAnyByteIsRejectedOrWhole) {
  for (const std::string& path : ExampleCertificates()) {
    const std::string bytes = ReadFile(path);
    const checker::Encoding encoding = checker::EncodingOfPath(path).value();
    for (size_t size = 0; size < bytes.size(); ++size) {
      const absl::StatusOr<proto::Certificate> cut =
          checker::Decode(bytes.substr(0, size), encoding);
      ASSERT_TRUE(!cut.ok() || !checker::Check(*cut).ok() || bytes.substr(size) == "\n") << path;
    }
  }
}

TEST(Hostile, AMillionStepChainGetsItsVerdict) {
  const Problem problem = Parse("p & p |- p");
  const FormulaId p = problem.sequent[kRoot].outputs[0];
  Proof proof = {.steps =
                     Derivation(1'000'000, {kAndLeft, kRoot, problem.sequent[kRoot].inputs[0]})};
  EXPECT_THAT(checker::Check(CertificateOf(problem, Logic::kIKt, proof)).status().ToString(),
              HasSubstr("still open"));
  proof.steps.push_back({kId, kRoot, p});
  const TempDir folder;
  const std::string path =
      folder.Write("c.pb", CertificateOf(problem, Logic::kIKt, proof).SerializeAsString());
  EXPECT_EQ(NestorCheck({path}).exit_code, 0);
  EXPECT_THAT(Nestor({"show", path}).err, HasSubstr("too large to show"));
}

TEST(Hostile, AFormulaThatUnfoldsExponentiallyIsCheckedAndShown) {
  Problem problem = Parse("p");
  FormulaId& formula = problem.sequent[kRoot].outputs[0];
  for (int i = 0; i < 200; ++i) formula = problem.formulas.Or(formula, formula);
  const TempDir folder;
  const std::string path = folder.Write("c.pb", Decide(problem).certificate->SerializeAsString());
  EXPECT_LT(NestorCheck({path}).out.size(), 1000);
  for (const char* format : {"text", "latex", "dot", "html"}) {
    const Outcome shown = Nestor({"show", "--format", format, path});
    EXPECT_EQ(shown.exit_code, 0);
    EXPECT_LT(shown.out.size(), 500'000);
  }
}

TEST(Hostile, ALongNameIsShownOnlyOnce) {
  const std::string name(100'000, 'p');
  Problem problem = Parse(name + " & q |- " + name);
  const FormulaId atom = problem.sequent[kRoot].outputs[0];
  Proof proof = {.steps = Derivation(100, {kAndLeft, kRoot, problem.sequent[kRoot].inputs[0]})};
  proof.steps.back() = {kId, kRoot, atom};
  const proto::Certificate of_proof = CertificateOf(problem, Logic::kIKt, proof);
  problem.sequent = SequentOf(kBottom);  // Now only the worlds mention the atom.
  const Model model = {std::vector<World>(20, {.atoms = {atom}}), {0}};
  for (const proto::Certificate& certificate :
       {of_proof, CertificateOf(problem, Logic::kIKt, model)}) {
    for (const Format format : {Format::kText, Format::kDot, Format::kHtml}) {
      const std::string shown = Render(AnswerOf(certificate).value(), {.format = format}).value();
      EXPECT_NE(shown.find("#1 := " + name), std::string::npos);
      EXPECT_LT(shown.size(), 2 * name.size());
    }
  }
}

TEST(Hostile, ManyUsesOfFewAbbreviationsStayAbbreviated) {
  Problem problem = Parse("p");
  FormulaId formula = problem.sequent[kRoot].outputs[0];
  for (int i = 0; i < 12; ++i) formula = problem.formulas.Or(formula, formula);
  for (int i = 0; i < 100; ++i) {
    const FormulaId atom = problem.formulas.Atom("q" + std::to_string(i));
    problem.sequent[kRoot].outputs.push_back(problem.formulas.And(atom, formula));
  }
  EXPECT_LT(Render(Decide(problem)).value().size(), 50'000);
}

TEST(Hostile, AProofOfHugeSequentsIsCheckedButNotShown) {
  const Problem problem = Parse("p |- p");
  Proof proof;
  for (ComponentId w = 0; w < 20'000; ++w) proof.steps.push_back({kSerial, w, kNoFormula, w + 1});
  proof.steps.push_back({kId, kRoot, problem.sequent[kRoot].inputs[0]});
  const TempDir folder;
  const std::string path =
      folder.Write("c.pb", CertificateOf(problem, Logic::kIKtD, proof).SerializeAsString());
  EXPECT_EQ(NestorCheck({path}).exit_code, 0);
  EXPECT_THAT(Nestor({"show", path}).err, HasSubstr("too large to show"));
}

TEST(Hostile, HugeCountsCyclesAndDeepTextAreRefused) {
  const TempDir folder;
  const std::string head = "version: 1 logic: IKT ";
  std::string deep;
  for (int i = 0; i < 200'000; ++i) deep += "proof { lemmas { ";
  const std::vector<std::array<std::string, 3>> cases = {
      {"a.pb", "\x08\x01\x1A\xFF\xFF\xFF\xFF\x07", "damaged or cut short"},
      {"b.txtpb", head + "formulas { kind: BOX direction: FORWARD body: 0 } model {}",
       "not an earlier entry"},
      {"c.txtpb", head + "problem {} problem { parent: 1 direction: FORWARD } model {}",
       "not an earlier entry"},
      {"d.txtpb", head + "problem {} proof { lemmas { steps { rule: LEMMA lemmas: 0 } } }",
       "no earlier lemma 0"},
      {"e.txtpb", head + "problem {} model { worlds { above: 4294967295 } }",
       "no world 4294967295"},
      {"f.txtpb", deep, "not a text certificate"},
      {"g.json", "{\"proof\": " + std::string(1'000'000, '['), "not a JSON certificate"},
  };
  for (const auto& [name, bytes, message] : cases) {
    const Outcome outcome = NestorCheck({folder.Write(name, bytes)});
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr(message)) << name;
    EXPECT_THAT(outcome.exit_code, ::testing::AnyOf(1, 2)) << name;
  }
}

}  // namespace
}  // namespace nestor::test

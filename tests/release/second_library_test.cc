// A program that uses what the second release added to the installed headers. Add to this file, but
// change nothing.
//
// Records of data are unpacked, so they can gain no member that `kUnpacked` does not hide. Options
// and Answer are only initialised by position, so they can gain members at the end.

#include <sstream>
#include <type_traits>
#include <utility>

#include "gtest/gtest.h"
#include "nestor/checker/check.h"
#include "nestor/checker/decode.h"
#include "nestor/prover/base/unpacking.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/logic/frames.h"
#include "nestor/prover/logic/relations.h"
#include "nestor/prover/logic/statistics.h"
#include "nestor/prover/prove.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/render.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/problem_file.h"
#include "nestor/prover/syntax/reading.h"
#include "nestor/prover/testing/generators.h"
#include "release/enumerators.h"
#include "support/process.h"

namespace nestor {
namespace {

using Ids = std::vector<uint32_t>;
using enum Logic;
using test::CountFrom;

static_assert(CountFrom(6, kIKt4, kIKt5, kIKtD4, kIKtD5, kIKt45, kIKtD45, kIKtB4, kIKtT4, kIKtTB4));
static_assert(CountFrom(7, proto::IKT_4, proto::IKT_5, proto::IKT_D4, proto::IKT_D5, proto::IKT_45,
                        proto::IKT_D45, proto::IKT_B4, proto::IKT_T4, proto::IKT_TB4));
static_assert(CountFrom(15, Rule::kGlobal) && CountFrom(16, proto::Step::GLOBAL));
static_assert(CountFrom(5, Format::kRocq));
static_assert(CountFrom(0, Convention::kStandard, Convention::kPrior, Convention::kRocq));

static_assert(std::is_same_v<decltype(kModalCube), const std::array<Logic, 15>>);
static_assert(std::is_same_v<ModalityId, uint32_t> && std::is_same_v<Relation, std::vector<Ids>>);
static_assert(std::is_same_v<NamedLogics, std::map<std::string, Logic, std::less<>>>);
static_assert(kUnnamed == 0 && checker::kFormatVersion >= 2);
static_assert(Forward(kUnnamed) == Direction::kForward &&
              Backward(kUnnamed) == Direction::kBackward);
static_assert(IndexOf(Backward(2)) == 5 && ModalityOf(Backward(2)) == 2 && IsForward(Forward(2)) &&
              Converse(Forward(2)) == Backward(2));
static_assert(IsTransitive(kIKtB4) && IsEuclidean(kIKtB4) && !IsTransitive(kIKt5) &&
              !IsEuclidean(kIKtT4) && HasSerialRule(kIKtD45) && Extends(kIKtTB4, kIKtD45));
static_assert(ListsUnpacked<Problem> && std::tuple_size_v<Step> == 5 &&
              std::is_same_v<std::tuple_element_t<1, Problem>, NestedSequent>);

Problem Parsed(const char* text) { return ParseProblem(text).value(); }

std::string Checked(const Problem& problem, const Logics& logics, const Evidence& evidence) {
  proto::Certificate certificate;
  BuildCertificate(problem, logics, evidence, certificate);
  const absl::StatusOr<checker::Verified> verified =
      checker::Check(certificate, {.claim = ToString(problem)});
  if (!verified.ok()) return verified.status().ToString();
  return verified->valid ? "valid" : "invalid";
}

TEST(SecondLibrary, Logics) {
  std::string names;
  for (const Logic logic : kModalCube) {
    names += LogicName(logic) + " ";
    EXPECT_EQ(ParseLogic(LogicName(logic)).value(), logic);
    EXPECT_EQ(ToProto(logic), static_cast<int>(logic) + 1);
  }
  EXPECT_EQ(
      names,
      "IKt IKtD IKtB IKtT IKtDB IKtTB IKt4 IKt5 IKtD4 IKtD5 IKt45 IKtD45 IKtB4 IKtT4 IKtTB4 ");
  EXPECT_EQ(LogicWith("T5"), ParseLogic("IS5").value());

  const Logics logics = ParseLogics("T; b: D,4,5").value();
  const auto& [otherwise, named] = logics;
  EXPECT_TRUE(logics == Logics(otherwise, named) && logics == Logics(kIKtT, {{"b", kIKtD45}}));
  EXPECT_TRUE(logics.Of("a") == logics.otherwise && logics.Of("b") == logics.named.at("b"));
  EXPECT_EQ(LogicName(logics), "IKtT; b: IKtD45");
  const Logics implicit = kIKt;
  EXPECT_TRUE(implicit == Logics());
}

TEST(SecondLibrary, ModalitiesAndGlobals) {
  FormulaTable table;
  const ModalityId a = table.Modality("a");
  const FormulaId p = table.Atom("p"), box = table.Box(Backward(a), p);
  EXPECT_EQ(table.modality_count(), 2);
  EXPECT_EQ(table.ModalityName(a) + table.ModalityName(kUnnamed), "a");

  const Problem problem = {table, SequentOf(p), {box}};
  const auto& [formulas, sequent] = problem;
  EXPECT_EQ(&get<1>(problem), &sequent);
  EXPECT_EQ(ToString({.formulas = formulas, .sequent = sequent, .globals = problem.globals}),
            "global [-a]p; p");
  EXPECT_TRUE(Subformulas(problem)[box] && !Subformulas(formulas, sequent)[box]);

  const Frames frames(problem, {kIKt, {{"a", kIKt4}}});
  EXPECT_EQ(frames.in_use(), Ids{a});
  EXPECT_EQ(frames.size(), 2);
  EXPECT_TRUE(frames.Of(a) == kIKt4 && frames.Of(Backward(a)) == kIKt4);
  EXPECT_TRUE(frames.HasLongWalks() && !frames.IsFromThePaper());
}

TEST(SecondLibrary, Proofs) {
  Problem problem = Parsed("global [a]p; |- (a)[ |- (a)[ |- <a>p ] ]");
  const ModalityId a = problem.formulas.Modality("a");
  const FormulaId p = problem.formulas.Atom("p"), global = problem.globals.at(0);
  const FormulaId diamond = problem.formulas.Diamond(Forward(a), p);
  EXPECT_EQ(WalkBetween(problem.sequent, kIKt4, kRoot, Forward(a), 2), Ids{1});
  EXPECT_EQ(WalkBetween(problem.sequent, kIKt, kRoot, Forward(a), 2), std::nullopt);

  const Step serial = {Rule::kSerial, 2, kNoFormula, 3, {}, {}, a};
  const auto& [rule, component, formula, target, lemmas] = serial;
  const Proof proof = {
      .steps = {{.rule = rule, .component = component, .target = target, .modality = a},
                {Rule::kGlobal, kRoot, global},
                {.rule = Rule::kBoxLeft, .formula = global, .target = 3, .via = {1, 2}},
                {Rule::kDiamondRight, 2, diamond, 3},
                {Rule::kId, 3, p}}};
  EXPECT_EQ(serial.modality, a);
  EXPECT_EQ(Checked(problem, {kIKt, {{"a", kIKtD4}}}, proof), "valid");
}

TEST(SecondLibrary, Models) {
  Problem problem = Parsed("[a]p");
  const ModalityId a = problem.formulas.Modality("a");
  Model model = {{World{{}, {}, {}, {NamedSuccessor{a, 1}}}, {.named_successors = {}}, {}}, {0}};
  AddEdge(model, 2, Backward(a), 1);
  SortEdges(model);
  EXPECT_EQ(ListedNeighbours(model, Forward(a)), (Relation{{1}, {2}, {}}));
  EXPECT_EQ(Neighbours(model, Forward(a), kIKt4), (Relation{{1, 2}, {2}, {}}));
  EXPECT_EQ(Checked(problem, kIKt4, model), "invalid");

  const auto [modality, world] = model.worlds[1].named_successors.at(0);
  EXPECT_TRUE((NamedSuccessor{a, 1} < NamedSuccessor{.modality = modality, .world = world}));
}

TEST(SecondLibrary, Reading) {
  Reading doubtful;
  EXPECT_EQ(ToString(ParseProblem({"Gp -> p", "file"}, doubtful).value()), "Gp -> p");
  const auto& [convention, logic, notes] = doubtful;
  const auto& [place, doubt, taken, remedy] = notes.at(0);
  EXPECT_EQ(place, "file: line 1, column 1");
  EXPECT_TRUE((notes[0] == Note{place, doubt, taken, remedy}));
  const Note note = {.place = place, .doubt = doubt, .taken = taken, .remedy = remedy};
  EXPECT_NE(note.Text().find(doubt), std::string::npos);

  Reading prior = {ParseConvention("prior").value(), kIKtT, {}};
  EXPECT_EQ(ToString(ParseAnyProblem({"Gp -> p"}, prior).value()), "[]p -> p");
  Reading rocq = {.convention = Convention::kRocq, .logic = logic, .notes = {}};
  EXPECT_EQ(ToString(ParseProblem({"a -> b <-> c"}, rocq).value()), "a -> (b <-> c)");
  EXPECT_EQ((Source{"a\nbc", "file"}).PlaceOf(3), "file: line 2, column 2");
  EXPECT_EQ(Quoted("p"), "'p'");
}

TEST(SecondLibrary, Files) {
  const test::TempDir dir;
  const std::string family = dir.Write("f", "benchmark formulas s4_x_p.txt\nbegin\n1: p1\nend\n");
  Reading reading;
  EXPECT_EQ(ToString(ReadProblem(family, reading, 1).value()), "p1");
  EXPECT_EQ(reading.logic, kIKtT4);
  EXPECT_TRUE(absl::IsFailedPrecondition(ReadProblem(family, reading, 2).status()));
  EXPECT_TRUE(absl::IsNotFound(ReadProblem(dir.Path("missing"), reading).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(ParseAnyProblem({"p ->"}, reading).status()));
  EXPECT_TRUE(
      absl::IsUnimplemented(ParseAnyProblem({"fof(a, axiom, ![X]: p(X))."}, reading).status()));
  EXPECT_TRUE(StatedLogics({"tff(s, logic, $modal == [$modalities == $modal_system_S4])."}) ==
              Logics(kIKtT4));
  EXPECT_FALSE(StatedLogics({"fof(a, axiom, p)."}).has_value());
  EXPECT_EQ(checker::EncodingOfPath("A.JSON").value(), checker::Encoding::kJson);
}

TEST(SecondLibrary, Printing) {
  Problem problem = Parsed("global []p; <a>p");
  const ModalityId a = problem.formulas.Modality("a");
  const Printer prior(problem.formulas, Notation::kAscii, Convention::kPrior);
  EXPECT_EQ(prior.PrintProblem(problem.sequent, problem.globals), "global Gp; <a>p");
  Printer printer(problem.formulas);
  EXPECT_EQ(printer.Index(a), "a");
  EXPECT_EQ(printer.Modality(Kind::kBox, Backward(a)), "[-a]");
  EXPECT_TRUE(printer.Modality(std::nullopt, Forward(a)).starts_with("(a)"));
  printer.AbbreviateIndex(a, "x");
  EXPECT_EQ(printer.PrintProblem(problem.sequent), "<x>p");
}

TEST(SecondLibrary, Proving) {
  const NamedLogics named = {{"a", kIKtT4}};
  int reports = 0;
  const auto count = [&reports](const Statistics&) { ++reports; };
  const ProveOptions by_position = {kIKtD, Engine::kFast, false, false, false, ModelSize::kSmall,
                                    {},    named,         count};
  const ProveOptions by_name = {.logic = kIKtD, .named_logics = named, .on_progress = count};
  for (const ProveOptions& options : {by_position, by_name}) {
    const Answer found = Prove(Parsed("[a]p, []q |- [a][a]p & <>q"), options).value();
    const Answer answer = {found.verdict,      found.reason,         found.logic,
                           found.problem,      found.evidence,       found.certificate,
                           found.is_minimal,   found.search_seconds, found.check_seconds,
                           found.named_logics, found.statistics};
    EXPECT_EQ(answer.verdict, Verdict::kValid);
    EXPECT_TRUE(answer.logics() == options.logics() && options.logics() == Logics(kIKtD, named));
    EXPECT_GT(std::exchange(reports, 0), 0);
  }
  const auto [labels, reuses, conflicts, layers, repeats, lemmas, turns, worlds_ruled_out] =
      Statistics{1, 2, 3, 4, 5, 6, 7, 8};
  const Statistics copy = {.labels = labels,
                           .reuses = reuses,
                           .conflicts = conflicts,
                           .layers = layers,
                           .repeats = repeats,
                           .lemmas = lemmas,
                           .turns = turns,
                           .worlds_ruled_out = worlds_ruled_out};
  EXPECT_TRUE(copy.labels == 1 && copy.layers == 4 && copy.worlds_ruled_out == 8);
}

TEST(SecondLibrary, AClassicalProofPassesForNoIntuitionisticOne) {
  const ProveOptions s4 = {.logic = kIKtT4, .classical = true};
  EXPECT_EQ(Prove(Parsed("<>p -> []<>p"), s4).value().verdict, Verdict::kInvalid);
  const Answer answer = Prove(Parsed("[]p | ~[]p"), s4).value();
  EXPECT_EQ(answer.verdict, Verdict::kValid);
  EXPECT_TRUE(checker::Check(*answer.certificate).value().valid);
  EXPECT_FALSE(checker::Check(*answer.certificate, {.claim = "[]p | ~[]p"}).ok());
}

TEST(SecondLibrary, Rendering) {
  const Answer answer = Prove(Parsed("[]p -> []p")).value();
  const RenderOptions prior = {Format::kText, false, false, false, false, Convention::kPrior};
  EXPECT_NE(Render(answer, prior).value().find("Gp -> Gp"), std::string::npos);
  EXPECT_EQ(Render(answer, prior),
            Render(answer, {.unicode = false, .convention = Convention::kPrior}));
  EXPECT_NE(Render(answer, {Format::kRocq}).value().find("Theorem claim"), std::string::npos);
}

TEST(SecondLibrary, Certificates) {
  const proto::Certificate proof =
      checker::ReadCertificate(NESTOR_SOURCE_DIR "/certificates/modalities-proof.txtpb").value();
  const proto::Setting& setting = proof.setting();
  const proto::Modality& b = setting.modalities(1);
  EXPECT_TRUE(b.name() == "b" && b.logic() == proto::IKT_D && setting.globals().empty());
  EXPECT_TRUE(proof.formulas(1).modality() == 1 && proof.problem(0).modality() == 0);
  EXPECT_TRUE(proof.proof().steps(1).modality() == 1 && proof.proof().steps(1).via().empty());
  const proto::Certificate model =
      checker::ReadCertificate(NESTOR_SOURCE_DIR "/certificates/modalities-model.txtpb").value();
  EXPECT_EQ(model.model().worlds(0).modalities(1), 1);

  const std::map<std::string, proto::Logic> named = {{"b", proto::IKT_D}};
  EXPECT_TRUE(checker::Check(proof, {"[a][b]p |- <b>p", proto::IKT_T, true, named}).ok());
  EXPECT_TRUE(absl::IsFailedPrecondition(
      checker::Check(proof, {.logic = proto::IKT_4, .named_logics = named}).status()));
  EXPECT_TRUE(AnswerOf(proof).value().logics().Of("b") == kIKtD);
}

// The headers promise the same draws for a seed.
TEST(SecondLibrary, RandomProblemsAndModels) {
  const auto [modalities, globals] = testing::Vocabulary{3, 2};
  testing::RandomProblems random(3, {.modalities = modalities, .globals = globals});
  const Problem problem = random.Formula(6);
  const Logics logics = random.AnyLogics();
  EXPECT_EQ(ToString(problem), "global q; global q -> p; (~q -> q) & ((q -> q) -> p) -> p");
  EXPECT_EQ(LogicName(logics), "IKtTB4");
  std::ostringstream shown;
  showValue(testing::RandomModelFor(Parsed("global p; <a>p"), kIKtT, 1, 1).value(), shown);
  showValue(Logics(kIKt, {{"a", kIKtT}}), shown);
  EXPECT_EQ(shown.str(), "world 0: atoms [1], above [0], successors [], 0 by modality 1\na: IKtT");
}

TEST(SecondLibrary, Generators) {
  const auto draw = [](const auto& generator) { return generator(rc::Random(1), 50).value(); };
  const testing::Vocabulary vocabulary = {2, 1};
  const auto any = [](testing::RandomProblems& random, int size) { return random.Any(size); };
  for (const rc::Gen<Problem>& problems :
       {testing::FormulasOver(vocabulary), testing::FormulasOver(vocabulary, 5),
        testing::ProblemsOver(vocabulary), testing::ProblemsOver(vocabulary, 5),
        testing::ShrinkableProblems(5, any, vocabulary)}) {
    EXPECT_TRUE(IsWellFormed(draw(problems)));
  }
  const Logics logics = draw(testing::LogicsOver(vocabulary));
  EXPECT_LE(draw(testing::ModelsFor(Parsed("[a]p"), logics)).value().worlds.size(), 4);
  EXPECT_FALSE(draw(testing::ModelsFor(Parsed("global false; p"), draw(testing::CubeLogics()), 2)));
  static_assert(std::is_same_v<decltype(testing::Seeds()), rc::Gen<uint64_t>>);
}

}  // namespace
}  // namespace nestor

// A program written against the installed headers of the first release, in the ways that a change
// to them is likeliest to break. Add to this file, but change nothing.
//
// Records of data are unpacked, so they can gain no member. Options and Answer are only
// initialised by position, so they can gain members at the end.

#include <array>
#include <atomic>
#include <sstream>
#include <type_traits>

#include "absl/hash/hash.h"
#include "gtest/gtest.h"
#include "nestor/checker/check.h"
#include "nestor/checker/decode.h"
#include "nestor/proto/certificate.pb.h"
#include "nestor/prover/base/limits.h"
#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/logic/evidence.h"
#include "nestor/prover/logic/formula.h"
#include "nestor/prover/logic/logic.h"
#include "nestor/prover/logic/order.h"
#include "nestor/prover/logic/rewriting.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/logic/verdict.h"
#include "nestor/prover/prove.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/render.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/problem_file.h"
#include "nestor/prover/syntax/source.h"
#include "nestor/prover/testing/generators.h"
#include "nestor/prover/testing/random_model.h"
#include "nestor/prover/testing/random_problem.h"
#include "release/enumerators.h"
#include "support/process.h"

#if __has_include("nestor/prover/fast/engine.h") || __has_include("nestor/checker/require.h")
#error "Headers that are not installed are on the include path."
#endif

namespace nestor {
namespace {

using Ids = std::vector<uint32_t>;
using test::CountFrom;
constexpr Direction kForward = Direction::kForward, kBackward = Direction::kBackward;

static_assert(CountFrom(0, Logic::kIKt, Logic::kIKtD, Logic::kIKtB, Logic::kIKtT, Logic::kIKtDB,
                        Logic::kIKtTB));
static_assert(CountFrom(0, Rule::kId, Rule::kFalsumLeft, Rule::kAndLeft, Rule::kAndRight,
                        Rule::kOrLeft, Rule::kOrRight, Rule::kImpliesLeft, Rule::kImpliesRight,
                        Rule::kBoxLeft, Rule::kBoxRight, Rule::kDiamondLeft, Rule::kDiamondRight,
                        Rule::kSerial, Rule::kCut, Rule::kLemma));
static_assert(CountFrom(0, Kind::kAtom, Kind::kFalsum, Kind::kAnd, Kind::kOr, Kind::kImplies,
                        Kind::kBox, Kind::kDiamond));
static_assert(CountFrom(0, kForward, kBackward) && CountFrom(0, Side::kInput, Side::kOutput));
static_assert(CountFrom(0, Verdict::kValid, Verdict::kInvalid, Verdict::kUnknown));
static_assert(CountFrom(0, Engine::kFast, Engine::kReference));
static_assert(CountFrom(0, ModelSize::kSmall, ModelSize::kMinimal, ModelSize::kAsFound));
static_assert(CountFrom(0, Format::kText, Format::kLatex, Format::kDot, Format::kSvg,
                        Format::kHtml));
static_assert(CountFrom(0, Notation::kAscii, Notation::kUnicode, Notation::kLatex));
static_assert(CountFrom(0, checker::Encoding::kBinary, checker::Encoding::kText,
                        checker::Encoding::kJson));

static_assert(std::is_same_v<decltype(kAllLogics), const std::array<Logic, 6>>);
static_assert(std::is_same_v<Evidence, std::variant<Proof, Model>>);
static_assert(std::is_same_v<NestedSequent, std::vector<Component>>);
static_assert(std::is_same_v<Derivation, std::vector<Step>>);
static_assert(std::is_same_v<std::tuple<FormulaId, ComponentId, LemmaId, WorldId>,
                             std::tuple<uint32_t, uint32_t, uint32_t, uint32_t>>);
static_assert(kBottom == 0 && kRoot == 0 && kNoFormula == UINT32_MAX && kNoComponent == UINT32_MAX);
static_assert(kMaxInputBytes >= 100 << 20 && kMaxNesting >= 1'000'000 &&
              checker::kFormatVersion >= 1);
static_assert(Converse(kForward) == kBackward && Converse(kBackward) == kForward);
static_assert(IsReflexive(Logic::kIKtTB) && IsSymmetric(Logic::kIKtDB) && IsSerial(Logic::kIKtT) &&
              HasSerialRule(Logic::kIKtD) && !HasSerialRule(Logic::kIKtT));
static_assert(Extends(Logic::kIKtT, Logic::kIKtD) && !Extends(Logic::kIKtT, Logic::kIKtB));

Problem Parsed(const char* text) { return ParseProblem(text).value(); }

std::string Checked(const Problem& problem, Logic logic, const Evidence& evidence) {
  proto::Certificate certificate;
  BuildCertificate(problem, logic, evidence, certificate);
  const absl::StatusOr<checker::Verified> verified = checker::Check(certificate);
  return verified.ok() ? verified->summary : verified.status().ToString();
}

TEST(ReleasedLibrary, Logics) {
  const std::array<std::string, 6> names = {"IKt", "IKtD", "IKtB", "IKtT", "IKtDB", "IKtTB"};
  const std::array<proto::Logic, 6> ids = {proto::IKT,   proto::IKT_D,  proto::IKT_B,
                                           proto::IKT_T, proto::IKT_DB, proto::IKT_TB};
  for (size_t i = 0; i < kAllLogics.size(); ++i) {
    EXPECT_EQ(LogicName(kAllLogics[i]), names[i]);
    EXPECT_EQ(ParseLogic(names[i]).value(), kAllLogics[i]);
    EXPECT_EQ(ToProto(kAllLogics[i]), ids[i]);
  }
}

TEST(ReleasedLibrary, SortedSets) {
  Ids set = {3, 1, 3};
  MakeSet(set);
  EXPECT_TRUE(Insert(set, 2U) && Erase(set, 3U) && Contains(set, 1U) && IsSubset({2}, set));
  EXPECT_EQ(set, (Ids{1, 2}));
}

TEST(ReleasedLibrary, Formulas) {
  FormulaTable table;
  const FormulaId p = table.Atom("p"), box = table.Box(kBackward, p);
  const FormulaId all = table.Iff(table.And(box, table.Diamond(kForward, p)),
                                  table.Or(table.Not(p), table.Implies(p, table.Verum())));
  EXPECT_EQ(Printer(table).Print(all), "[P]p & <>p <-> ~p | (p -> true)");
  EXPECT_EQ(table.AtomName(p), "p");
  EXPECT_EQ(table.ModalDepths()[all], 1);

  const auto [kind, direction, left, right] = table[box];
  const Formula formula = {kind, direction, left, right};
  EXPECT_TRUE(
      (formula == Formula{.kind = Kind::kBox, .direction = kBackward, .left = p, .right = 0}));
  EXPECT_TRUE(formula.IsModal() && !formula.IsBinary() && formula.body() == p);
  EXPECT_EQ(absl::Hash<Formula>()(formula), absl::Hash<Formula>()(table[box]));
  EXPECT_EQ(table.Add(formula), box);

  table.Truncate(box + 1);
  std::vector<bool> marked(table.size());
  marked[box] = true;
  table.MarkSubformulas(marked);
  EXPECT_EQ(marked, (std::vector<bool>{false, true, true}));
}

TEST(ReleasedLibrary, Sequents) {
  FormulaTable table;
  const FormulaId p = table.Atom("p");
  Problem problem = {table, SequentOf(p)};
  auto& [formulas, sequent] = problem;
  sequent.push_back({kRoot, kBackward, {p}, {}});
  EXPECT_TRUE(IsWellFormed(problem));
  EXPECT_EQ(ToString(problem), "|- p, (P)[ p |- ]");
  EXPECT_EQ(SizeOf(sequent), 4);
  EXPECT_EQ(Children(sequent)[kRoot], Ids{1});
  EXPECT_TRUE(Reaches(sequent, Logic::kIKt, 1, kForward, kRoot));
  EXPECT_EQ(Subformulas(formulas, sequent), (std::vector<bool>{false, true}));

  const auto [parent, direction, inputs, outputs] = sequent[1];
  const Component child = {
      .parent = parent, .direction = direction, .inputs = inputs, .outputs = outputs};
  EXPECT_TRUE(child == sequent[1] && child.side(Side::kInput) == sequent[0].side(Side::kOutput));
  EXPECT_EQ(absl::Hash<Component>()(child), absl::Hash<Component>()(sequent[1]));

  const auto [component, side, formula] = Occurrence{1, Side::kInput, p};
  const Occurrence occurrence = {.component = component, .side = side, .formula = formula};
  EXPECT_TRUE(Holds(sequent, occurrence) && (Occurrence{kRoot, Side::kOutput, p}) < occurrence);

  const Rewriter negate = [p](FormulaTable& to, FormulaId old, FormulaId image) {
    return old == p ? to.Not(image) : image;
  };
  EXPECT_EQ(ToString(Rewrite({.formulas = formulas, .sequent = sequent}, negate)),
            "|- ~p, (P)[ ~p |- ]");
}

TEST(ReleasedLibrary, Proofs) {
  Problem problem = Parsed("p |- p");
  const FormulaId p = problem.formulas.Atom("p");
  const Step use = {Rule::kLemma, kRoot, kNoFormula, kNoComponent, {0}};
  const Proof proof = {{Lemma{{p}, {p}, kNoComponent, {{Rule::kId, kRoot, p}}}}, {use}};
  EXPECT_EQ(Checked(problem, Logic::kIKt, proof), "valid in IKt: p |- p");
  EXPECT_EQ(CountSteps(proof), 2);

  const auto& [all_lemmas, derivation] = proof;
  const auto& [inputs, outputs, anchor, steps] = all_lemmas[0];
  const auto& [rule, component, formula, target, lemmas] = derivation[0];
  const Proof copy = {
      .lemmas = {{.inputs = inputs, .outputs = outputs, .anchor = anchor, .steps = steps}},
      .steps = {{.rule = rule,
                 .component = component,
                 .formula = formula,
                 .target = target,
                 .lemmas = lemmas}}};
  EXPECT_EQ(Checked(problem, Logic::kIKt, copy), "valid in IKt: p |- p");
}

TEST(ReleasedLibrary, Models) {
  Problem problem = Parsed("p | ~p");
  const FormulaId p = problem.formulas.Atom("p");
  const Model model = {{World{{}, {1, 2}, {0}}, {{}, {2}, {1}}, {{p}, {}, {2}}}, {0}};
  EXPECT_EQ(Checked(problem, Logic::kIKtT, model), "invalid in IKtT: p | ~p");
  EXPECT_EQ(WorldsAbove(model, 1), (Ids{1, 2}));
  EXPECT_EQ(WithCoveringEdges(model).worlds[0].above, Ids{1});

  const auto& [worlds, interpretation] = model;
  const auto& [atoms, above, successors] = worlds[0];
  std::ostringstream shown;
  showValue(Model{.worlds = {{.atoms = atoms, .above = above, .successors = successors}},
                  .interpretation = interpretation},
            shown);
  EXPECT_EQ(shown.str(), "world 0: atoms [], above [1, 2], successors [0]\n");
}

TEST(ReleasedLibrary, Reading) {
  const Source source = {"p ->", "file", 3, 5};
  const auto& [text, name, line, column] = source;
  const Source named = {.text = text, .name = name, .first_line = line, .first_column = column};
  EXPECT_TRUE(absl::IsInvalidArgument(ParseProblem(source).status()));
  EXPECT_TRUE(
      std::string(source.ErrorAt(2, "what").message()).starts_with("file: line 3, column 7: what"));
  EXPECT_EQ(source.ErrorAt(2, "what", "hint"), named.ErrorAt(2, "what", "hint"));
  EXPECT_EQ(ToString(ParseProblem(std::string("p → q")).value()), "p -> q");
  EXPECT_EQ(ToString(ParseAnyProblem({"fof(a, conjecture, p => q)."}).value()), "p -> q");
  EXPECT_EQ(DecodeText("\uFEFFp\r\n", "file").value(), "p\n");
  EXPECT_EQ(Excerpt("a\tb") + Excerpt("cde", 2), "a bcd...");

  const test::TempDir dir;
  EXPECT_EQ(ReadText(dir.Write("one", "p")).value(), "p");
  EXPECT_EQ(ToString(ReadProblem(dir.Path("one")).value()), "p");
  const std::string family =
      dir.Write("two", "benchmark formulas k_x_p.txt\nbegin\n1: p1\n2: p2\nend\n");
  EXPECT_EQ(ToString(ReadProblem(family, 2).value()), "p2");
  EXPECT_FALSE(ReadProblem(family, std::nullopt).ok());
}

TEST(ReleasedLibrary, Printing) {
  const auto [formulas, sequent] = Parsed("~p");
  const FormulaId negation = sequent[kRoot].outputs[0];
  EXPECT_EQ(Printer(formulas, Notation::kUnicode).Print(sequent), "⊢ ¬p");
  EXPECT_EQ(Printer(formulas, Notation::kLatex).PrintProblem(sequent), "\\neg p");
  Printer printer(formulas);
  EXPECT_EQ(printer.Connective(negation), "->");
  printer.Abbreviate(negation, "A");
  const Printer::Decorator star = [](const Occurrence&, const std::string& text) {
    return text + "*";
  };
  EXPECT_EQ(printer.Print(sequent, star, true), "w0: |- A*");
}

TEST(ReleasedLibrary, Proving) {
  std::atomic<bool> stop = false;
  const Limits generous = {600.5, 100'000, &stop};
  const auto& [seconds, megabytes, cancelled] = generous;
  const Limits limits = {.seconds = seconds, .megabytes = megabytes, .cancelled = cancelled};
  const ProveOptions by_position = {Logic::kIKtT, Engine::kReference,  true,  true,
                                    false,        ModelSize::kMinimal, limits};
  const ProveOptions by_name = {.logic = Logic::kIKtT,
                                .engine = Engine::kReference,
                                .cut_free = true,
                                .literal = true,
                                .classical = false,
                                .model_size = ModelSize::kMinimal,
                                .limits = limits};
  for (const ProveOptions& options : {by_position, by_name}) {
    const Answer found = Prove(Parsed("p | ~p"), options).value();
    const Answer answer = {found.verdict,    found.reason,         found.logic,
                           found.problem,    found.evidence,       found.certificate,
                           found.is_minimal, found.search_seconds, found.check_seconds};
    EXPECT_EQ(VerdictName(answer.verdict), "invalid");
    EXPECT_EQ(answer.logic, Logic::kIKtT);
    EXPECT_EQ(answer.is_minimal, true);
    EXPECT_EQ(std::get<Model>(answer.evidence.value()).worlds.size(), 2);
    EXPECT_EQ(answer.certificate->model().worlds_size(), 2);
  }
  const Answer cut_free = PreferCutFree(Prove(Parsed("p -> []<P>p")).value(), 1'000'000).value();
  EXPECT_TRUE(std::get<Proof>(cut_free.evidence.value()).lemmas.empty());
  stop = true;
  EXPECT_EQ(Prove(Parsed("p -> p"), by_name).value().verdict, Verdict::kUnknown);
}

TEST(ReleasedLibrary, Rendering) {
  const Answer answer = Prove(Parsed("p -> p")).value();
  const RenderOptions ascii = {.format = Format::kText,
                               .unicode = false,
                               .on_terminal = false,
                               .fragment = false,
                               .as_is = true};
  EXPECT_TRUE(Render(answer).value().starts_with("Valid in IKt: p → p\n"));
  EXPECT_EQ(Render(answer, {Format::kText, false, false, false, true}), Render(answer, ascii));
  EXPECT_TRUE(RenderBriefly(answer).value().starts_with("Proof:\n"));
  EXPECT_NE(RenderBriefly(answer, ascii).value().find("|-"), std::string::npos);
  EXPECT_TRUE(RenderTrace(answer.problem, Logic::kIKtB).value().starts_with("Valid in IKtB: "));
  EXPECT_TRUE(
      RenderTrace(answer.problem, Logic::kIKt, {Format::kDot}).value().starts_with("digraph"));
}

TEST(ReleasedLibrary, Certificates) {
  const proto::Certificate certificate =
      *Prove(Parsed("p -> p"), {.cut_free = true}).value().certificate;
  const test::TempDir dir;
  for (const char* name : {"a.pb", "a.txtpb", "a.json"}) {
    const checker::Encoding encoding = checker::EncodingOfPath(name).value();
    const std::string bytes = EncodeCertificate(certificate, encoding).value();
    EXPECT_EQ(checker::Decode(bytes, encoding).value().SerializeAsString(),
              certificate.SerializeAsString());
    EXPECT_TRUE(WriteCertificate(certificate, dir.Path(name)).ok());
    EXPECT_EQ(AnswerOf(checker::ReadCertificate(dir.Path(name)).value()).value().verdict,
              Verdict::kValid);
  }
  const auto [valid, summary] = checker::Check(certificate, {"p -> p", proto::IKT, true}).value();
  EXPECT_TRUE(valid);
  EXPECT_EQ((checker::Verified{valid, summary}).summary, "valid in IKt: p -> p");
  const checker::Demands other = {.claim = "p -> p", .logic = proto::IKT_B, .cut_free = false};
  EXPECT_TRUE(absl::IsFailedPrecondition(checker::Check(certificate, other).status()));
}

// The headers promise the same draws for a seed.
TEST(ReleasedLibrary, RandomProblemsAndModels) {
  testing::RandomProblems random(1);
  const Problem formula = random.Formula(6);
  EXPECT_EQ(ToString(formula), "([][]p -> <>p) -> p");
  EXPECT_EQ(ToString(random.Mutated(formula)), "([][][](~p -> p) -> <>[](~p -> p)) -> [](~p -> p)");
  EXPECT_EQ(ToString(random.Sequent(6, 2)), "~([]p -> p) |- [](p | p), (F)[ |- ]");
  EXPECT_EQ(ToString(random.Any(4)), "(((q -> q) -> p) -> q) -> p");
  EXPECT_EQ(random.Below(1000), 762);
  std::ostringstream shown;
  showValue(testing::RandomModel(Logic::kIKtD, {1}, 2, 1), shown);
  EXPECT_EQ(shown.str(),
            "world 0: atoms [], above [0], successors [0]\n"
            "world 1: atoms [], above [1], successors [1]\n");
}

TEST(ReleasedLibrary, Generators) {
  const auto draw = [](const auto& generator) { return generator(rc::Random(1), 50).value(); };
  const auto negation = [](testing::RandomProblems&, int) { return Parsed("~p"); };
  for (const rc::Gen<Problem>& problems :
       {testing::Formulas(), testing::Formulas(5), testing::Sequents(), testing::Sequents(5, 2),
        testing::Problems(), testing::Problems(5), testing::ShrinkableProblems(5, negation)}) {
    EXPECT_TRUE(IsWellFormed(draw(problems)));
  }
  EXPECT_EQ(draw(testing::Models(Logic::kIKtT, {}, 1)).worlds.at(0).successors, Ids{0});
  EXPECT_LE(draw(testing::Models(draw(testing::Logics()), {1})).worlds.size(), 4);
  std::ostringstream shown;
  showValue(*testing::Shrinks(Parsed("[]p")).next(), shown);
  showValue(Logic::kIKtD, shown << " in ");
  EXPECT_EQ(shown.str(), "p in IKtD");
}

}  // namespace
}  // namespace nestor

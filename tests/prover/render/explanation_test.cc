#include <map>
#include <set>

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "nestor/prover/logic/closure.h"
#include "nestor/prover/logic/forcing.h"
#include "nestor/prover/render.h"
#include "nestor/prover/render/explanation.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/testing/generators.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

using Words = std::vector<std::string>;
using Pairs = std::set<std::pair<WorldId, WorldId>>;

Words SplitAt(const std::string& text, const char* separators) {
  return absl::StrSplit(text, absl::ByAnyChar(separators), absl::SkipEmpty());
}

WorldId WorldNamed(const std::string& name) { return std::stoi(name.substr(1)); }

// `conditions` names them in words.
Pairs Closed(Pairs pairs, WorldId count, const std::string& conditions) {
  const auto has = [&](const char* word) { return absl::StrContains(conditions, word); };
  for (WorldId w = 0; w < count && has("reflexive"); ++w) pairs.emplace(w, w);
  for (Pairs before; before != pairs;) {
    before = pairs;
    for (const auto& [a, b] : before) {
      if (has("symmetric")) pairs.emplace(b, a);
      for (const auto& [c, d] : before) {
        if (b == c && has("transitive")) pairs.emplace(a, d);
        if (a == c && has("Euclidean")) pairs.emplace(b, d);
      }
    }
  }
  return pairs;
}

// Knows a model only from the text that shows it, and judges claims straight from the semantics.
class Reader {
 public:
  explicit Reader(const std::string& table) {
    for (const std::string& line : SplitAt(table, "\n")) {
      if (line.starts_with("  w")) ReadWorld(line);
      for (const std::string& word : SplitAt(line, ", ")) {
        if (absl::StrContains(line, "closure") && word[0] == 'R')
          relations_[word] = Closed(relations_[word], atoms_.size(), line);
      }
    }
    relations_["<="] = Closed(relations_["<="], atoms_.size(), "reflexive transitive");
  }

  WorldId size() const { return atoms_.size(); }
  const Pairs& Of(const std::string& relation) { return relations_[relation]; }

  bool Holds(const FormulaTable& formulas, FormulaId id, WorldId w) {
    const Formula f = formulas[id];
    const auto left = [&](WorldId v) { return Holds(formulas, f.left, v); };
    const auto right = [&](WorldId v) { return Holds(formulas, f.right, v); };
    if (f.kind == Kind::kFalsum) return false;
    if (f.kind == Kind::kAtom) return absl::c_linear_search(atoms_[w], formulas.AtomName(id));
    if (f.kind == Kind::kAnd) return left(w) && right(w);
    if (f.kind == Kind::kOr) return left(w) || right(w);
    if (f.kind == Kind::kImplies)
      return absl::c_all_of(Above({w}), [&](WorldId u) { return !left(u) || right(u); });
    const std::string relation = RelationName(formulas, ModalityOf(f.direction));
    if (f.kind == Kind::kDiamond)
      return absl::c_any_of(Image({w}, relation, IsForward(f.direction)), left);
    return absl::c_all_of(Image(Above({w}), relation, IsForward(f.direction)), left);
  }

  // A clause that is not understood is false.
  bool IsTrue(std::string sentence) {
    absl::StrReplaceAll({{", because ", ";"},
                         {", and ", ";"},
                         {", ", ";"},
                         {" and ", ";"},
                         {".", ""},
                         {" and the worlds above it have ", " upwards has "}},
                        &sentence);
    const Words clauses = SplitAt(sentence, ";");
    cited_.clear();
    for (const std::string& clause : clauses) {
      const Words words = SplitAt(clause, " ");
      if (!IsTrue(words, SplitAt(clauses[0], " ")[0])) return false;
      if (&clause == clauses.data()) cited_.clear();
    }
    return true;
  }

  static std::string RelationName(const FormulaTable& formulas, ModalityId modality) {
    return modality == kUnnamed ? "R" : "R_" + formulas.ModalityName(modality);
  }

 private:
  using Worlds = std::set<WorldId>;

  void ReadWorld(const std::string& line) {
    const Words parts = absl::StrSplit(line, absl::ByAnyChar("{}("));
    std::string relation;
    for (const std::string& word : SplitAt(parts[2], ", ")) {
      if (word[0] == 'w') relations_[relation].emplace(size(), WorldNamed(word));
      if (word[0] != 'w') relation = word;
    }
    atoms_.push_back(SplitAt(parts[1], ", "));
  }

  Worlds Image(const Worlds& from, const std::string& relation, bool is_forward) {
    Worlds image;
    for (const auto& [w, v] : Of(relation)) {
      if (from.contains(is_forward ? w : v)) image.insert(is_forward ? v : w);
    }
    return image;
  }

  Worlds Above(const Worlds& from) { return Image(from, "<=", true); }

  // Where the formula holds that starts with word number `first`.
  Worlds Extent(const Words& words, int first) {
    const Problem read = Parse(absl::StrJoin(words.begin() + first, words.end(), " "));
    Worlds extent;
    for (WorldId w = 0; w < size(); ++w) {
      if (Holds(read.formulas, read.sequent[kRoot].outputs[0], w)) extent.insert(w);
    }
    return extent;
  }

  bool IsTrue(const Words& words, const std::string& subject) {
    if (words[0] == "Every") return Extent(words, 6).size() == size();
    if (words[0] == "no") return Extent(words, 3).empty();
    if (words[0] == "all") return Above(cited_).size() == size();
    if (words[0] == "nothing") return Above({WorldNamed(subject)}) == cited_;
    const WorldId w = WorldNamed(words[0]);
    if (words[1] == "satisfies" || words[1] == "fails") {
      cited_.insert(w);
      return Extent(words, 2).contains(w) == (words[1] == "satisfies");
    }
    if (words.size() == 3) return Of(words[1]).contains({w, WorldNamed(words[2])});
    const Words neighbour = SplitAt(words.back(), "-");
    return Image(words[1] == "upwards" ? Above({w}) : Worlds{w},
                 neighbour.size() == 1 ? "R" : neighbour[0],
                 neighbour.back() == "successor") == cited_;
  }

  std::vector<Words> atoms_;
  std::map<std::string, Pairs> relations_;
  Worlds cited_;  // By the clauses so far, for "no other" and "nothing else".
};

Pairs PairsOf(const Relation& relation) {
  Pairs pairs;
  for (WorldId w = 0; w < relation.size(); ++w) {
    for (const WorldId v : relation[w]) pairs.emplace(w, v);
  }
  return pairs;
}

std::string Explained(const Problem& problem, const Logics& logics, const Model& model) {
  return Render({.verdict = Verdict::kInvalid,
                 .logic = logics.otherwise,
                 .problem = problem,
                 .evidence = model,
                 .named_logics = logics.named},
                {.unicode = false})
      .value();
}

TEST(Explanation, TheReaderOfThisTestSeesFalseClaims) {
  Reader reader(
      "  w0  {}  R_a w1\n  w1  {p}  <= w2  R_a w2\n  w2  {p}\nR_a is the transitive closure");
  EXPECT_TRUE(reader.IsTrue("w0 satisfies <a>p, because w0 R_a w2 and w2 satisfies p."));
  for (const char* claim :
       {"w0 fails <a>p.", "w0 satisfies <a>p, because w0 R w1.",
        "w0 satisfies [a]p, because w1 satisfies p and w0 has no other R_a-successor.",
        "w1 satisfies p -> p, because w1 satisfies p and nothing is above it.",
        "Every world satisfies the global assumption p."})
    EXPECT_FALSE(reader.IsTrue(claim)) << claim;
}

// Random models are richer than those that the prover finds, and an explanation fits any.
TEST(Property, EveryClaimAboutAModelIsTrueOfWhatIsShown) {
  CheckProperty(300, [] {
    constexpr nestor::testing::Vocabulary kVocabulary = {.modalities = 3, .globals = 2};
    const Problem problem = *nestor::testing::FormulasOver(kVocabulary, 9);
    const Logics logics = *nestor::testing::LogicsOver(kVocabulary);
    std::optional<Model> drawn = *nestor::testing::ModelsFor(problem, logics, 5);
    RC_PRE(drawn.has_value());
    Model model = drawn.value_or(Model());
    model.interpretation = {0};
    const std::string text = Explained(problem, logics, model);
    RC_LOG() << text;
    RC_PRE(!absl::StrContains(text, "Abbreviations"));
    const Words sections = absl::StrSplit(text, "Why:\n");
    Reader reader(sections[0]);
    size_t globals = 0;
    for (const std::string& line : SplitAt(sections[1], "\n")) {
      RC_ASSERT(reader.IsTrue(line));
      globals += line.starts_with("  Every world");
    }
    RC_ASSERT(globals == problem.globals.size());

    render::Document document = {problem, false, render::ModalitiesInUse(problem, model, logics)};
    document.SetModel(model);
    for (const auto& [modality, logic] : document.logics) {
      RC_ASSERT(reader.Of(Reader::RelationName(problem.formulas, modality)) ==
                PairsOf(ListedNeighbours(model, Forward(modality))));
    }
    // Its edges may also just generate R, as those of a certificate do.
    for (World& world : model.worlds) world = {world.atoms, world.above};
    for (const auto& [modality, edges] : document.edges) {
      for (const auto& [w, v] : PairsOf(edges)) AddEdge(model, w, Forward(modality), v);
      for (WorldId w = 0; w < reader.size() && IsReflexive(document.logics[modality]); ++w)
        AddEdge(model, w, Forward(modality), w);
    }
    SortEdges(model);
    RC_ASSERT(Explained(problem, logics, model) == text);
    const std::vector<WorldSet> truth =
        FullModel(*document.model, document.logics).TruthOf(document.problem);
    const std::vector<bool> occurs = Subformulas(problem);
    for (FormulaId id = 0; id < occurs.size(); ++id) {
      for (WorldId w = 0; w < reader.size() && occurs[id]; ++w)
        RC_ASSERT(truth[id].Has(w) == reader.Holds(problem.formulas, id, w));
    }
  });
}

TEST(Explanation, IsCutShortToLeaveRoomForTheModel) {
  for (const int atoms : {150, 1000}) {
    std::string formula = "q -> p0";
    for (int i = 1; i < atoms; ++i) formula += " | p" + std::to_string(i);
    const Answer answer = Prove(ParseProblem(formula).value(), {}).value();
    const std::string text = RenderBriefly(answer, {.unicode = false}).value();
    EXPECT_THAT(text,
                ::testing::StartsWith(
                    "Counter-model with 1 world:\n  w0  {q}  (refutes)\n\nWhy:\n  w0 fails "));
    EXPECT_THAT(text, ::testing::HasSubstr("\nAbbreviations:\n  #"));
    EXPECT_THAT(text, ::testing::HasSubstr("The explanation is cut short."));
    EXPECT_LE(absl::c_count(text, '\n'), 100);
    EXPECT_THAT(Render(answer).value(), ::testing::Not(::testing::HasSubstr("cut short")));
  }
}

TEST(GeneratingEdges, AreFew) {
  const auto edges = [](const Relation& listed, Logic logic) {
    Model model;
    for (const std::vector<WorldId>& successors : listed)
      model.worlds.push_back({.successors = successors});
    return GeneratingEdges(ListedNeighbours(model, Direction::kForward), logic);
  };
  const Relation all(4, {0, 1, 2, 3});
  EXPECT_EQ(edges(all, Logic::kIKtTB4), Relation({{1}, {0, 2}, {1, 3}, {2}}));
  EXPECT_EQ(edges(all, Logic::kIKt4), Relation({{1}, {2}, {3}, {0}}));
  const Relation chain = {{0, 1, 2}, {1, 2}, {2}};
  EXPECT_EQ(edges(chain, Logic::kIKtT4), Relation({{1}, {2}, {}}));
  EXPECT_EQ(edges({{1, 2}, {2}, {2}}, Logic::kIKtD4), Relation({{1}, {2}, {2}}));
  const Relation fan = {{1, 2}, {1, 2}, {1, 2}};
  EXPECT_EQ(edges(fan, Logic::kIKt45), Relation({{1}, {2}, {1}}));
  EXPECT_EQ(edges(fan, Logic::kIKt5), Relation({{1, 2}, {2}, {1}}));
}

}  // namespace
}  // namespace nestor::test

#include "nestor/prover/render.h"

#include "absl/algorithm/container.h"
#include "absl/strings/str_cat.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/html_fragment.h"
#include "nestor/prover/logic/negative_translation.h"
#include "nestor/prover/reference/scope.h"
#include "nestor/prover/reference/search.h"
#include "nestor/prover/render/formats/formats.h"
#include "nestor/prover/render/html/html.h"
#include "nestor/prover/render/rocq/rocq.h"
#include "nestor/prover/render/wording.h"

namespace nestor {
namespace {

using absl::StrCat;
using render::Document;

// How much is shown, and how hard to look for a cut-free proof.
struct Bounds {
  uint64_t steps;
  uint64_t worlds;
  uint64_t formulas;
  uint64_t effort;
};

constexpr Bounds kBrief = {150, 16, 400, 300'000};
constexpr Bounds kFull = {50'000, 500, 50'000, 50'000'000};
// A model is worth seeing even if the problem is long.
constexpr Bounds kBriefModel = {.worlds = kBrief.worlds, .formulas = kFull.formulas};
constexpr uint64_t kMaxCells = 2'000'000;  // Formulas times sequents, or times worlds.
constexpr int kBriefLines = 100;
constexpr size_t kBriefBytes = 12000;
constexpr uint64_t kTraceWork = 200'000'000;
constexpr size_t kTraceNodes = 20'000;

std::string Counted(uint64_t count, const char* noun) {
  return StrCat(count, " ", noun, count == 1 ? "" : "s");
}

std::string Summary(const Evidence& evidence) {
  if (const Model* model = std::get_if<Model>(&evidence))
    return "counter-model has " + Counted(model->worlds.size(), "world");
  const Proof& proof = std::get<Proof>(evidence);
  return StrCat("proof has ", Counted(CountSteps(proof), "step"),
                proof.lemmas.empty() ? "" : " in " + Counted(proof.lemmas.size(), "lemma"));
}

// A relation under 4 or 5 is held in full, however few edges the model lists.
uint64_t RelationCells(const Answer& answer, uint64_t worlds) {
  uint64_t cells = 0;
  for (const auto& [modality, logic] :
       render::ModalitiesInUse(answer.problem, *answer.evidence, answer.logics()))
    cells += IsTransitive(logic) || IsEuclidean(logic) ? worlds * worlds : worlds;
  return cells;
}

bool Fits(const Answer& answer, const Bounds& bounds) {
  if (answer.problem.formulas.size() > bounds.formulas ||
      answer.problem.sequent.size() > bounds.worlds)
    return false;
  if (const Model* model = std::get_if<Model>(&*answer.evidence))
    return model->worlds.size() <= bounds.worlds &&
           model->worlds.size() * answer.problem.formulas.size() <= kMaxCells &&
           RelationCells(answer, model->worlds.size()) <= kMaxCells;
  return CountSteps(std::get<Proof>(*answer.evidence)) <= bounds.steps;
}

// With neither its trees nor its model.
Document OutlineOf(const Answer& answer, const Evidence& evidence, Convention convention) {
  return {.problem = answer.problem,
          .is_valid = answer.verdict == Verdict::kValid,
          .logics = render::ModalitiesInUse(answer.problem, evidence, answer.logics()),
          .convention = convention,
          .instances = InstancesUsed(answer)};
}

// Nothing if the sequents are too large.
std::optional<Document> DocumentOf(const Answer& answer, const Evidence& evidence,
                                   Convention convention) {
  Document document = OutlineOf(answer, evidence, convention);
  if (const Model* model = std::get_if<Model>(&evidence)) {
    document.SetModel(*model);
    return document;
  }
  const Proof& proof = std::get<Proof>(evidence);
  Budget budget = Budget().WithAllowance(kMaxCells);
  try {
    for (LemmaId id = 0; id < proof.lemmas.size(); ++id) {
      document.parts.push_back(
          {StrCat("Lemma ", id + 1), render::ViewDerivation(answer.problem, proof, id, budget)});
    }
    document.parts.push_back(
        {"Proof", render::ViewDerivation(answer.problem, proof, std::nullopt, budget)});
  } catch (const LimitReached&) {
    return std::nullopt;
  }
  return document;
}

// Nothing if the evidence is too large. A proof with many lemmas may have a short one with none, so
// it is the problem's size that decides whether to look for that.
absl::StatusOr<std::optional<Document>> ReadableDocument(const Answer& answer,
                                                         const RenderOptions& options,
                                                         const Bounds& bounds) {
  const uint64_t own_formulas = absl::c_count(Subformulas(answer.problem), true);
  if (answer.verdict == Verdict::kValid && !options.as_is && own_formulas <= bounds.formulas &&
      answer.problem.sequent.size() <= bounds.worlds) {
    NESTOR_ASSIGN_OR_RETURN(const Answer cut_free, PreferCutFree(answer, bounds.effort));
    if (cut_free.certificate != answer.certificate &&
        CountSteps(std::get<Proof>(*cut_free.evidence)) <= bounds.steps) {
      if (std::optional<Document> document =
              DocumentOf(answer, *cut_free.evidence, options.convention))
        return document;
    }
  }
  return Fits(answer, bounds) ? DocumentOf(answer, *answer.evidence, options.convention)
                              : std::nullopt;
}

Notation NotationOf(const RenderOptions& options) {
  return options.unicode ? Notation::kUnicode : Notation::kAscii;
}

absl::StatusOr<std::string> Write(const Document& document, const RenderOptions& options) {
  switch (options.format) {
    case Format::kLatex:
      return render::ToLatex(document, options.fragment);
    case Format::kDot:
      return render::ToDot(document);
    case Format::kSvg:
      return render::DotToSvg(render::ToDot(document));
    case Format::kHtml:
      return render::ToHtml(document);
    default:
      return StrCat(render::Wording(document, NotationOf(options)).Title(), "\n\n",
                    render::ToText(document, NotationOf(options), options.on_terminal));
  }
}

absl::StatusOr<Document> FullDocument(const Answer& answer, const RenderOptions& options) {
  if (!answer.evidence) return absl::InvalidArgumentError("an unknown answer has nothing to show");
  NESTOR_ASSIGN_OR_RETURN(std::optional<Document> document,
                          ReadableDocument(answer, options, kFull));
  if (document) return *std::move(document);
  return absl::ResourceExhaustedError(StrCat("too large to show: the ", Summary(*answer.evidence),
                                             ", over ",
                                             Counted(answer.problem.formulas.size(), "formula")));
}

}  // namespace

absl::StatusOr<std::string> Render(const Answer& answer, const RenderOptions& options) {
  if (options.format == Format::kRocq && answer.certificate)
    return render::ToRocq(*answer.certificate);
  NESTOR_ASSIGN_OR_RETURN(const Document document, FullDocument(answer, options));
  return Write(document, options);
}

absl::StatusOr<std::string> RenderHtmlFragment(const Answer& answer, const RenderOptions& options) {
  NESTOR_ASSIGN_OR_RETURN(const Document document, FullDocument(answer, options));
  return render::ToHtmlParts(document).body;
}

absl::StatusOr<std::string> RenderBriefly(const Answer& answer, const RenderOptions& options) {
  if (!answer.evidence) return answer.reason + "\n";
  NESTOR_ASSIGN_OR_RETURN(
      const std::optional<Document> document,
      ReadableDocument(answer, options, answer.verdict == Verdict::kValid ? kBrief : kBriefModel));
  const auto brief = [&](const Document& shown) {
    return render::ToBriefText(shown, NotationOf(options), options.on_terminal, [](auto& text) {
      return text.size() <= kBriefBytes && absl::c_count(text, '\n') <= kBriefLines;
    });
  };
  std::optional<std::string> text = document ? brief(*document) : std::nullopt;
  if (text) return *std::move(text);
  if (!InstancesUsed(answer).empty() && answer.problem.formulas.size() <= kFull.formulas)
    text = brief(OutlineOf(answer, *answer.evidence, options.convention));
  return StrCat(text.value_or(""), "The ", Summary(*answer.evidence),
                ". To see it, write the certificate with -o and use 'nestor show'.\n");
}

absl::StatusOr<std::string> RenderTrace(const Problem& asked, Logic logic,
                                        const RenderOptions& options) {
  if (options.format == Format::kLatex)
    return absl::InvalidArgumentError("a computation tree cannot be shown in LaTeX");
  if (options.format == Format::kRocq)
    return absl::InvalidArgumentError("a computation tree cannot be written for Rocq");
  NESTOR_RETURN_IF_ERROR(reference::CheckIsInThePaper(asked, logic, "a computation tree"));
  // The paper's algorithm knows only bi-relational models.
  const bool is_translated = asked.semantics == Semantics::kClassical;
  Problem problem = is_translated ? NegativeTranslation(asked) : asked;
  problem.semantics = Semantics::kBirelational;
  const absl::Status too_large = absl::ResourceExhaustedError(
      "the paper's computation tree for this problem is too large to show\nhint: 'nestor prove' "
      "decides it without the tree");
  Budget budget = Budget().WithAllowance(kTraceWork);
  reference::ComputationTree tree;
  try {
    tree = reference::Search(problem.formulas, problem.sequent, logic, {.literal = true}, budget);
  } catch (const LimitReached&) {
    return too_large;
  }
  if (tree.nodes.size() > kTraceNodes) return too_large;
  // The root's label is a verdict, and none is given unchecked.
  NESTOR_ASSIGN_OR_RETURN(const Answer answer, Prove(problem, {.logic = logic}));
  if (answer.verdict != (tree.proved() ? Verdict::kValid : Verdict::kInvalid)) {
    return absl::InternalError("the computation tree does not match the certified verdict");
  }
  return Write(
      {.problem = problem,
       .is_valid = tree.proved(),
       .logics = {{kUnnamed, logic}},
       .convention = options.convention,
       .parts = {{is_translated ? "Computation tree of the classical problem's negative translation"
                                : "Computation tree",
                  render::ViewComputation(problem, tree)}}},
      options);
}

}  // namespace nestor

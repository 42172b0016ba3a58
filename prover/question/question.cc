#include "nestor/prover/question/question.h"

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "nestor/prover/base/error.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/logic/frames.h"
#include "nestor/prover/logic/logic_names.h"
#include "nestor/prover/syntax/notations/conventions.h"

namespace nestor {
namespace {

std::vector<GlobalText> AssumptionsOf(const Request& request) {
  std::vector<GlobalText> all;
  all.reserve(request.globals.size() + request.axioms.size());
  for (const std::string& text : request.globals)
    all.push_back({.text = text, .origin = "--global", .convention = request.notation});
  for (const std::string& text : request.axioms) {
    all.push_back(
        {.text = text, .origin = "--axiom", .convention = request.notation, .is_axiom = true});
  }
  return all;
}

bool TriesEveryLogic(const Request& request) {
  return request.task == Task::kClassify || request.task == Task::kClassifyInCube;
}

absl::Status RefuseClashes(const Request& request, const LogicChoice& choice) {
  if (choice.semantics != Semantics::kConstructive) return absl::OkStatus();
  const std::string name = Excerpt(*request.logic);
  if (request.options.classical) {
    return {
        kBadUsage,
        name + " is constructive: leave out --classical, or choose a classical logic such as K"};
  }
  if (TriesEveryLogic(request))
    return {kBadUsage, "a classification is over the modal cube, and " + name + " is not in it"};
  return absl::OkStatus();
}

// A text's `classical;` or `constructive;` stands for that option. If the request has another, the
// reader will point at the word.
void AdoptStatedSemantics(const Entry& entry, Request& request) {
  if (!entry.stated_semantics ||
      SemanticsOf(request, ChoiceOf(request).value()) != Semantics::kBirelational)
    return;
  if (entry.stated_semantics == Semantics::kClassical)
    request.options.classical = !request.intuitionistic;
  if (entry.stated_semantics == Semantics::kConstructive && !request.logic)
    request.logic = NameIn(Semantics::kConstructive, Logic::kIKt);
}

absl::Status RefuseModalities(const Problem& problem, const Question& question) {
  const std::vector<bool> occurs = Subformulas(problem);
  bool is_modal = false;
  for (FormulaId id = 0; id < occurs.size(); ++id)
    is_modal |= occurs[id] && problem.formulas[id].IsModal();
  if (!is_modal && problem.sequent.size() == 1) return absl::OkStatus();
  const auto& [entry, request, choice, is_classical_by_file, refusal] = question;
  return Error{kUnusableInput, Place{entry.path, entry.line, entry.column},
               absl::StrCat("this problem has a ", is_modal ? "modality" : "nesting", ", and ",
                            absl::AsciiStrToUpper(Excerpt(*request.logic)), " has none: choose ",
                            request.options.classical ? "K" : "IKt", ", or another tense logic")}
      .ToStatus();
}

// A misspelt name would silently leave its modality without conditions. But one logic may serve
// many problems, so an unused name is in doubt only beside an unlisted one that is empty or starts
// alike.
void DoubtUnusedNames(const Problem& problem, const Logics& logics, std::vector<Note>& notes) {
  if (logics.named.empty()) return;
  NamedLogics unused = logics.named;
  std::string unlisted_initials;
  const Frames frames(problem, logics);
  for (const ModalityId modality : frames.in_use()) {
    const std::string& name = problem.formulas.ModalityName(modality);
    if (unused.erase(name) == 0) unlisted_initials += absl::ascii_tolower(name[0]);
  }
  for (const auto& [name, logic] : unused) {
    const std::string alike = {'\0', absl::ascii_tolower(name[0])};
    if (unlisted_initials.find_first_of(alike) == std::string::npos) continue;
    notes.push_back({"",
                     "the logic names the modality " + Quoted(name) + ", which the problem lacks",
                     "that entry is ignored",
                     "check the spelling, or leave the name out to reach all modalities"});
  }
}

void DoubtLogic(const Question& question, const Problem& problem, std::vector<Note>& notes) {
  const auto& [entry, request, choice, is_classical_by_file, refusal] = question;
  const Logics chosen = request.options.logics();
  if (const Logics stated = entry.implied_logic.value_or(chosen);
      DropsImpliedAxioms(question) ||
      (request.logic && entry.implies_classical && stated != chosen)) {
    Note note = {
        entry.path,
        absl::StrCat("the problem states the frames of ", NameIn(Semantics::kClassical, stated),
                     entry.implied_conditions.empty() ? "" : " with ", entry.implied_conditions),
        "classified without them", "to keep a condition, give its schema to --axiom"};
    if (!TriesEveryLogic(request)) {
      note.taken = "read with those of " + question.NameOfLogic(NameIn);
      note.remedy = "for its own, name no logic";
    }
    notes.push_back(std::move(note));
  }
  if (is_classical_by_file) {
    notes.push_back(
        {entry.path, entry.is_intohylo ? "InToHyLo is classical" : "a logic in TPTP is classical",
         "decided classically", "for the intuitionistic reading, add --intuitionistic"});
  }
  if (!request.logic) return;
  absl::c_move(DoubtLogicNames(*request.logic, request.options.classical),
               std::back_inserter(notes));
  DoubtUnusedNames(problem, OptionsFor(question, problem).logics(), notes);
}

}  // namespace

absl::StatusOr<LogicChoice> ChoiceOf(const Request& request) {
  if (!request.logic) return LogicChoice{request.options.logics()};
  return ParseLogicChoice(*request.logic);
}

Semantics SemanticsOf(const Request& request, const LogicChoice& choice) {
  return choice.semantics.value_or(request.options.classical ? Semantics::kClassical
                                                             : Semantics::kBirelational);
}

std::string Question::NameOfLogic(std::string (*name_in)(Semantics, const Logics&)) const {
  return choice.systems.empty() ? name_in(semantics(), request.options.logics()) : system();
}

absl::Status CheckSettings(const Request& request) {
  if (request.options.classical && request.intuitionistic)
    return {kBadUsage, "give --classical or --intuitionistic, not both"};
  if (request.task == Task::kClassifyInCube && request.options.engine == Engine::kReference)
    return {kBadUsage, "--engine reference is for the paper's logics, not for --cube"};
  const absl::StatusOr<LogicChoice> choice = ChoiceOf(request);
  NESTOR_RETURN_IF_ERROR(WithCode(kBadUsage, choice.status()));
  NESTOR_RETURN_IF_ERROR(RefuseClashes(request, *choice));
  for (const GlobalText& assumption : AssumptionsOf(request)) {
    Reading reading;
    Problem scratch = {.semantics = SemanticsOf(request, *choice)};
    NESTOR_RETURN_IF_ERROR(AddGlobal(assumption, reading, scratch));
  }
  return absl::OkStatus();
}

Question Pose(Entry entry, Request request) {
  ProveOptions& options = request.options;
  if (TriesEveryLogic(request)) request.logic.reset();
  if (entry.logic) request.logic = entry.logic_text;
  if (entry.text) AdoptStatedLogic({*entry.text, entry.path}, entry);
  if (entry.is_classical || entry.is_intuitionistic) {
    options.classical = entry.is_classical;
    request.intuitionistic = entry.is_intuitionistic;
  }
  AdoptStatedSemantics(entry, request);
  const LogicChoice choice = ChoiceOf(request).value();
  SetLogics(choice.logics, options);
  const bool names_ipc =
      NamesPropositionalLogic(request.logic.value_or("")) && choice.unless_classical.ok();
  const bool is_classical_by_file = entry.implies_classical && !options.classical &&
                                    !request.intuitionistic && !choice.semantics && !names_ipc;
  options.classical |= is_classical_by_file;
  absl::Status refusal = RefuseClashes(request, choice);
  if (!request.logic && !TriesEveryLogic(request)) {
    SetLogics(entry.implied_logic.value_or(options.logics()), options);
    refusal = entry.unknown_logic;
  }
  if (!options.classical)
    refusal.Update(entry.logic ? entry.unless_classical
                               : WithCode(kBadUsage, choice.unless_classical));
  absl::c_move(AssumptionsOf(request), std::back_inserter(entry.globals));
  request.notation = entry.convention.value_or(request.notation);
  return {std::move(entry), std::move(request), choice, is_classical_by_file, refusal};
}

bool DropsImpliedAxioms(const Question& question) {
  return !question.entry.implied_conditions.empty() &&
         (question.request.logic || TriesEveryLogic(question.request));
}

absl::StatusOr<Problem> Read(const Question& question, std::vector<Note>& notes) {
  const auto& [entry, request, choice, is_classical_by_file, refusal] = question;
  NESTOR_RETURN_IF_ERROR(refusal);
  Reading reading = {.convention = request.notation,
                     .notes = request.notes,
                     .semantics = question.semantics(),
                     .system = question.system(),
                     .replaces_logic = DropsImpliedAxioms(question)};
  if (!TriesEveryLogic(request)) reading.logic = request.options.logic;
  absl::StatusOr<Problem> problem = Load(entry, reading);
  if (problem.ok()) {
    AddNamedAxioms(choice, request.notation, *problem);
    DoubtLogic(question, *problem, reading.notes);
    if (std::optional<Note> note = DoubtSchemas(*problem)) reading.notes.push_back(*note);
  }
  notes.insert(notes.end(), reading.notes.begin(), reading.notes.end());
  if (!problem.ok()) return problem;
  // This is no doubt, so --strict-notes lets it pass.
  if (entry.is_intohylo) {
    notes.push_back({entry.path, "InToHyLo asks whether its formulas can all be true",
                     "'valid' means that they cannot (unsatisfiable), and 'invalid' that they can "
                     "(satisfiable)",
                     "to ask whether a formula is valid, leave out 'begin' and 'end'"});
  }
  if (NamesPropositionalLogic(request.logic.value_or("")))
    NESTOR_RETURN_IF_ERROR(RefuseModalities(*problem, question));
  if (request.strict_notes && !reading.notes.empty())
    return absl::Status(kUnusableInput, "the reading is in doubt, and --strict-notes refuses that");
  return problem;
}

ProveOptions OptionsFor(const Question& question, const Problem& problem) {
  ProveOptions options = question.request.options;
  SetLogics(LogicsByModality(options.logics(), problem.formulas, question.request.notation),
            options);
  return options;
}

void SetLogics(const Logics& logics, ProveOptions& options) {
  options.logic = logics.otherwise;
  options.named_logics = logics.named;
}

}  // namespace nestor

#include "nestor/prover/question/question.h"

#include <filesystem>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "nestor/prover/base/error.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/logic/frames.h"
#include "nestor/prover/syntax/notations/conventions.h"
#include "nestor/prover/syntax/notations/logic_specification.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::cli {
namespace {

absl::StatusOr<Entry> EntryFrom(const Arguments& arguments) {
  const std::vector<std::string>& operands = arguments.operands();
  if (const std::optional<std::string> path = arguments.Get("file")) {
    if (!operands.empty()) return absl::Status(kBadUsage, "give a problem or --file, not both");
    NESTOR_ASSIGN_OR_RETURN(const std::optional<uint32_t> instance,
                            arguments.PositiveInteger("instance"));
    return ReadEntry(*path, instance);
  }
  if (operands.empty()) return absl::Status(kBadUsage, "give a problem, or a file with --file");
  if (operands.size() == 1) return Entry{.text = operands[0]};
  return absl::Status(
      kBadUsage,
      absl::StrCat("expected one problem, but got ", operands.size(),
                   " arguments\nhint: the shell splits a problem unless it is in single quotes: '",
                   Excerpt(absl::StrJoin(operands, " ")), "'"));
}

absl::Status RefuseModalities(const Problem& problem, const Question& question) {
  const Entry& entry = question.entry;
  const std::vector<bool> occurs = Subformulas(problem);
  bool is_modal = false;
  for (FormulaId id = 0; id < occurs.size(); ++id)
    is_modal |= occurs[id] && problem.formulas[id].IsModal();
  if (!is_modal && problem.sequent.size() == 1) return absl::OkStatus();
  return {
      kUnusableInput,
      absl::StrCat(Source{"", entry.path, entry.line, entry.column}.PlaceOf(0),
                   ": this problem has a ", is_modal ? "modality" : "nesting", ", and ",
                   Excerpt(question.settings.logic_text), " has none: choose ",
                   question.settings.options.classical ? "K" : "IKt", ", or another tense logic")};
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

void DoubtStatedLogic(const Entry& entry, const Settings& settings, std::vector<Note>& notes) {
  const Logics chosen = settings.options.logics();
  if (settings.logic_source == LogicSource::kNamed && entry.implies_classical &&
      entry.implied_logic.value_or(chosen) != chosen) {
    notes.push_back(
        {entry.path,
         "the problem states the frames of " + LogicName(entry.implied_logic.value_or(chosen)),
         "read with those of " + LogicName(chosen), "for its own, name no logic"});
  }
  if (settings.is_classical_by_file) {
    notes.push_back(
        {entry.path, entry.is_intohylo ? "InToHyLo is classical" : "a logic in TPTP is classical",
         "decided classically", "for the intuitionistic reading, add --intuitionistic"});
  }
}

void DoubtLogicText(const Question& question, const Problem& problem, std::vector<Note>& notes) {
  const Settings& settings = question.settings;
  for (const std::string& dropped : settings.dropped_logics) {
    notes.push_back(
        {"", "--logic is given more than once", Quoted(dropped) + " is left out",
         "join the conditions of one logic with commas, and modalities with semicolons"});
  }
  absl::c_move(DoubtLogicNames(settings.logic_text, settings.options.classical),
               std::back_inserter(notes));
  DoubtUnusedNames(problem, OptionsFor(question, problem).logics(), notes);
}

// A slip is reported at once, and not for each problem of a batch.
absl::StatusOr<std::vector<GlobalText>> GlobalsFrom(const Arguments& arguments,
                                                    Convention convention) {
  std::vector<GlobalText> globals;
  for (const std::string& text : arguments.GetAll("global")) {
    globals.push_back({.text = text, .origin = "--global", .convention = convention});
    Reading reading;
    Problem scratch;
    NESTOR_RETURN_IF_ERROR(AddGlobal(globals.back(), reading, scratch));
  }
  return globals;
}

}  // namespace

absl::StatusOr<Settings> SettingsFrom(const Arguments& arguments) {
  const absl::StatusOr<ProveOptions> options = ProveOptionsFrom(arguments);
  NESTOR_RETURN_IF_ERROR(WithCode(kBadUsage, options.status()));
  const absl::StatusOr<Convention> convention = ConventionFrom(arguments);
  NESTOR_RETURN_IF_ERROR(WithCode(kBadUsage, convention.status()));
  NESTOR_ASSIGN_OR_RETURN(std::vector<GlobalText> globals, GlobalsFrom(arguments, *convention));
  const std::string logic_text = arguments.Get("logic").value_or("");
  std::vector<std::string> dropped_logics = arguments.GetAll("logic");
  std::erase(dropped_logics, logic_text);
  return Settings{
      .options = *options,
      .logic_source = arguments.Has("logic") ? LogicSource::kNamed : LogicSource::kDefault,
      .logic_text = logic_text,
      .dropped_logics = std::move(dropped_logics),
      .convention = *convention,
      .notes_are_errors = arguments.Has("strict-notes"),
      .is_intuitionistic = arguments.Has("intuitionistic"),
      .globals = std::move(globals)};
}

Question Pose(Entry entry, Settings settings) {
  if (entry.text) AdoptStatedLogic({*entry.text, entry.path}, entry);
  if (entry.is_classical || entry.is_intuitionistic) {
    settings.options.classical = entry.is_classical;
    settings.is_intuitionistic = entry.is_intuitionistic;
  }
  if (entry.logic) {
    SetLogics(*entry.logic, settings.options);
    settings.logic_source = LogicSource::kNamed;
    settings.logic_text = entry.logic_text;
    settings.dropped_logics.clear();
  }
  settings.is_intuitionistic |= NamesPropositionalLogic(settings.logic_text);
  settings.is_classical_by_file =
      entry.implies_classical && !settings.options.classical && !settings.is_intuitionistic;
  settings.options.classical |= settings.is_classical_by_file;
  absl::Status refusal;
  if (settings.logic_source == LogicSource::kDefault) {
    SetLogics(entry.implied_logic.value_or(settings.options.logics()), settings.options);
    refusal = entry.unknown_logic;
  }
  if (!settings.options.classical) refusal.Update(entry.unless_classical);
  settings.convention = entry.convention.value_or(settings.convention);
  entry.globals.insert(entry.globals.end(), settings.globals.begin(), settings.globals.end());
  return {std::move(entry), std::move(settings), refusal};
}

absl::StatusOr<Problem> Read(const Question& question, std::vector<Note>& notes) {
  const auto& [entry, settings, refusal] = question;
  NESTOR_RETURN_IF_ERROR(refusal);
  Reading reading = {.convention = settings.convention, .is_classical = settings.options.classical};
  if (settings.logic_source != LogicSource::kEveryLogic) reading.logic = settings.options.logic;
  absl::StatusOr<Problem> problem = Load(entry, reading);
  if (problem.ok()) DoubtStatedLogic(entry, settings, reading.notes);
  if (problem.ok() && settings.logic_source == LogicSource::kNamed)
    DoubtLogicText(question, *problem, reading.notes);
  if (std::optional<Note> note = problem.ok() ? DoubtSchemas(*problem) : std::nullopt)
    reading.notes.push_back(*std::move(note));
  notes.insert(notes.end(), reading.notes.begin(), reading.notes.end());
  if (!problem.ok()) return problem;
  // This is no doubt, so --strict-notes lets it pass.
  if (entry.is_intohylo) {
    notes.push_back({entry.path, "InToHyLo asks whether its formulas can all be true",
                     "'valid' means that they cannot (unsatisfiable), and 'invalid' that they can "
                     "(satisfiable)",
                     "to ask whether a formula is valid, leave out 'begin' and 'end'"});
  }
  if (NamesPropositionalLogic(settings.logic_text))
    NESTOR_RETURN_IF_ERROR(RefuseModalities(*problem, question));
  if (settings.notes_are_errors && !reading.notes.empty())
    return absl::Status(kUnusableInput, "the reading is in doubt, and --strict-notes refuses that");
  return problem;
}

ProveOptions OptionsFor(const Question& question, const Problem& problem) {
  ProveOptions options = question.settings.options;
  SetLogics(LogicsByModality(options.logics(), problem.formulas, question.settings.convention),
            options);
  return options;
}

absl::StatusOr<Input> InputFrom(const Arguments& arguments, const Settings& settings) {
  NESTOR_ASSIGN_OR_RETURN(Entry entry, EntryFrom(arguments));
  const Question question = Pose(std::move(entry), settings);
  std::vector<Note> notes;
  absl::StatusOr<Problem> problem = Read(question, notes);
  for (const Note& note : notes) PrintError("note: " + Excerpt(note.Text(), SIZE_MAX));
  if (problem.ok()) {
    const bool has_conjecture =
        absl::c_any_of(problem->sequent, [](const Component& c) { return !c.outputs.empty(); });
    const ProveOptions options = OptionsFor(question, *problem);
    return Input{*std::move(problem), options, std::move(notes), has_conjecture};
  }
  if (std::error_code ignored;
      arguments.Has("file") || !std::filesystem::exists(arguments.operands()[0], ignored))
    return problem.status();
  return absl::Status(problem.status().code(), absl::StrCat(problem.status().message(),
                                                            "\nhint: to read a file, write --file ",
                                                            arguments.operands()[0]));
}

}  // namespace nestor::cli

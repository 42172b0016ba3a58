#pragma once

#include <vector>

#include "nestor/prover/cli/command.h"
#include "nestor/prover/prove.h"
#include "nestor/prover/syntax/files/collection.h"

// The one way, for all commands, from arguments and entries to a problem, its options and its
// notes.
namespace nestor::cli {

enum class LogicSource : uint8_t {
  kDefault,     // Nothing names a logic.
  kNamed,       // The command line does, or the entry.
  kEveryLogic,  // The command tries them all.
};

// How to read a problem, and how to decide it.
struct Settings {
  ProveOptions options;
  LogicSource logic_source = LogicSource::kDefault;
  std::string logic_text;
  std::vector<std::string> dropped_logics;  // Those that a later --logic replaced.
  Convention convention = Convention::kStandard;
  bool notes_are_errors = false;
  bool is_intuitionistic = false;     // Even if the file states a classical logic.
  bool is_classical_by_file = false;  // The user did not ask for that.
  std::vector<GlobalText> globals;
};

absl::StatusOr<Settings> SettingsFrom(const Arguments& arguments);

struct Question {
  Entry entry;
  Settings settings;
  absl::Status refusal;  // Why it cannot be asked with this command line.
};

// What a list states for an entry outranks `settings`, and these outrank an LWB family's title and
// the logic of a TPTP file. Global assumptions add up.
Question Pose(Entry entry, Settings settings);

// Appends to `notes`, even if it fails.
absl::StatusOr<Problem> Read(const Question& question, std::vector<Note>& notes);

// The question's options, with a logic for each modality of its problem.
ProveOptions OptionsFor(const Question& question, const Problem& problem);

struct Input {
  Problem problem;
  ProveOptions options;
  std::vector<Note> notes;
  bool has_conjecture = true;
};

// Poses and reads the problem given as the operand or by --file, and prints its notes.
absl::StatusOr<Input> InputFrom(const Arguments& arguments, const Settings& settings);

}  // namespace nestor::cli

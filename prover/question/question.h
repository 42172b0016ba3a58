#pragma once

#include <vector>

#include "nestor/prover/request.h"
#include "nestor/prover/syntax/files/collection.h"
#include "nestor/prover/syntax/notations/logic_specification.h"

// What a problem means: where its logic, notation and assumptions come from, and what is in doubt.
namespace nestor {

// What the request itself names.
absl::StatusOr<LogicChoice> ChoiceOf(const Request& request);
Semantics SemanticsOf(const Request& request, const LogicChoice& choice);

// Fails for a slip in a request's logic or assumptions, whatever its problem. A batch thus reports
// it once. A classical name passes, since the problem may turn out to be classical.
absl::Status CheckSettings(const Request& request);

struct Question {
  Semantics semantics() const { return SemanticsOf(request, choice); }
  std::string system() const { return choice.NameWithAxioms(semantics()); }  // As in Reply.

  // The system, or else the conditions as `name_in` words them.
  std::string NameOfLogic(std::string (*name_in)(Semantics, const Logics&)) const;

  Entry entry;
  Request request;                    // With what the entry states, and its logic in `options`.
  LogicChoice choice;                 // What `request.logic` says.
  bool is_classical_by_file = false;  // The user did not ask for that.
  absl::Status refusal;               // Why it cannot be asked with this request.
};

// What a list states for an entry outranks the request, and that outranks an LWB family's title and
// the logic of a TPTP file. A text that states its semantics must agree with both. Global
// assumptions and axioms add up. The request has passed CheckSettings.
Question Pose(Entry entry, Request request);

// Whether the entry's own logic has axioms that are left out, since another logic is asked about.
bool DropsImpliedAxioms(const Question& question);

// Appends to `notes`, even if it fails.
absl::StatusOr<Problem> Read(const Question& question, std::vector<Note>& notes);

// The question's options, with a logic for each modality of its problem.
ProveOptions OptionsFor(const Question& question, const Problem& problem);

void SetLogics(const Logics& logics, ProveOptions& options);

}  // namespace nestor

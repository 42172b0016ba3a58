#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "nestor/prover/logic/sequent.h"
#include "nestor/prover/syntax/reading.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// Reads a ground TPTP problem as the sequent `axioms |- conjunction of the conjectures`. In
// non-classical TPTP, the axioms are global and the hypotheses local. The problem gets the
// schemas of the logic specification.
// An included file is looked for beside the including one, then in the folder $TPTP.
absl::StatusOr<Problem> ParseTptp(const Source& source, Reading& reading);

// The logic that the text states. Formulas are passed over, and errors left to ParseTptp.
std::optional<Logics> TptpLogics(const Source& source);

// The names in that logic that stand for axioms, such as "$density, $no_beginning".
std::string TptpConditionsWithAxioms(const Source& source);

// Fails at the first include. A text that passes makes neither of those two open a file.
absl::Status RefuseIncludes(const Source& source);

// Whether `text` starts as only TPTP does.
bool LooksLikeTptp(std::string_view text);

}  // namespace nestor

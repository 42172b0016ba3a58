#pragma once

#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/status/statusor.h"
#include "nestor/prover/syntax/native/formula_parser.h"

namespace nestor {

// Reads what proof assistants write around formulas: the head of a statement, and the names in a
// goal. Atoms need no declaration here, so only the hypotheses remain of it.
class BinderParser {
 public:
  BinderParser(TokenStream& tokens, Convention convention, FormulaParser& formulas);

  // Reads any `Lemma x (A : Prop) (h : A) : forall B,` that starts the text. Returns whether there
  // was one.
  absl::StatusOr<bool> ParseHead(std::vector<FormulaId>& hypotheses);

  enum class Names : uint8_t {
    kNone,
    kHypothesis,   // Such as `h :`.
    kDeclaration,  // Such as `p q : Prop`.
  };

  // What starts at the current token, among the inputs of a sequent.
  Names NamesAhead();
  // Steps over them, up to a hypothesis's formula.
  absl::Status SkipNames(Names names);

 private:
  bool AtKeyword() const;
  bool AtForall() const;
  absl::Status ParseBinders(std::vector<FormulaId>& hypotheses);
  absl::Status ParseNamesAndType(std::vector<FormulaId>& hypotheses);
  absl::Status Skip(Symbol symbol, const std::string& what);

  TokenStream& tokens_;
  Convention convention_;
  FormulaParser& formulas_;
  absl::flat_hash_set<std::string> bound_;
  size_t nameless_until_;  // No names start before this offset, so no list is searched twice.
};

}  // namespace nestor

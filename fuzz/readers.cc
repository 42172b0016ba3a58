#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "nestor/checker/check.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/syntax/files/intohylo.h"
#include "nestor/prover/syntax/files/lwb.h"
#include "nestor/prover/syntax/files/problem_list.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/text/unicode.h"
#include "nestor/prover/syntax/tptp/tptp.h"
#include "support/process.h"
#include "targets.h"

namespace nestor::fuzz {
namespace {

// The checker gets past the claim, and only then finds that this proof has no steps.
bool ClaimMatches(const Problem& problem, const std::string& claim) {
  proto::Certificate certificate;
  BuildCertificate(problem, Logic::kIKt, Proof{}, certificate);
  return absl::StartsWith(checker::Check(certificate, {.claim = claim}).status().message(),
                          "a branch is still open");
}

void RequireClear(const absl::Status& error) {
  Require(absl::IsInvalidArgument(error), "bad input is reported as " + error.ToString());
  const absl::string_view place = error.message().substr(0, error.message().find(": "));
  Require(absl::StrContains(place, "input"), "no file is named in " + error.ToString());
  for (const absl::string_view line : absl::StrSplit(error.message(), '\n'))
    Require(IsAtomName(std::string(line)), "a message is not printable: " + error.ToString());
}

// Both parsers must read back what the printer makes of a problem.
void RoundTrip(const absl::StatusOr<Problem>& problem) {
  if (!problem.ok()) return RequireClear(problem.status());
  const std::string ascii = ToString(*problem);
  Require(ClaimMatches(*problem, ascii), "the checker misreads " + ascii);
  for (const std::string& text :
       {ascii, Printer(problem->formulas, Notation::kUnicode).PrintProblem(*problem)}) {
    absl::StatusOr<Problem> again = ParseProblem(text);
    if (again.ok() && text != ascii) again->semantics = problem->semantics;  // It is not printed.
    Require(again.ok() && ClaimMatches(*again, ascii), "the prover misreads " + text);
  }
}

// Reads a file as `nestor batch` does, if it is of the target's sort.
void ReadProblems(const std::string& name, const std::string& bytes,
                  bool (*is_wanted)(const Source&)) {
  static const test::TempDir folder;
  static const std::string axioms =
      folder.Write("input.ax", "fof(a, axiom, p => q). cnf(b, axiom, p | ~r).");
  const std::string text = DecodeText(bytes, name).value_or("");
  // With a slash, an `include` could name a file outside the folder.
  if (absl::StrContains(text, "include") && absl::StrContains(text, '/')) return;
  if (!is_wanted({text, name})) return;
  const std::vector<Entry> entries = Collect(folder.Write(name, bytes)).value();
  for (const Entry& entry : entries) RoundTrip(Load(entry));
}

}  // namespace

void Native(const std::string& input) {
  const absl::StatusOr<std::string> text = DecodeText(input, "input");
  RoundTrip(text.ok() ? ParseProblem({*text, "input"}) : text.status());
}

void Tptp(const std::string& input) {
  ReadProblems("input", input, [](const Source& source) {
    return source.text.starts_with('%') || LooksLikeTptp(source.text);
  });
}

void List(const std::string& input) {
  for (const char* name : {"input", "input.csv", "input.tsv"})
    ReadProblems(name, input, LooksLikeList);
}

// And InToHyLo, which also has its formulas between `begin` and `end`.
void Lwb(const std::string& input) {
  ReadProblems("input", input, [](const Source& source) {
    return LooksLikeLwb(source.text) || LooksLikeInToHyLo(source);
  });
}

// A claim must not be one problem for the checker and another for the prover.
void Claim(const std::string& input) {
  static const Problem fixed =
      ParseProblem("[]p, true |- q <-> ~r, (F)[ <P>r |- (P)[ |- s | p ] ]").value();
  const bool is_fixed = ClaimMatches(fixed, input);
  const absl::StatusOr<Problem> read = ParseProblem(input);
  if (!read.ok()) return;
  Require(!is_fixed || ClaimMatches(fixed, ToString(*read)), "the parsers differ");
  proto::Certificate certificate;
  BuildCertificate(*read, Logic::kIKt, Proof{}, certificate);
  const absl::Status status = checker::Check(certificate, {.claim = input}).status();
  Require(!absl::StartsWith(status.message(), "the claim is not") &&
              !absl::StartsWith(status.message(), "the certificate is about"),
          status.ToString());
}

}  // namespace nestor::fuzz

#include "targets.h"

#include <google/protobuf/stubs/logging.h>

#include <cstdio>
#include <cstdlib>
#include <map>

#include "absl/strings/match.h"
#include "nestor/checker/check.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/render.h"
#include "nestor/prover/syntax/lwb.h"
#include "nestor/prover/syntax/parser.h"
#include "nestor/prover/syntax/printer.h"
#include "nestor/prover/syntax/problem_list.h"
#include "nestor/prover/syntax/tptp.h"
#include "nestor/prover/testing/random_problem.h"
#include "support/alteration.h"
#include "support/oracle.h"

namespace nestor::fuzz {
namespace {

constexpr double kSeconds = 0.5;

void Require(bool condition, const std::string& fault) {
  if (condition) return;
  std::fprintf(stderr, "fault: %s\n", fault.c_str());
  std::abort();
}

// The checker gets past the claim, and only then finds that this proof has no steps.
bool ClaimMatches(const Problem& problem, const std::string& claim) {
  proto::Certificate certificate;
  BuildCertificate(problem, Logic::kIKt, Proof{}, certificate);
  return absl::StartsWith(checker::Check(certificate, {.claim = claim}).status().message(),
                          "a branch is still open");
}

// Both parsers must read back what the printer makes of a problem.
void RoundTrip(const absl::StatusOr<Problem>& problem) {
  if (!problem.ok())
    return Require(absl::IsInvalidArgument(problem.status()), "bad input is not reported as such");
  const std::string text = ToString(*problem);
  Require(ClaimMatches(*problem, text), "the checker misreads " + text);
  const absl::StatusOr<Problem> again = ParseProblem(text);
  Require(again.ok() && ClaimMatches(*again, text), "the prover misreads " + text);
}

void Native(const std::string& input) {
  if (const absl::StatusOr<std::string> text = DecodeText(input, "input"); text.ok())
    RoundTrip(ParseProblem(*text));
}

// With `include`, an input could name any file.
void Tptp(const std::string& input) {
  if (!absl::StrContains(input, "include")) RoundTrip(ParseTptp({input, "input"}));
}

void List(const std::string& input) {
  const Source source = {input, "input"};
  if (!LooksLikeList(source)) return;
  for (const Entry& entry : ListEntries(source, "input").value_or(std::vector<Entry>())) {
    if (entry.error.ok())
      RoundTrip(ParseProblem({*entry.text, entry.path, entry.line, entry.column}));
  }
}

void Lwb(const std::string& input) {
  for (const auto& [number, formula] : SplitLwb({input, "input"}).value_or(LwbFamily{}).instances)
    RoundTrip(ParseProblem(formula));
}

// A claim that matches a problem for the checker must be that problem for the prover.
void Claim(const std::string& input) {
  static const Problem fixed =
      ParseProblem("[]p, true |- q <-> ~r, (F)[ <P>r |- (P)[ |- s | p ] ]").value();
  const absl::StatusOr<Problem> read = ParseProblem(input);
  if (ClaimMatches(fixed, input) && read.ok())
    Require(ClaimMatches(fixed, ToString(*read)), "the parsers differ");
  if (read.ok()) ClaimMatches(*read, input);
}

template <checker::Encoding kEncoding>
void Bytes(const std::string& input) {
  const absl::StatusOr<proto::Certificate> certificate = checker::Decode(input, kEncoding);
  Require(!certificate.ok() || test::IsRejectedOrTrue(*certificate),
          "a false certificate is accepted");
}

// The first three bytes pick a problem and its certificate, and the rest make the alterations.
void Altered(const std::string& input) {
  size_t used = 0;
  const auto below = [&](uint32_t bound) {
    return used < input.size() ? static_cast<uint8_t>(input[used++]) % bound : 0;
  };
  testing::RandomProblems random(below(256));
  const uint32_t way = below(12);
  const ProveOptions options = {
      .logic = kAllLogics[way % 6], .cut_free = way >= 6, .limits = {.seconds = kSeconds}};
  const Answer answer = Prove(random.Any(1 + below(12)), options).value();
  if (!answer.certificate) return;
  proto::Certificate certificate = *answer.certificate;
  for (int changes = 0; used < input.size() && changes < 12; ++changes) {
    test::Alter(certificate, below);
    Require(test::IsRejectedOrTrue(certificate),
            "a false certificate is accepted: " + certificate.DebugString());
  }
  if (const absl::StatusOr<Answer> accepted = AnswerOf(certificate); accepted.ok()) {
    Require(Render(*accepted, {.as_is = true}).ok(), "an accepted certificate cannot be shown");
  }
}

// The first byte picks the options, and the rest is the problem.
void ProveThenCheck(const std::string& input) {
  const absl::StatusOr<Problem> problem = ParseProblem(input.empty() ? input : input.substr(1));
  if (!problem.ok()) return;
  const auto way = static_cast<uint8_t>(input[0]);
  const ProveOptions options = {.logic = kAllLogics[way % 6],
                                .engine = way / 6 % 4 == 1 ? Engine::kReference : Engine::kFast,
                                .cut_free = way / 6 % 4 == 2,
                                .classical = way / 6 % 4 == 3,
                                .limits = {.seconds = kSeconds}};
  const absl::StatusOr<Answer> answer = Prove(*problem, options);
  Require(answer.ok(), answer.status().ToString());
  Require(RenderBriefly(*answer).ok(), "the answer cannot be shown");
}

}  // namespace

Target FindTarget(const std::string& name) {
  google::protobuf::SetLogHandler(nullptr);
  const std::map<std::string, Target> targets = {{"native", Native},
                                                 {"tptp", Tptp},
                                                 {"list", List},
                                                 {"lwb", Lwb},
                                                 {"claim", Claim},
                                                 {"binary", Bytes<checker::Encoding::kBinary>},
                                                 {"text", Bytes<checker::Encoding::kText>},
                                                 {"json", Bytes<checker::Encoding::kJson>},
                                                 {"altered", Altered},
                                                 {"prove", ProveThenCheck}};
  const auto found = targets.find(name);
  return found == targets.end() ? nullptr : found->second;
}

}  // namespace nestor::fuzz

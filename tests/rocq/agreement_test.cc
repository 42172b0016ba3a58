// The two checkers must give the same answer on every file. NESTOR_AGREEMENT_ROUNDS=N runs each
// test with N times as many certificates.
#include <climits>
#include <cstdlib>
#include <map>
#include <random>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_split.h"
#include "nestor/checker/check.h"
#include "nestor/checker/decode.h"
#include "nestor/prover/certify/certificate.h"
#include "nestor/prover/testing/random_model.h"
#include "nestor/prover/testing/random_problem.h"
#include "rocq/verify.h"
#include "support/alteration.h"
#include "support/forger.h"
#include "support/vocabularies.h"

namespace nestor::test {
namespace {

// The reason for a rejection is worded differently.
std::string ExpectedLine(const std::string& bytes) {
  const absl::StatusOr<proto::Certificate> certificate =
      checker::Decode(bytes, checker::Encoding::kBinary);
  if (absl::IsInvalidArgument(certificate.status())) return "damaged";
  if (!certificate.ok()) return "rejected";
  const absl::StatusOr<checker::Verified> verified = checker::Check(*certificate);
  return verified.ok() ? "verified: " + verified->summary : "rejected";
}

class Agreement : public ::testing::Test {
 protected:
  static int Count(int usual) {
    const char* const text = std::getenv("NESTOR_AGREEMENT_ROUNDS");
    int rounds = 1;
    return text != nullptr && absl::SimpleAtoi(text, &rounds) ? usual * rounds : usual;
  }

  void TearDown() override {
    Flush();
    for (const auto& [kind, count] : seen_) std::cout << kind << ": " << count << "\n";
    EXPECT_GT(seen_["verified"], 0);
  }

  void Compare(std::string bytes) {
    batch_.push_back(std::move(bytes));
    if (batch_.size() == kBatchSize) Flush();
  }

  void CompareAlterations(const proto::Certificate& certificate, int count) {
    for (int i = 0; i < count; ++i) {
      proto::Certificate altered = certificate;
      for (int changes = 0; changes <= i % 3; ++changes)
        Alter(altered, [this](uint32_t bound) { return random_.Below(bound); });
      Compare(altered.SerializeAsString());
    }
  }

  // Over all semantics and logics, two modalities and global assumptions.
  testing::RandomProblems Questions(int axioms) {
    return testing::RandomProblems(random_.Below(INT_MAX),
                                   InSomeSemantics(random_.Below(INT_MAX), axioms));
  }

  // Unknown if the search is long.
  Answer AnyAnswer(int size) {
    testing::RandomProblems questions = Questions(0);
    const Logics logics = questions.AnyLogics();
    const ModelSize model_size =
        random_.Below(2) == 0 ? ModelSize::kAsFound : ProveOptions().model_size;
    return DecideWithin(
        2, questions.Any(size),
        {.logic = logics.otherwise, .model_size = model_size, .named_logics = logics.named});
  }

  testing::RandomProblems random_{14, {.modalities = 2, .globals = 1}};

 private:
  static constexpr size_t kBatchSize = 1000;

  void Flush() {
    // The first is there so that each line names its file.
    std::vector<std::string> paths = {folder_.Path("missing.pb")};
    for (const std::string& bytes : batch_)
      paths.push_back(folder_.Write(absl::StrCat(paths.size(), ".pb"), bytes));
    const Outcome outcome = NestorVerify(paths);
    ASSERT_EQ(outcome.exit_code, 2) << outcome.err;
    std::map<std::string, std::string> lines;
    for (const absl::string_view line : absl::StrSplit(outcome.out, '\n', absl::SkipEmpty())) {
      const std::pair<std::string, std::string> parts =
          absl::StrSplit(line, absl::MaxSplits(": ", 1));
      lines[parts.first] = absl::StartsWith(parts.second, "rejected: ") ? "rejected" : parts.second;
    }
    for (size_t i = 0; i < batch_.size(); ++i) {
      const std::string& line = lines.try_emplace(paths[i + 1], "damaged").first->second;
      ASSERT_EQ(line, ExpectedLine(batch_[i])) << ::testing::PrintToString(batch_[i]);
      ++seen_[line.substr(0, line.find(':'))];
    }
    batch_.clear();
  }

  TempDir folder_;
  std::vector<std::string> batch_;
  std::map<std::string, int> seen_;
};

TEST_F(Agreement, OnAlteredExamples) {
  for (const std::string& path : ExampleCertificates())
    CompareAlterations(checker::ReadCertificate(path).value(), Count(60));
  for (const char* name : kHandwritten) CompareAlterations(Handwritten(name), Count(200));
}

TEST_F(Agreement, OnAlteredAnswers) {
  for (int i = 0; i < Count(200); ++i) {
    const Answer found = AnyAnswer(14);
    if (!found.evidence) continue;
    const Answer answer = i % 2 == 0 ? found : PreferCutFree(found, 100'000).value();
    Compare(answer.certificate->SerializeAsString());
    CompareAlterations(*answer.certificate, 20);
  }
}

TEST_F(Agreement, OnForgeries) {
  for (int i = 0; i < Count(1000); ++i) {
    testing::RandomProblems questions = Questions(1);
    const Logics logics = questions.AnyLogics();
    const proto::Certificate forged = Forge(questions.Any(6), logics, i);
    Compare(forged.SerializeAsString());
    if (!forged.setting().axioms().empty() && checker::Check(forged).ok())
      CompareAlterations(forged, 10);
  }
}

// The model is one of another logic, with any interpretation, so each condition fails now and then.
TEST_F(Agreement, OnRandomModels) {
  for (int i = 0; i < Count(2000); ++i) {
    testing::RandomProblems questions = Questions(1);
    const Problem problem = questions.Any(4);
    const Logics logics = questions.AnyLogics();
    std::optional<Model> model =
        testing::RandomModelFor(problem, i % 2 == 0 ? logics : random_.AnyLogics(), 1 + i % 5, i);
    if (!model) continue;
    model->interpretation.resize(problem.sequent.size());
    for (WorldId& world : model->interpretation) world = random_.Below(model->worlds.size());
    proto::Certificate certificate;
    BuildCertificate(problem, logics, *model, certificate);
    Compare(certificate.SerializeAsString());
    if (certificate.version() > 2 && checker::Check(certificate).ok())
      CompareAlterations(certificate, 5);
  }
}

TEST_F(Agreement, OnChangedBytes) {
  std::vector<std::string> files;
  for (const std::string& path : ExampleCertificates())
    files.push_back(checker::ReadCertificate(path).value().SerializeAsString());
  for (int i = 0; i < Count(3000); ++i) {
    std::string bytes = files[random_.Below(files.size())];
    const std::string& other = files[random_.Below(files.size())];
    const size_t place = random_.Below(bytes.size());
    const auto byte = static_cast<char>(random_.Below(i % 2 == 0 ? 64 : 256));
    const std::array<std::string, 5> changed = {
        bytes.substr(0, place), std::string(bytes).replace(place, 1, 1, byte),
        std::string(bytes).insert(place, 1, byte),
        bytes + other.substr(random_.Below(other.size())),
        bytes + std::string(1 + random_.Below(2), byte) + static_cast<char>(byte + 1)};
    Compare(changed[random_.Below(changed.size())]);
  }
}

TEST_F(Agreement, OnHowNamesArePrinted) {
  for (const char* name :
       {"p'", "_p", "1", "F", "true", "a b", "a\"\\", "φ₁", "→", "a\u200Bb", "א", "𝔸", "x-"}) {
    Problem problem;
    const FormulaId box = problem.formulas.Box(Backward(problem.formulas.Modality(name)),
                                               problem.formulas.Atom(name));
    problem.sequent = SequentOf(problem.formulas.Or(box, problem.formulas.Box({}, kBottom)));
    Compare(
        Decide(problem, {.named_logics = {{name, Logic::kIKtD}}}).certificate->SerializeAsString());
  }
  for (int length = 495; length < 505; ++length)
    Compare(Decide(Parse(std::string(length, 'a') + "φψ")).certificate->SerializeAsString());
}

}  // namespace
}  // namespace nestor::test

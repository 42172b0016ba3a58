// The programs of the first release as a script sees them: commands, flags, exit codes, the parts
// of the output that it would read, and a folder of results. Add to this file, but change nothing.

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "gmock/gmock.h"
#include "support/process.h"

namespace nestor {
namespace {

namespace fs = std::filesystem;
using test::Outcome;
using test::ReadFile;
using testing::AllOf;
using testing::HasSubstr;
using testing::MatchesRegex;
using testing::Not;
using testing::StartsWith;

// It wrote this with `batch --out results list.csv`, then with `--format jsonl --shard 1/2` too.
constexpr char kFrozen[] = NESTOR_SOURCE_DIR "/tests/release/frozen/first";

constexpr char kColumns[] =
    "name\tlogic\texpected\tverdict\tstatus\tsearch_seconds\tcheck_seconds\tsteps\tworlds\t"
    "certificate\tmessage\tkey";

class ReleasedPrograms : public testing::Test {
 protected:
  struct Use {
    std::string script;
    int exit_code;
    testing::Matcher<std::string> out = "";
  };

  ReleasedPrograms() {
    fs::copy(kFrozen, dir_.path(), fs::copy_options::recursive);
    fs::create_directory_symlink(NESTOR_SOURCE_DIR "/certificates", dir_.Path("kept"));
    dir_.Write("problem", "p -> p\n");
    dir_.Write("mp.p", "fof(a, axiom, p). fof(b, axiom, p => q). fof(c, conjecture, q).\n");
    dir_.Write("family", "benchmark formulas k_x_p.txt\nbegin\n1: p0\n2: p0 -> p0\nend\n");
  }

  Outcome Run(const std::string& script) const {
    return test::RunProgram({"sh", "-c",
                             R"(cd "$0" && export PATH="$1:$PATH" LC_ALL=C && )" + script,
                             dir_.path(), NESTOR_BIN_DIR});
  }

  void Expect(const std::vector<Use>& uses) const {
    for (const auto& [script, exit_code, out] : uses) {
      const Outcome outcome = Run(script);
      EXPECT_EQ(outcome.exit_code, exit_code) << script << "\n" << outcome.err;
      EXPECT_THAT(outcome.out, out) << script;
      EXPECT_TRUE(exit_code != 2 || !outcome.err.empty()) << script << " gives no reason";
    }
  }

  const test::TempDir dir_;
};

TEST_F(ReleasedPrograms, HelpAndVersion) {
  for (const std::string program : {"nestor", "nestor-check", "nestor prove", "nestor show",
                                    "nestor trace", "nestor classify", "nestor batch"}) {
    const auto usage = StartsWith("Usage: " + program + " ");
    Expect({{program + " --help", 0, usage},
            {program + " -h", 0, usage},
            {program, 2},
            {program + " --nonsense", 2}});
  }
  const std::string version = R"( [0-9.]+ \(certificate format [0-9]+\).)";
  Expect({{"nestor help", 0, StartsWith("Usage: nestor ")},
          {"nestor --version", 0, MatchesRegex("nestor" + version)},
          {"nestor-check --version", 0, MatchesRegex("nestor-check" + version)}});
}

TEST_F(ReleasedPrograms, ProveReadsAndDecides) {
  Expect({{"nestor prove 'p -> []<P>p'", 0, StartsWith("valid\nProof:\n")},
          {"nestor prove 'p | ~p'", 1, StartsWith("invalid\nCounter-model with 2 worlds:\n")},
          {"nestor prove 'p ->'", 2},
          {"nestor prove --quiet '□p ⊢ (∘)[ ⊢ p ]'", 0, "valid\n"},
          {R"(nestor prove -q '\Diamond\blacksquare p \to p')", 0, "valid\n"},
          {"nestor prove -q --file problem", 0, "valid\n"},
          {"nestor prove -q -f - <mp.p", 0, "valid\n"},
          {"nestor prove -q -f missing", 2},
          {"nestor prove -q -f family --instance 1", 1, "invalid\n"},
          {"nestor prove -q -f family --instance=2", 0, "valid\n"},
          {"nestor prove -q --logic IKtT '[]p -> p'", 0, "valid\n"},
          {"nestor prove -q -l D,B '[]p -> p'", 1, "invalid\n"},
          {"nestor prove -q -l IKT p", 2},
          {"nestor prove -q --classical 'p | ~p'", 0, "valid\n"},
          {"nestor prove -q --engine fast -- 'p | ~p'", 1, "invalid\n"},
          {"nestor prove -q --engine reference --literal 'p | ~p'", 1, "invalid\n"},
          {"nestor prove -q --timeout 600 --memory 100000 'p -> p'", 0, "valid\n"},
          {"nestor prove -q -t 1e-9 'p -> p'", 3, "unknown\n"},
          {"nestor prove --memory 1 'p -> p'", 3, "unknown\nout of memory\n"}});
}

TEST_F(ReleasedPrograms, ProveReports) {
  Expect(
      {{"nestor prove --minimal 'p | ~p'", 1, HasSubstr("No counter-model has fewer worlds.")},
       {"nestor prove --no-shrink p", 1, StartsWith("invalid\nCounter-model")},
       {"nestor prove --paper-model p", 1, StartsWith("invalid\nCounter-model")},
       {"nestor prove --minimal --no-shrink p", 2},
       {"nestor prove --unicode 'p -> p'", 0, HasSubstr("p → p")},
       {"LC_ALL=C.UTF-8 nestor prove --ascii --format text 'p → p'", 0, HasSubstr("p -> p")},
       {"nestor prove --format json --minimal 'p | ~p'", 1,
        AllOf(StartsWith(R"({"verdict": "invalid", "logic": "IKt", )"),
              HasSubstr(R"("search_seconds": )"), HasSubstr(R"("check_seconds": )"),
              HasSubstr(R"("worlds": 2)"), HasSubstr(R"("minimal": true)"))},
       {"nestor prove --format json --classical 'p | ~p'", 0,
        AllOf(HasSubstr(R"("steps": )"), HasSubstr(R"("certified": ")"))},
       {"nestor prove --format json -t 1e-9 'p -> p'", 3, HasSubstr(R"("reason": "out of time")")},
       {"nestor prove --format szs -f mp.p", 0,
        StartsWith("% SZS status Theorem for mp\n% SZS output start Proof for mp\n")},
       {"nestor prove --format szs -q p", 1, "% SZS status CounterSatisfiable for input\n"},
       {"nestor prove --format szs -q 'p ->'", 2, "% SZS status SyntaxError for input\n"},
       {"nestor prove -q --cut-free --output a.pb 'p -> p' && nestor-check --cut-free a.pb", 0,
        "valid\nverified: valid in IKt: p -> p\n"},
       {"nestor prove -q -o a.txtpb p; head -n 1 a.txtpb", 0, "invalid\nversion: 1\n"},
       {"nestor prove -q -o a.json p; nestor-check a.json", 0,
        "invalid\nverified: invalid in IKt: p\n"},
       {"nestor prove -o a.txt p", 2}});
}

TEST_F(ReleasedPrograms, Show) {
  const std::string show = "nestor show kept/ikt-proof.pb ";
  Expect({{show + "--format text --ascii", 0, StartsWith("Valid in IKt: p -> []<P>p\n")},
          {show + "--unicode", 0, StartsWith("Valid in IKt: p → □◆p\n")},
          {show + "--format latex", 0, StartsWith("\\documentclass")},
          {show + "--format latex --fragment", 0,
           AllOf(HasSubstr("\\AxiomC"), Not(HasSubstr("\\documentclass")))},
          {show + "--format dot", 0, StartsWith("digraph ")},
          {show + "--format html", 0, StartsWith("<!DOCTYPE html>")},
          {show + "--output a.tex && cat a.tex", 0, StartsWith("\\documentclass")},
          {show + "-o -", 0, StartsWith("Valid in IKt: ")},
          {"nestor show --as-is kept/ikt-lemmas-proof.txtpb", 0, HasSubstr("Lemma 1:")},
          {"nestor show kept/ikt-model.json", 0, StartsWith("Invalid in IKt: ~[]~p -> <>p\n")},
          {"echo 'version: 1' >bad.txtpb && nestor show bad.txtpb", 1},
          {"nestor show missing.pb", 2}});
}

TEST_F(ReleasedPrograms, Trace) {
  Expect({{"nestor trace --format text --ascii 'p | ~p'", 0,
           AllOf(StartsWith("Invalid in IKt: p | ~p\n"), HasSubstr("Computation tree:"))},
          {"nestor trace --unicode --logic IKtT --file problem", 0,
           StartsWith("Valid in IKtT: p → p\n")},
          {"nestor trace --format dot -l B -f problem", 0, StartsWith("digraph ")},
          {"nestor trace --format html p", 0, StartsWith("<!DOCTYPE html>")},
          {"nestor trace --output a.html p && cat a.html", 0, StartsWith("<!DOCTYPE html>")},
          {"nestor trace -o a.dot p && cat a.dot", 0, StartsWith("digraph ")}});
}

TEST_F(ReleasedPrograms, Pictures) {
  if (Run(R"(command -v dot || [ "$CI" ])").exit_code != 0) GTEST_SKIP() << "needs Graphviz";
  Expect({{"nestor show --format svg kept/ikt-model.pb", 0, HasSubstr("<svg")},
          {"nestor trace --format svg p", 0, HasSubstr("<svg")}});
}

TEST_F(ReleasedPrograms, Classify) {
  const auto everywhere = HasSubstr("\nweakest: IKt\n");
  Expect({{"nestor classify '<P>true'", 0,
           "IKt    invalid\nIKtD   invalid\nIKtB   invalid\nIKtT   valid\nIKtDB  valid\n"
           "IKtTB  valid\nweakest: IKtT, IKtDB\n"},
          {"nestor classify --format json '[]p -> p'", 0,
           AllOf(HasSubstr(R"("IKt": "invalid", "IKtD": "invalid", "IKtB": "invalid", )"
                           R"("IKtT": "valid", "IKtDB": "invalid", "IKtTB": "valid")"),
                 HasSubstr(R"("weakest": ["IKtT"])"))},
          {"nestor classify --format text --file family --instance 2", 0, everywhere},
          {"nestor classify --engine reference -f problem", 0, everywhere},
          {"nestor classify --classical --timeout 600 --memory 100000 'p | ~p'", 0, everywhere},
          {"nestor classify -t 1e-9 'p -> p'", 3, HasSubstr("IKt    unknown\n")}});
}

TEST_F(ReleasedPrograms, Batch) {
  dir_.Write("wrong.tsv", "name\texpected\tformula\na\tvalid\tp | ~p\n");
  Expect(
      {{"nestor batch --jobs 1 --format tsv list.csv", 0,
        AllOf(StartsWith(kColumns), HasSubstr("\nseriality\tIKtD\tvalid\tvalid\tok\t"))},
       {"nestor batch -j 1 --shard 2/4 list.csv | cut -f 1", 0, "name\nseriality\ntransitivity\n"},
       {"nestor batch --format jsonl --logic IKtB mp.p", 0,
        StartsWith(R"({"name": "mp", "logic": "IKtB", "verdict": "valid", "status": "ok")")},
       {"nestor batch -l T --engine reference --minimal wrong.tsv", 1,
        HasSubstr("\na\tIKtT\tvalid\tinvalid\tmismatch\t")},
       {"nestor batch --classical --memory 100000 wrong.tsv", 0, HasSubstr("\tvalid\tok\t")},
       {"mkdir in && echo 'p ->' >in/bad && nestor batch in", 2, HasSubstr("\terror\terror\t")},
       {"nestor batch --timeout 1e-9 problem", 0, HasSubstr("\tunknown\tunknown\t")},
       {"nestor batch -t 1e-9 --strict problem", 3, HasSubstr("\tunknown\tunknown\t")},
       {"nestor batch --cut-free --out a problem >rows && cmp rows a/results.tsv && "
        "nestor-check --cut-free a/certificates/problem.IKt.*.pb",
        0, "verified: valid in IKt: p -> p\n"},
       {"nestor batch -o b --shard 1/2 problem >rows && cmp rows b/results-1-of-2.tsv", 0}});
}

TEST_F(ReleasedPrograms, Checker) {
  const std::string check = "nestor-check kept/ikt-proof.pb ";
  const std::string verified = "verified: valid in IKt: p -> []<P>p\n";
  const auto rejected = StartsWith("rejected: ");
  Expect({{check + "--claim 'p -> []<P>p' --logic IKt --cut-free", 0, verified},
          {"echo 'p -> []<P>p' | " + check + "--claim-file -", 0, verified},
          {check + "--claim-file=problem", 1, rejected},
          {check + "--logic IKtT", 1, rejected},
          {check + "--claim 'p ->'", 2},
          {"nestor-check --cut-free kept/ikt-lemmas-proof.txtpb", 1, rejected},
          {check + "-- kept/ikt-model.json", 0,
           "kept/ikt-proof.pb: " + verified +
               "kept/ikt-model.json: verified: invalid in IKt: ~[]~p -> <>p\n"},
          {check + "missing.pb", 2, "kept/ikt-proof.pb: " + verified}});
}

// The rows of a file of results, as cells.
std::vector<std::vector<std::string>> RowsOf(const std::string& tsv) {
  std::vector<std::vector<std::string>> rows;
  for (const absl::string_view line : absl::StrSplit(tsv, '\n', absl::SkipEmpty()))
    rows.emplace_back(absl::StrSplit(line, '\t'));
  if (!rows.empty()) rows.erase(rows.begin());
  return rows;
}

enum Column { kName, kLogic, kVerdict = 3, kCertificate = 9, kKey = 11 };

// How that release told problems apart. The prover's own hash is not used, since it might change.
std::string ReleasedId(const fs::path& list, const std::string& name, const std::string& logic) {
  constexpr uint64_t kFnvPrime = 1099511628211;
  uint64_t state = 14695981039346656037U;
  for (const unsigned char byte : absl::StrCat(list.string(), "\n", name, "\n", logic, "0\n0"))
    state = (state ^ byte) * kFnvPrime;
  return absl::StrFormat("%012x", (state ^ state >> 32) * kFnvPrime >> 16);
}

class ReleasedResults : public ReleasedPrograms {
 protected:
  // An id holds a hash of the list's path. This makes the copy look as if it was written here.
  void Settle() const {
    const fs::path folder = dir_.Path("results");
    std::vector<std::pair<std::string, std::string>> ids;
    for (const auto& row : RowsOf(ReadFile(folder / "results.tsv"))) {
      ids.emplace_back(row[kKey].substr(1, 12),
                       ReleasedId(fs::canonical(dir_.Path("list.csv")), row[kName], row[kLogic]));
      fs::rename(folder / row[kCertificate], folder / absl::StrReplaceAll(row[kCertificate], ids));
    }
    for (const std::string file : {"results/results.tsv", "results/results-1-of-2.jsonl"})
      dir_.Write(file, absl::StrReplaceAll(ReadFile(dir_.Path(file)), ids));
  }

  // The folder has one row a problem, and each names a certificate of its verdict.
  void ExpectWhole() const {
    const std::string tsv = ReadFile(dir_.Path("results/results.tsv"));
    EXPECT_EQ(RowsOf(tsv).size(), 7);
    for (const auto& row : RowsOf(ReadFile(fs::path(kFrozen) / "results/results.tsv")))
      EXPECT_THAT(tsv, HasSubstr(absl::StrCat("\n", row[kName], "\t", row[kLogic], "\t")));
    for (const auto& row : RowsOf(tsv)) {
      Expect({{"nestor-check results/" + row[kCertificate], 0,
               StartsWith(absl::StrCat("verified: ", row[kVerdict], " in ", row[kLogic], ": "))}});
    }
  }
};

TEST_F(ReleasedResults, CertificatesVerify) { ExpectWhole(); }

TEST_F(ReleasedResults, ResumeWhereTheyWereWritten) {
  Settle();
  const Outcome all = Run("nestor batch --out results list.csv");
  EXPECT_EQ(all.exit_code, 0);
  EXPECT_THAT(all.err, HasSubstr("7 of 7: 5 valid, 2 invalid (7 from an earlier run)"));
  ExpectWhole();
  const Outcome shard = Run("nestor batch --format jsonl --shard 1/2 --out results list.csv");
  EXPECT_EQ(shard.exit_code, 0);
  EXPECT_THAT(shard.err, HasSubstr("4 of 4: 3 valid, 1 invalid (4 from an earlier run)"));
}

TEST_F(ReleasedResults, OpenAfterAMove) {
  const Outcome outcome = Run("nestor batch --out results list.csv");
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_THAT(outcome.err, HasSubstr("7 of 7: 5 valid, 2 invalid (7 from an earlier run)"));
  ExpectWhole();
}

}  // namespace
}  // namespace nestor

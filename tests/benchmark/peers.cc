#include "benchmark/peers.h"

#include <filesystem>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/logic/negative_translation.h"
#include "nestor/prover/logic/rewriting.h"
#include "nestor/prover/syntax/printer.h"

namespace nestor::bench {
namespace {

Logic LogicOf(const Entry& entry) {
  return entry.logic.value_or(entry.implied_logic.value_or(Logic::kIKt));
}

// Every `[]A` becomes the equivalent `[]<P>[]A`.
FormulaId Zigzag(FormulaTable& table, FormulaId /*old*/, FormulaId image) {
  const Formula box = table[image];
  if (box.kind != Kind::kBox) return image;
  return table.Box(box.direction, table.Diamond(Converse(box.direction), image));
}

std::string InputFile(const Bench& bench, const Entry& entry, const std::string& form) {
  if (form == "direct") return entry.text ? bench.folder.Write("problem", *entry.text) : entry.path;
  const Problem problem = Load(entry).value();
  return bench.folder.Write("problem", ToString(form == "zigzag" ? Rewrite(problem, Zigzag)
                                                                 : NegativeTranslation(problem)));
}

Result Run(const Bench& bench, const std::vector<std::string>& argv, const char* valid,
           const char* invalid) {
  Result result = {.run = bench.timer.Run(argv, bench.timeout, bench.folder.Path("output"))};
  if (result.run.finished && absl::StrContains(result.run.output, valid))
    result.verdict = Verdict::kValid;
  if (result.run.finished && absl::StrContains(result.run.output, invalid))
    result.verdict = Verdict::kInvalid;
  return result;
}

double JsonNumber(const std::string& json, const std::string& key) {
  return std::stod(json.substr(json.find(':', json.find(key)) + 1));
}

}  // namespace

Contender Nestor(const Bench& bench, const std::string& form) {
  return {"Nestor, " + form, [&bench, form](const Entry& entry) -> std::optional<Result> {
            const std::string certificate = bench.folder.Path("certificate.pb");
            Result result = Run(bench,
                                {NESTOR_BIN_DIR "/nestor", "prove", "--format=json", "--logic",
                                 LogicName(LogicOf(entry)), "-o", certificate, "--file",
                                 InputFile(bench, entry, form)},
                                "\"valid\"", "\"invalid\"");
            result.expected = form == "negative" ? entry.expected_classically : entry.expected;
            if (form == "negative" && entry.logic && entry.expected != Verdict::kValid)
              result.expected.reset();
            if (result.verdict == Verdict::kUnknown) return result;
            result.search_seconds = JsonNumber(result.run.output, "search_seconds");
            result.check_seconds = JsonNumber(result.run.output, "check_seconds");
            result.certificate_megabytes = std::filesystem::file_size(certificate) / 1048576.0;
            std::filesystem::remove(certificate);
            return result;
          }};
}

Contender IntuitR(const Bench& bench, const std::string& path) {
  return {"intuitR", [&bench, path](const Entry& entry) -> std::optional<Result> {
            if (!entry.path.ends_with(".p")) return std::nullopt;
            Result result = Run(bench, {path, entry.path}, "RESULT: Valid", "RESULT: CounterSat");
            result.expected = entry.expected;
            return result;
          }};
}

Contender MiniSat(const Bench& bench, const std::string& path) {
  return {
      "MiniSat", [&bench, path](const Entry& entry) -> std::optional<Result> {
        const std::string dimacs = absl::StrReplaceAll(
            *entry.text,
            {{"|-", "0\n"}, {"&", "0\n"}, {"~", "-"}, {"p", ""}, {"|", ""}, {"(", ""}, {")", ""}});
        Result result = Run(bench, {path, "-verb=0", bench.folder.Write("problem", dimacs)},
                            "UNSATISFIABLE", "\nSATISFIABLE");
        if (result.run.finished && result.run.output.starts_with("SATISFIABLE"))
          result.verdict = Verdict::kInvalid;
        return result;
      }};
}

Contender CegarBox(const Bench& bench, const std::string& path) {
  return {"CEGARBox++, classical", [&bench, path](const Entry& entry) -> std::optional<Result> {
            if (!entry.implied_logic || !entry.text) return std::nullopt;
            const std::string formula = absl::StrReplaceAll(*entry.text, {{"box", "[]"},
                                                                          {"dia", "<>"},
                                                                          {" v ", " | "},
                                                                          {"<->", "<=>"},
                                                                          {"->", "=>"},
                                                                          {"true", "$true"},
                                                                          {"false", "$false"}});
            std::vector<std::string> argv = {
                path, "-a", "-f",
                bench.folder.Write("problem", absl::StrReplaceAll(formula, {{" ", ""}}))};
            if (IsReflexive(*entry.implied_logic)) argv.emplace_back("-t");
            Result result = Run(bench, argv, "Valid", "Invalid");
            result.expected = entry.expected_classically;
            return result;
          }};
}

}  // namespace nestor::bench

#include "benchmark/sets.h"

#include <filesystem>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::bench {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> SatisfiabilityFiles(const std::string& path) {
  std::vector<std::string> files = {path};
  if (fs::is_directory(path)) {
    for (const fs::directory_entry& item : fs::recursive_directory_iterator(path))
      files.push_back(item.path());
  }
  std::erase_if(files, [](const std::string& file) {
    return !file.ends_with(".intohylo") && !file.ends_with(".spart");
  });
  absl::c_sort(files);
  return files;
}

absl::StatusOr<Entry> Negation(const std::string& file, const std::string& name) {
  NESTOR_ASSIGN_OR_RETURN(const std::string text, ReadText(file));
  absl::string_view formula = absl::StripAsciiWhitespace(text);
  if (absl::ConsumePrefix(&formula, "begin")) absl::ConsumeSuffix(&formula, "end");
  return Entry{
      .name = name,
      .is_classical = true,
      .path = file,
      .text = absl::StrCat(
          "~(", absl::StrReplaceAll(formula, {{"[r1]", "[]"}, {"<r1>", "<>"}, {"\n", " "}}), ")")};
}

// Nalon's files have no header, but names such as k4_path_p.0003, after LWB's families.
void ExpectByName(Entry& entry) {
  if (!entry.implies_classical || entry.expected_classically) return;
  if (absl::StrContains(entry.name, "_p.")) entry.expected_classically = Verdict::kValid;
  if (absl::StrContains(entry.name, "_n.")) entry.expected_classically = Verdict::kInvalid;
}

}  // namespace

absl::StatusOr<std::vector<Entry>> LoadSet(const std::string& path, uint32_t step) {
  std::vector<Entry> sample;
  const std::vector<std::string> files = SatisfiabilityFiles(path);
  for (size_t i = 0; i < files.size(); i += step) {
    NESTOR_ASSIGN_OR_RETURN(sample.emplace_back(),
                            Negation(files[i], fs::path(files[i]).lexically_relative(path)));
  }
  if (!files.empty()) return sample;
  NESTOR_ASSIGN_OR_RETURN(std::vector<Entry> entries, Collect(path));
  for (size_t i = 0; i < entries.size(); i += step) {
    NESTOR_RETURN_IF_ERROR(entries[i].error);
    ExpectByName(sample.emplace_back(std::move(entries[i])));
  }
  return sample;
}

void MoveToLogic(Entry& entry, Logic logic) {
  const Logics own = LogicsOf(entry);
  for (std::optional<Verdict>* answer : {&entry.expected, &entry.expected_classically}) {
    const bool carries_over =
        *answer == Verdict::kValid ? Extends(logic, own.otherwise) : Extends(own.otherwise, logic);
    if (!carries_over || !own.named.empty()) answer->reset();
  }
  entry.logic = logic;
}

Logics LogicsOf(const Entry& entry) {
  return entry.logic.value_or(entry.implied_logic.value_or(Logic::kIKt));
}

bool IsClassical(const Entry& entry) {
  return entry.is_classical || (entry.implies_classical && !entry.is_intuitionistic);
}

}  // namespace nestor::bench

#include "nestor/prover/syntax/collection.h"

#include <filesystem>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "nestor/prover/base/digest.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/lwb.h"
#include "nestor/prover/syntax/problem_file.h"
#include "nestor/prover/syntax/problem_list.h"

namespace nestor {
namespace {

namespace fs = std::filesystem;

// Reads `% Status (intuit.) : Theorem` and `% Status : Theorem` from the header of an ILTP file.
void ReadStatuses(const std::string& text, Entry& entry) {
  for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipWhitespace())) {
    if (!absl::StartsWith(absl::StripLeadingAsciiWhitespace(line), "%")) break;
    const std::vector<std::string> words =
        absl::StrSplit(absl::AsciiStrToLower(line), absl::ByAnyChar("%: \t"), absl::SkipEmpty());
    if (words.size() < 2 || words[0] != "status") continue;
    if (words.size() == 2)
      entry.expected_classically = ParseExpectation(words[1]).value_or(std::nullopt);
    if (words.size() == 3 && words[1] == "(intuit.)")
      entry.expected = ParseExpectation(words[2]).value_or(std::nullopt);
  }
  if (entry.expected == Verdict::kValid) entry.expected_classically = Verdict::kValid;
}

// A title such as kt_path_n names the logic, and whether the formulas are classically provable.
absl::StatusOr<std::vector<Entry>> LwbEntries(const Source& source, const std::string& name) {
  NESTOR_ASSIGN_OR_RETURN(const LwbFamily family, SplitLwb(source));
  Entry shared = {.family = name, .path = source.name};
  if (family.title.starts_with("k_")) shared.implied_logic = Logic::kIKt;
  if (family.title.starts_with("kt_")) shared.implied_logic = Logic::kIKtT;
  if (shared.implied_logic && family.title.ends_with("_p"))
    shared.expected_classically = Verdict::kValid;
  if (shared.implied_logic && family.title.ends_with("_n"))
    shared.expected = shared.expected_classically = Verdict::kInvalid;
  std::vector<Entry> entries;
  for (const auto& [number, formula] : family.instances) {
    Entry& entry = entries.emplace_back(shared);
    entry.name = absl::StrCat(name, ".", number);
    entry.text = formula.text;
    entry.line = formula.first_line;
    entry.column = formula.first_column;
  }
  return entries;
}

absl::StatusOr<std::vector<Entry>> FileEntries(const std::string& path, const std::string& name) {
  NESTOR_ASSIGN_OR_RETURN(const std::string text, ReadText(path));
  const Source source = {text, path};
  if (LooksLikeLwb(text)) return LwbEntries(source, name);
  if (LooksLikeList(source)) return ListEntries(source, name);
  Entry entry = {.name = name, .path = path, .file_digest = Digest(text)};
  ReadStatuses(text, entry);
  // A pipe can be read only once.
  if (std::error_code ignored; !fs::is_regular_file(path, ignored)) entry.text = text;
  return std::vector<Entry>{entry};
}

void AddFile(const fs::path& path, fs::path name, std::vector<Entry>& entries) {
  name.replace_extension();
  absl::StatusOr<std::vector<Entry>> found = FileEntries(path, name);
  if (!found.ok()) found = {{{.name = name, .path = path, .error = found.status()}}};
  absl::c_move(*found, std::back_inserter(entries));
}

// Hidden files, notes, certificates and TPTP's axiom files lie beside problems, and are none.
bool IsPassedOver(const fs::path& path) {
  const std::string name = absl::AsciiStrToLower(path.filename().string());
  const auto ends_name = [&name](const char* ending) { return name.ends_with(ending); };
  return name.starts_with('.') || name.starts_with("readme") || name.starts_with("licen") ||
         absl::c_any_of(std::array{"~", ".md", ".ax", ".pb", ".txtpb", ".json", ".jsonl"},
                        ends_name);
}

}  // namespace

absl::StatusOr<std::vector<Entry>> Collect(const std::string& path,
                                           const std::string& skipped_folder) {
  std::vector<Entry> entries;
  std::error_code error;
  if (path != "-" && !fs::exists(path, error)) {
    return absl::InvalidArgumentError("cannot read " + path + ": No such file or directory");
  }
  if (!fs::is_directory(path, error)) {
    AddFile(path, path == "-" ? fs::path("stdin") : fs::path(path).filename(), entries);
    return entries;
  }
  std::vector<fs::path> files;
  for (fs::recursive_directory_iterator item(path, error), end; !error && item != end;
       item.increment(error)) {
    std::error_code ignored;
    if (IsPassedOver(*item) || fs::equivalent(*item, skipped_folder, ignored)) {
      item.disable_recursion_pending();
    } else if (!item->is_directory(ignored) && !item->is_other(ignored)) {
      files.push_back(*item);
    }
  }
  if (error) return absl::InvalidArgumentError("cannot read " + path + ": " + error.message());
  absl::c_sort(files);
  for (const fs::path& file : files) AddFile(file, file.lexically_relative(path), entries);
  return entries;
}

absl::StatusOr<Problem> Load(const Entry& entry) {
  NESTOR_RETURN_IF_ERROR(entry.error);
  if (!entry.text) return ReadProblem(entry.path);
  return ParseAnyProblem({*entry.text, entry.path, entry.line, entry.column});
}

}  // namespace nestor

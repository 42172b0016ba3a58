#include "nestor/prover/syntax/problem_list.h"

#include <initializer_list>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/syntax/table.h"

namespace nestor {
namespace {

constexpr size_t kMaxTitleRows = 20;
constexpr size_t kMaxTitleBytes = 1 << 16;
constexpr size_t kAbsent = SIZE_MAX;

bool IsOneOf(const std::string& text, std::initializer_list<std::string_view> words) {
  return absl::c_linear_search(words, absl::AsciiStrToLower(text));
}

struct Header {
  char delimiter;
  size_t rows_before;
  Row cells;

  size_t Column(std::initializer_list<std::string_view> titles) const {
    for (const std::string_view title : titles) {
      for (size_t i = 0; i < cells.size(); ++i) {
        if (IsOneOf(cells[i].text, {title})) return i;
      }
    }
    return kAbsent;
  }
  size_t FormulaColumn() const { return Column({"formula", "sequent", "problem"}); }
};

std::optional<Header> FindHeader(std::string_view text) {
  std::optional<Header> best;
  for (const char delimiter : {'\t', ',', ';', '|'}) {
    TableReader reader(text.substr(0, kMaxTitleBytes), delimiter);
    for (size_t row = 0; row < kMaxTitleRows && !reader.AtEnd(); ++row) {
      Header header = {delimiter, row, reader.NextRow()};
      if (header.FormulaColumn() == kAbsent) continue;
      if (!best || header.cells.size() > best->cells.size()) best = std::move(header);
    }
  }
  return best;
}

absl::Status CellError(const Source& source, const Cell& cell, const absl::Status& status) {
  if (status.ok()) return status;
  return absl::InvalidArgumentError(absl::StrCat(source.name, ": line ", cell.line, ", column ",
                                                 cell.column, ": ", status.message()));
}

absl::Status ReadRow(const Source& source, const Header& header, const Row& row, Entry& entry) {
  const auto cell = [&](size_t column) {
    return column < row.size() ? row[column] : Cell{"", row[0].line};
  };
  if (const Cell name = cell(header.Column({"name", "id"})); !name.text.empty())
    entry.name = name.text;

  const Cell formula = cell(header.FormulaColumn());
  entry.text = formula.text;
  entry.line = formula.line;
  entry.column = formula.column;
  if (row.size() > header.cells.size()) {
    // The commas of a sequent in the last column can only be its own.
    if (header.delimiter == '\t' || header.delimiter == ';' ||
        header.FormulaColumn() + 1 != header.cells.size()) {
      return CellError(source, row[header.cells.size()],
                       absl::InvalidArgumentError(
                           "more cells than the header has; put the formula in double quotes"));
    }
    for (size_t i = header.cells.size(); i < row.size(); ++i)
      *entry.text += header.delimiter + row[i].text;
  }

  if (const Cell logic = cell(header.Column({"logic"})); !logic.text.empty()) {
    const absl::StatusOr<Logic> parsed = ParseLogic(logic.text);
    NESTOR_RETURN_IF_ERROR(CellError(source, logic, parsed.status()));
    entry.logic = *parsed;
  }
  const Cell expected = cell(header.Column({"expected"}));
  const absl::StatusOr<std::optional<Verdict>> parsed = ParseExpectation(expected.text);
  NESTOR_RETURN_IF_ERROR(CellError(source, expected, parsed.status()));
  entry.expected = entry.expected_classically = *parsed;
  return absl::OkStatus();
}

}  // namespace

bool LooksLikeList(const Source& source) {
  const std::string name = absl::AsciiStrToLower(source.name);
  if (name.ends_with(".tsv") || name.ends_with(".csv")) return true;
  const std::optional<Header> header = FindHeader(source.text);
  return header && header->Column({"name", "logic", "expected"}) != kAbsent;
}

absl::StatusOr<std::vector<Entry>> ListEntries(const Source& source, const std::string& name) {
  const std::optional<Header> header = FindHeader(source.text);
  if (!header) {
    return source.ErrorAt(0, "this list has no header with the column 'formula'",
                          "its first row should be: name, logic, expected, formula");
  }
  const auto same_text = [](const Cell& a, const Cell& b) { return a.text == b.text; };
  std::vector<Entry> entries;
  TableReader reader(source.text, header->delimiter);
  for (size_t number = 0; !reader.AtEnd(); ++number) {
    const Row row = reader.NextRow();
    const bool is_comment = row.size() == 1 && row[0].text.starts_with('#');
    if (number <= header->rows_before || row.empty() || is_comment) continue;
    if (absl::c_equal(row, header->cells, same_text)) continue;  // Lists joined end to end.
    Entry& entry = entries.emplace_back(
        Entry{.name = absl::StrCat(name, ".", row[0].line), .path = source.name});
    entry.error = ReadRow(source, *header, row, entry);
  }
  return entries;
}

absl::StatusOr<std::optional<Verdict>> ParseExpectation(const std::string& text) {
  if (IsOneOf(text, {"valid", "theorem", "unsatisfiable", "true", "yes"})) return Verdict::kValid;
  if (IsOneOf(text, {"invalid", "non-theorem", "countersatisfiable", "satisfiable", "false", "no"}))
    return Verdict::kInvalid;
  if (IsOneOf(text, {"", "unknown", "unsolved", "open", "?", "-", "n/a", "na"}))
    return std::nullopt;
  return absl::InvalidArgumentError("expected 'valid', 'invalid' or nothing, but found '" +
                                    Excerpt(text) + "'");
}

}  // namespace nestor

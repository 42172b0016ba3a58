#include "nestor/prover/syntax/files/table.h"

#include <algorithm>

#include "nestor/prover/syntax/text/unicode.h"

namespace nestor {
namespace {

void Trim(Cell& cell) {
  const std::string_view text = cell.text;
  size_t first = text.size();
  size_t end = 0;
  for (size_t i = 0; i < text.size();) {
    const CodePoint c = FirstCodePoint(text.substr(i));
    const size_t next = i + std::max<size_t>(c.length, 1);
    if (!IsSpace(c.value)) {
      first = std::min(first, i);
      end = next;
    }
    i = next;
  }
  cell.column += CountColumns(text.substr(0, first));
  cell.text = std::string(text.substr(first, std::max(first, end) - first));
}

}  // namespace

Row TableReader::NextRow() {
  Row row;
  for (bool more = true; more;) {
    Skip(std::min(rest_.find_first_not_of(' '), rest_.size()));
    Cell& cell = row.emplace_back(Cell{"", line_, column_});
    if (!ReadQuoted(cell)) {
      cell.text = rest_.substr(0, rest_.find_first_of(std::string{delimiter_, '\n'}));
      Skip(cell.text.size());
    }
    Trim(cell);
    more = rest_.starts_with(delimiter_);
    Skip(std::min<size_t>(1, rest_.size()));
  }
  return row;
}

bool TableReader::ReadQuoted(Cell& cell) {
  if (!rest_.starts_with('"')) return false;
  std::string text;
  size_t at = 1;
  for (; at < rest_.size() && (rest_[at] != '"' || rest_.substr(at, 2) == "\"\""); ++at) {
    text += rest_[at];
    if (rest_[at] == '"') ++at;
  }
  const size_t end = std::min(rest_.find_first_not_of(' ', at + 1), rest_.size());
  if (at == rest_.size() || (end < rest_.size() && rest_[end] != delimiter_ && rest_[end] != '\n'))
    return false;
  cell.text = std::move(text);
  cell.is_quoted = true;
  ++cell.column;
  Skip(end);
  return true;
}

void TableReader::Skip(size_t bytes) {
  const std::string_view skipped = rest_.substr(0, bytes);
  const size_t line_start = skipped.rfind('\n') + 1;
  line_ += std::count(skipped.begin(), skipped.end(), '\n');
  column_ = (line_start > 0 ? 1 : column_) + CountColumns(skipped.substr(line_start));
  rest_.remove_prefix(bytes);
}

}  // namespace nestor

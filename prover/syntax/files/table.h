#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nestor {

struct Cell {
  std::string text;  // Without quotes and outer blanks.
  size_t line = 1;
  size_t column = 1;
  bool is_quoted = false;
};

using Row = std::vector<Cell>;

// Reads delimited text as spreadsheets write it (RFC 4180). People type it too, so a quotation mark
// that does not enclose a whole cell is kept as text.
class TableReader {
 public:
  TableReader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

  bool AtEnd() const { return rest_.empty(); }

  // Has at least one cell, which is empty for a blank line.
  Row NextRow();

 private:
  bool ReadQuoted(Cell& cell);
  void Skip(size_t bytes);

  std::string_view rest_;
  char delimiter_;
  size_t line_ = 1;
  size_t column_ = 1;
};

}  // namespace nestor

#pragma once

#include <string_view>

#include "nestor/prover/syntax/pasted/cursor.h"

// What comes along when a formula is copied out of a page. The functions step over what they find,
// and return a label, such as `(K)`, or an empty view.
namespace nestor {

// At the start of the text: Wikipedia's `{\displaystyle ...}`, and a label or number.
std::string_view SkipOpening(Cursor& cursor);

// After a token: blanks, and if nothing else follows, closing punctuation and a label.
std::string_view SkipToToken(Cursor& cursor, bool after_formula);

}  // namespace nestor

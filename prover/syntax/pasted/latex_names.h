#pragma once

#include <string>
#include <string_view>

namespace nestor {

// An atom's name for LaTeX's math mode. Nothing in it is taken as a command. A character that
// pdflatex has no font for is shown by its code, as [U+0434].
std::string LatexName(std::string_view name);

// The same for a modality's name. Letters and digits shrink in a subscript.
std::string LatexIndex(std::string_view name);

}  // namespace nestor

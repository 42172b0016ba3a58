#pragma once

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "nestor/prover/render/document.h"
#include "nestor/prover/syntax/printer.h"

// One writer for each format.
namespace nestor::render {

// Without the heading. Principal formulas are underlined if `on_terminal`, and else bracketed.
std::string ToText(const Document& document, Notation notation, bool on_terminal);

struct TextSize {
  size_t lines;
  size_t bytes;
};

// The same if that fits. Otherwise a model with as much of its explanation as does, or nothing.
std::optional<std::string> ToBriefText(const Document& document, Notation notation,
                                       bool on_terminal, TextSize room);

std::string ToLatex(const Document& document, bool as_fragment);
std::string ToDot(const Document& document);
std::string ToHtml(const Document& document);

// Runs Graphviz.
absl::StatusOr<std::string> DotToSvg(const std::string& dot);

}  // namespace nestor::render

#pragma once

#include <string>

#include "nestor/prover/render/wording.h"

// Text for XML and HTML, and for Graphviz's HTML-like labels. The printer never gives a control
// character, so marks made of those come through escaping unmistaken.
namespace nestor::render {

inline constexpr SubscriptMarks kMarkupSubscript = {"\3", "\4"};

// Escapes the text, and turns kMarkupSubscript into tags.
std::string Markup(const std::string& text);

// A sequent as markup, with each principal formula between `open` and `close`.
std::string SequentMarkup(const Wording& wording, const Inference& inference,
                          const std::string& open, const std::string& close);

}  // namespace nestor::render

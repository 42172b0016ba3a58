#include "nestor/prover/render/formats/markup.h"

#include "absl/strings/str_replace.h"

namespace nestor::render {

std::string Markup(const std::string& text) {
  return absl::StrReplaceAll(text, {{"&", "&amp;"},
                                    {"<", "&lt;"},
                                    {">", "&gt;"},
                                    {"\"", "&quot;"},
                                    {"'", "&#39;"},
                                    {kMarkupSubscript.open, "<sub>"},
                                    {kMarkupSubscript.close, "</sub>"}});
}

std::string SequentMarkup(const Wording& wording, const Inference& inference,
                          const std::string& open, const std::string& close) {
  const std::string marked =
      wording.Sequent(inference, [](const std::string& text) { return "\1" + text + "\2"; });
  return absl::StrReplaceAll(Markup(marked), {{"\1", open}, {"\2", close}});
}

}  // namespace nestor::render

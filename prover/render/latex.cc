#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/render/formats.h"
#include "nestor/prover/render/layout.h"
#include "nestor/prover/syntax/unicode.h"

namespace nestor::render {
namespace {

using absl::StrAppend;
using absl::StrAppendFormat;

// What fits a page, in inferences and in columns.
constexpr size_t kMaxHeight = 22;
constexpr size_t kMaxWidth = 100;
constexpr size_t kMaxLabelBytes = 40;
constexpr size_t kMaxAtomsBytes = 600;
constexpr double kColumnCm = 2.6;
constexpr double kRowCm = 2.0;
constexpr double kMaxPictureCm = 400;  // TeX's dimensions end at 575 cm.

constexpr char kPackages[] = R"(\usepackage{amssymb,graphicx,bussproofs,tikz}
)";

// Scales a box down to the line and the page, if it must.
constexpr char kFit[] = R"(\providecommand{\nestorfit}[1]{\par\medskip\begingroup\sbox0{#1}%
\ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
\ifdim\dimexpr\ht0+\dp0>0.9\textheight\sbox0{\resizebox*{!}{0.9\textheight}{\usebox0}}\fi
\centerline{\usebox0}\endgroup\medskip}
)";

// Lets math break after its commas, and keeps source lines within TeX's buffer.
std::string Breakable(const std::string& math) {
  return absl::StrReplaceAll(math, {{", ", ",\\allowbreak\n"}});
}

class LatexWriter {
 public:
  explicit LatexWriter(const Document& document)
      : document_(document),
        wording_(document, Notation::kLatex),
        plain_(document, Notation::kUnicode) {}

  std::string Body() && {
    StrAppend(&text_, kFit, "\\begin{flushleft}\n", document_.heading, ": $",
              Breakable(wording_.Problem()), "$\n\\end{flushleft}\n");
    if (document_.model) Picture(*document_.model);
    const std::vector<Document::Part> parts = Split(
        document_.parts, kMaxHeight, kMaxWidth, [this](const Inference& i) { return Width(i); });
    for (const auto& [title, tree] : parts) {
      if (parts.size() > 1) StrAppend(&text_, "\\par\\filbreak\\noindent\\textbf{", title, ".}\n");
      text_ += "\\nestorfit{%\n";
      Inferences(tree, 0);
      text_ += "\\DisplayProof}\n";
    }
    for (const std::string& definition : wording_.definitions())
      StrAppend(&text_, "{\\raggedright\\noindent$", definition, "$\\par}\n");
    return std::move(text_);
  }

 private:
  size_t Width(const Inference& inference) const {
    return CountColumns(plain_.printer().Print(inference.sequent));
  }

  // The recursion is no deeper than kMaxHeight.
  void Inferences(const SequentTree& tree, size_t index) {
    const Inference& inference = tree[index];
    for (const size_t premise : inference.premises) Inferences(tree, premise);
    const std::string rule = wording_.Rule(inference);
    const bool is_long = rule.size() > kMaxLabelBytes;
    if (!inference.continued_in.empty()) {
      StrAppend(&text_, "\\AxiomC{$", rule, "$}\\noLine\n");
    } else {
      if (inference.premises.empty()) text_ += "\\AxiomC{}";
      StrAppend(&text_, "\\RightLabel{\\scriptsize",
                is_long ? "\\parbox{14em}{\\raggedright " +
                              absl::StrReplaceAll(rule, {{", ", ",\n"}}) + "}"
                        : "$" + rule + "$",
                "}\n");
    }
    const std::string sequent = wording_.Sequent(
        inference, [](const std::string& text) { return "\\underline{" + text + "}"; });
    StrAppend(&text_, inference.premises.size() == 2 ? "\\BinaryInfC{" : "\\UnaryInfC{",
              Width(inference) > kMaxWidth
                  ? "\\parbox[b]{40em}{\\centering$" + Breakable(sequent) + "$}"
                  : "$" + sequent + "$",
              "}\n");
  }

  void Picture(const Model& model) {
    const Layout layout = LayOut(model);
    StrAppendFormat(&text_,
                    "\\nestorfit{\\begin{tikzpicture}[x=%.2fcm, y=%.2fcm, >=stealth,\n"
                    "  world/.style={draw, rounded corners=8pt, minimum size=8mm, align=center, "
                    "outer sep=2pt},\n"
                    "  order/.style={dashed, gray!70!black}]\n",
                    std::min(kColumnCm, kMaxPictureCm / (layout.extent.column + 1)),
                    std::min(kRowCm, kMaxPictureCm / (layout.extent.row + 1)));
    for (WorldId w = 0; w < model.worlds.size(); ++w) {
      std::string atoms = AtomList(wording_.printer(), model.worlds[w]);
      if (atoms.size() > kMaxAtomsBytes)
        atoms = absl::StrCat("\\mbox{", model.worlds[w].atoms.size(), " atoms}");
      atoms = model.worlds[w].atoms.size() > 3
                  ? absl::StrCat("\\parbox{17mm}{\\centering\\scriptsize$", Breakable(atoms), "$}")
                  : absl::StrCat("$", atoms, "$");
      const std::string role = RoleOfWorld(model, w);
      StrAppendFormat(&text_, "\\node[world%s] (w%d) at (%d,%d) {$w_{%d}$%s%s};\n",
                      role.empty() ? "" : ", double", w, layout.places[w].column,
                      layout.places[w].row, w, model.worlds[w].atoms.empty() ? "" : "\\\\" + atoms,
                      model.interpretation.size() > 1 && !role.empty() ? "\\\\\\tiny " + role : "");
    }
    for (const Arrow& arrow : layout.arrows) {
      const char* const path = arrow.from == arrow.to ? "[out=20, in=60, looseness=5]"
                               : arrow.is_bent        ? "[bend right=30]"
                                                      : "";
      StrAppendFormat(&text_, "\\draw[%s%s] (w%d) to%s (w%d);\n", arrow.is_both_ways ? "<->" : "->",
                      arrow.is_order ? ", order" : "", arrow.from, path, arrow.to);
    }
    text_ +=
        "\\end{tikzpicture}}\n\\begin{center}\\small Dashed arrows generate $\\leq$, and solid "
        "ones are $R$. A double border marks where the problem fails.\\end{center}\n";
  }

  const Document& document_;
  const Wording wording_;
  const Wording plain_;  // For measuring.
  std::string text_;
};

}  // namespace

std::string ToLatex(const Document& document, bool as_fragment) {
  const std::string body = LatexWriter(document).Body();
  if (as_fragment) return absl::StrCat("% Needs ", kPackages, body);
  return absl::StrCat("\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n", kPackages,
                      "\\pagestyle{empty}\n\\begin{document}\n", body, "\\end{document}\n");
}

}  // namespace nestor::render

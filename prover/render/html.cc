#include <algorithm>
#include <cmath>
#include <complex>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/render/explanation.h"
#include "nestor/prover/render/formats.h"
#include "nestor/prover/render/html_assets.h"
#include "nestor/prover/render/layout.h"
#include "nestor/prover/syntax/source.h"
#include "nestor/prover/syntax/unicode.h"

namespace nestor::render {
namespace {

using absl::StrAppend;
using absl::StrAppendFormat;
using Point = std::complex<double>;

constexpr size_t kMaxHeight = 100;  // Browsers flatten what is nested past 512 elements.
constexpr size_t kMaxAtomColumns = 18;
constexpr double kRowPixels = 120;

class HtmlWriter {
 public:
  explicit HtmlWriter(const Document& document)
      : document_(document), wording_(document, Notation::kUnicode) {}

  std::string Page() && {
    const std::string title = EscapeMarkup(document_.heading + ": " + wording_.Problem());
    StrAppend(&html_,
              "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta "
              "name=\"viewport\" content=\"width=device-width\">\n<title>",
              title, "</title>\n<style>", kHtmlStyle, "</style>\n<h1>", title, "</h1>\n");
    if (document_.model) {
      Picture(*document_.model);
      Subformulas(*document_.model);
    } else {
      Trees();
    }
    if (!wording_.definitions().empty()) html_ += "<h2>Abbreviations</h2>\n";
    for (const std::string& definition : wording_.definitions())
      StrAppend(&html_, "<div>", EscapeMarkup(definition), "</div>\n");
    return absl::StrCat(html_, "<script>", kHtmlScript, "</script>\n</html>\n");
  }

 private:
  void Trees() {
    html_ +=
        "<p class=\"hint\">Principal formulas are underlined. Click a rule to fold or unfold its "
        "premises.</p>\n";
    for (const auto& [title, tree] :
         Split(document_.parts, kMaxHeight, SIZE_MAX, [](const Inference&) { return 0; })) {
      StrAppend(&html_, "<h2 id=\"", Anchor(title), "\">", title, "</h2>\n<div class=\"tree\">");
      Node(tree, 0);
      html_ += "</div>\n";
    }
  }

  static std::string Anchor(const std::string& title) {
    return absl::StrReplaceAll(title, {{" ", "-"}});
  }

  // The recursion is no deeper than kMaxHeight.
  void Node(const SequentTree& tree, size_t index) {
    const Inference& node = tree[index];
    const std::string kind =
        node.proved ? absl::StrCat(*node.proved ? " proved" : " failed",
                                   node.step ? "" : " disjunctive", "\" id=\"n", node.number)
                    : "";
    StrAppend(&html_, "<div class=\"node", kind, "\"><div class=\"premises\">");
    for (const size_t premise : node.premises) Node(tree, premise);
    StrAppend(&html_, "</div>\n<div class=\"sequent\">",
              node.proved
                  ? absl::StrCat(node.number, ". <b>", *node.proved ? "T" : "F", "</b> &nbsp;")
                  : "",
              SequentMarkup(wording_, node, "<mark>", "</mark>"), "</div>");
    std::string rule = EscapeMarkup(wording_.Rule(node));
    if (!node.continued_in.empty())
      rule = absl::StrCat("<a href=\"#", Anchor(node.continued_in), "\">", rule, "</a>");
    if (node.companion)
      StrAppendFormat(&rule, " of <a href=\"#n%1$d\">%1$d</a>: %2$s", *node.companion + 1,
                      Wording::Morphism(node));
    StrAppend(&html_,
              node.premises.empty()
                  ? "<span class=\"rule\">" + rule + "</span>"
                  : "<button class=\"rule\" aria-expanded=\"true\">" + rule + "</button>",
              "</div>\n");
  }

  void Picture(const Model& model) {
    const Layout layout = LayOut(model);
    std::vector<std::string> atoms;
    size_t columns = 3;
    for (const World& world : model.worlds) {
      atoms.push_back(Excerpt(AtomList(wording_.printer(), world), kMaxAtomColumns));
      columns = std::max(columns, CountColumns(atoms.back()));
    }
    half_ = {12 + 4.5 * static_cast<double>(columns), 24};
    const Point step = {2 * half_.real() + 90, kRowPixels};
    const auto centre = [&](WorldId w) {
      return Point((layout.places[w].column + 0.6) * step.real(),
                   (layout.extent.row - layout.places[w].row + 0.6) * step.imag());
    };
    StrAppendFormat(&html_,
                    "<svg width=\"%1$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\" "
                    "aria-label=\"The counter-model\">\n"
                    "<marker id=\"tip\" viewBox=\"0 0 10 10\" refX=\"9\" refY=\"5\" "
                    "markerWidth=\"7\" markerHeight=\"7\" orient=\"auto-start-reverse\">"
                    "<path d=\"M0 1L10 5L0 9z\" fill=\"#444\"/></marker>\n",
                    (layout.extent.column + 1.2) * step.real(),
                    (layout.extent.row + 1.2) * step.imag());
    for (const Arrow& arrow : layout.arrows) DrawArrow(arrow, centre(arrow.from), centre(arrow.to));
    for (WorldId w = 0; w < model.worlds.size(); ++w) {
      const std::string role = RoleOfWorld(model, w);
      StrAppendFormat(
          &html_, "<g class=\"world\" transform=\"translate(%.0f %.0f)\"><title>%s</title>",
          centre(w).real(), centre(w).imag(),
          EscapeMarkup(absl::StrCat("w", w, ": {", AtomList(wording_.printer(), model.worlds[w]),
                                    "} ", role)));
      Box("face", half_);
      if (!role.empty()) Box("refuting", half_ - Point(3, 3));
      StrAppendFormat(&html_, "<text y=\"%d\">w%d</text><text y=\"14\">%s</text></g>\n",
                      atoms[w].empty() ? 5 : -4, w, EscapeMarkup(atoms[w]));
    }
    html_ +=
        "</svg>\n<p class=\"hint\">Dashed arrows generate ≤, and solid ones are R. A double border "
        "marks where the problem fails.</p>\n";
  }

  void Box(const char* kind, Point half) {
    StrAppendFormat(
        &html_,
        "<rect class=\"%s\" x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" rx=\"%.0f\"/>",
        kind, -half.real(), -half.imag(), 2 * half.real(), 2 * half.imag(), half.imag() - 12);
  }

  // Where the way from a world's centre to `towards` leaves its box.
  Point Border(Point centre, Point towards) const {
    const Point way = towards - centre;
    return centre + way / std::max(std::abs(way.real()) / (half_.real() + 3),
                                   std::abs(way.imag()) / (half_.imag() + 3));
  }

  void DrawArrow(const Arrow& arrow, Point from, Point to) {
    Point first = (from + to) / 2.0 +
                  (arrow.is_bent ? (to - from) * Point(0, 55 / std::abs(to - from)) : Point());
    Point second = first;
    if (arrow.from == arrow.to) {
      first = from + Point(half_.real() + 45, -half_.imag());
      second = from + Point(half_.real(), -half_.imag() - 45);
    }
    const auto at = [](Point point) {
      return absl::StrFormat("%.0f %.0f ", point.real(), point.imag());
    };
    StrAppend(&html_, "<path class=\"arrow", arrow.is_order ? " order" : "", "\" d=\"M",
              at(Border(from, first)), "C", at(first), at(second), at(Border(to, second)),
              "\" marker-end=\"url(#tip)\"",
              arrow.is_both_ways ? " marker-start=\"url(#tip)\"" : "", "/>\n");
  }

  void Subformulas(const Model& model) {
    html_ +=
        "<h2>Subformulas</h2>\n<p class=\"hint\">Choose one to light up the worlds where it "
        "holds.</p>\n";
    const Truth truth = Evaluate(document_.problem, model);
    for (FormulaId id = truth.size(); id-- > 0;) {
      std::string holds;
      for (const bool value : truth[id]) holds += value ? '1' : '0';
      if (holds.empty()) continue;
      StrAppend(&html_, "<button class=\"formula\" aria-pressed=\"false\" data-holds=\"", holds,
                "\">", EscapeMarkup(wording_.Formula(id)), "</button>\n");
    }
    html_ += "<h2>Why</h2>\n<div class=\"why\">\n";
    for (const auto& [depth, text] : Explain(document_.problem, model, wording_.printer(), "≤")) {
      StrAppend(&html_, "<p style=\"margin-left: ", std::min<size_t>(depth, 20), "em\">",
                EscapeMarkup(text), "</p>\n");
    }
    html_ += "</div>\n";
  }

  const Document& document_;
  const Wording wording_;
  Point half_;  // From the centre of a world's box to its corner.
  std::string html_;
};

}  // namespace

std::string ToHtml(const Document& document) { return HtmlWriter(document).Page(); }

}  // namespace nestor::render

#include <algorithm>
#include <cmath>
#include <complex>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nestor/prover/render/formats/layout.h"
#include "nestor/prover/render/formats/markup.h"
#include "nestor/prover/render/html/html.h"
#include "nestor/prover/syntax/source.h"
#include "nestor/prover/syntax/text/unicode.h"

namespace nestor::render {
namespace {

using absl::StrAppend;
using absl::StrAppendFormat;
using Point = std::complex<double>;

constexpr size_t kMaxAtomColumns = 18;
constexpr size_t kMaxLabelColumns = 24;
constexpr double kRowPixels = 120;
constexpr double kLabelledRowPixels = 150;
constexpr double kBendPixels = 55;

// From the centre of an arrow's label to its corner.
Point HalfOfLabel(const std::string& label) {
  return {4.0 * static_cast<double>(CountColumns(Excerpt(label, kMaxLabelColumns))), 7};
}

class Painter {
 public:
  Painter(const Document& document, const Wording& wording)
      : document_(document), wording_(wording), layout_(LayOut(document)) {}

  std::string Picture() && {
    const Model& model = *document_.model;
    std::vector<std::string> atoms;
    size_t columns = 3;
    for (const World& world : model.worlds) {
      atoms.push_back(Excerpt(AtomList(wording_.printer(), world), kMaxAtomColumns));
      columns = std::max(columns, CountColumns(atoms.back()));
    }
    half_ = {12 + 4.5 * static_cast<double>(columns), 24};
    double label_width = 0;
    int bend = 0;
    for (const Arrow& arrow : layout_.arrows) {
      label_width =
          std::max(label_width, 2 * HalfOfLabel(wording_.EdgeLabel(arrow.modalities)).real());
      bend = std::max(bend, arrow.bend);
    }
    step_ = {2 * half_.real() + 90 + label_width,
             label_width > 0 ? kLabelledRowPixels : kRowPixels};
    margin_ = 0.6 * step_;
    if (label_width > 0)
      margin_ += Point(label_width / 2, 0) + Point(1, 1) * (kBendPixels * std::max(bend - 1, 0));
    StrAppendFormat(&html_,
                    "<svg width=\"%1$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"group\" "
                    "aria-label=\"The counter-model\">\n",
                    layout_.extent.column * step_.real() + 2 * margin_.real(),
                    layout_.extent.row * step_.imag() + 2 * margin_.imag());
    Tip(std::nullopt);
    for (size_t colour = 0; colour < layout_.colours; ++colour) Tip(colour);
    for (const Arrow& arrow : layout_.arrows) DrawArrow(arrow);
    for (WorldId w = 0; w < model.worlds.size(); ++w) {
      const std::string role = RoleOfWorld(model, w);
      StrAppendFormat(
          &html_,
          "<g class=\"world\" role=\"button\" tabindex=\"0\" aria-pressed=\"false\" "
          "transform=\"translate(%.0f %.0f)\"><title>%s</title>",
          Centre(w).real(), Centre(w).imag(),
          Markup(absl::StrCat("w", w, ": {", AtomList(wording_.printer(), model.worlds[w]), "} ",
                              role)));
      Box("face", half_);
      if (!role.empty()) Box("refuting", half_ - Point(3, 3));
      StrAppendFormat(&html_, "<text y=\"%d\">w%d</text><text y=\"14\">%s</text></g>\n",
                      atoms[w].empty() ? 5 : -4, w, Markup(atoms[w]));
    }
    return html_ + "</svg>\n";
  }

 private:
  Point Centre(WorldId w) const {
    const auto [column, row] = layout_.places[w];
    return margin_ + Point(column * step_.real(), (layout_.extent.row - row) * step_.imag());
  }

  static std::string TipName(std::optional<size_t> colour) {
    return colour ? absl::StrCat("tip", *colour) : "tip";
  }

  void Tip(std::optional<size_t> colour) {
    StrAppendFormat(&html_,
                    "<marker id=\"%s\" viewBox=\"0 0 10 10\" refX=\"9\" refY=\"5\" "
                    "markerWidth=\"7\" markerHeight=\"7\" orient=\"auto-start-reverse\">"
                    "<path d=\"M0 1L10 5L0 9z\" fill=\"#%s\"/></marker>\n",
                    TipName(colour), colour ? kColours[*colour] : "444");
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

  void DrawArrow(const Arrow& arrow) {
    const Point from = Centre(arrow.from);
    const Point to = Centre(arrow.to);
    const bool is_loop = arrow.from == arrow.to;
    const auto outwards = [&](double x, double y) {
      return Point(arrow.is_left ? -x : x, arrow.is_low ? y : -y);
    };
    const Point right =
        is_loop ? outwards(0.7, 0.7) : (to - from) * Point(0, 1 / std::abs(to - from));
    Point first = (from + to) / 2.0 + kBendPixels * arrow.bend * right;
    Point second = first;
    if (is_loop) {
      first = from + outwards(half_.real() + 45, half_.imag());
      second = from + outwards(half_.real(), half_.imag() + 45);
    }
    const auto at = [](Point point) {
      return absl::StrFormat("%.0f %.0f ", point.real(), point.imag());
    };
    const Point start = Border(from, first);
    const Point end = Border(to, second);
    const std::string colour =
        arrow.colour ? absl::StrCat(" color=\"#", kColours[*arrow.colour], "\"") : "";
    const std::string tip = "=\"url(#" + TipName(arrow.colour) + ")\"";
    StrAppend(&html_, "<path class=\"arrow", arrow.is_order() ? " order" : "", "\"", colour,
              " d=\"M", at(start), "C", at(first), at(second), at(end), "\" marker-end", tip,
              arrow.is_both_ways ? " marker-start" + tip : "", "/>\n");
    const std::string label = wording_.EdgeLabel(arrow.modalities);
    if (label.empty()) return;
    if (is_loop || arrow.bend > 0) {
      DrawLabel(label, colour, (start + 3.0 * (first + second) + end) / 8.0, right);
    } else {
      DrawLabel(label, colour, start + LabelPosition(layout_, arrow) * (end - start), -right);
    }
  }

  // Just clear of `point`, in the direction `side`.
  void DrawLabel(const std::string& label, const std::string& colour, Point point, Point side) {
    const Point half = HalfOfLabel(label);
    point += side * (4 + std::abs(side.real()) * half.real() + std::abs(side.imag()) * half.imag());
    StrAppendFormat(&html_,
                    "<text class=\"label\"%s x=\"%.0f\" y=\"%.0f\">%s<title>%s</title></text>\n",
                    colour, point.real(), point.imag() + 4,
                    Markup(Excerpt(label, kMaxLabelColumns)), Markup(label));
  }

  const Document& document_;
  const Wording& wording_;
  const Layout layout_;
  Point half_;  // From the centre of a world's box to its corner.
  Point step_;  // Of the grid.
  Point margin_;
  std::string html_;
};

}  // namespace

std::string HtmlPicture(const Document& document, const Wording& wording) {
  return Painter(document, wording).Picture();
}

}  // namespace nestor::render

#include "benchmark/plot.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"

namespace nestor::bench {
namespace {

using absl::StrAppendFormat;

constexpr int kColumns = 5, kPanelWidth = 188, kPanelHeight = 175, kLineHeight = 20;
constexpr int kLeft = 40, kRight = 178, kTop = 28, kBottom = 148;  // Of a panel's axes.
constexpr double kMinSeconds = 1e-3;

// The attributes of a line, by the label without its logic, so that one legend fits all panels.
using Strokes = std::map<Label, std::string>;

Label WithoutLogic(const Label& label) { return {label.program, label.form}; }

Strokes ChooseStrokes(const std::vector<SetResults>& sets) {
  constexpr std::array kOwnColours = {"#0072b2", "#56b4e9", "#009e73", "#cc79a7", "#e69f00"};
  constexpr std::array kPeerColours = {"#d55e00", "#222222", "#888888", "#7f3c8d"};
  Strokes strokes;
  for (const SetResults& set : sets) {
    for (const Series& series : set.series) strokes[WithoutLogic(series.label)];
  }
  size_t own = 0, peers = 0;
  for (auto& [label, stroke] : strokes) {
    const bool is_own = label.program == kNestor;
    stroke = absl::StrFormat("fill='none' stroke='%s' stroke-width='1.6' stroke-dasharray='%s'",
                             is_own ? kOwnColours[own++ % kOwnColours.size()]
                                    : kPeerColours[peers++ % kPeerColours.size()],
                             is_own ? "none" : "4 2");
  }
  return strokes;
}

void AppendText(double x, double y, const char* anchor, const std::string& words,
                std::string& svg) {
  StrAppendFormat(&svg, "<text x='%.0f' y='%.0f' text-anchor='%s'>%s</text>\n", x, y, anchor,
                  absl::StrReplaceAll(words, {{"&", "&amp;"}, {"<", "&lt;"}}));
}

// Returns its height.
int AppendLegend(const Strokes& strokes, std::string& svg) {
  AppendText(kLeft, kLineHeight, "start", "Problems solved, against the seconds allowed for each",
             svg);
  int place = 0, y = kLineHeight;
  for (const auto& [label, stroke] : strokes) {
    if (place % kColumns == 0) y += kLineHeight;
    const int x = kLeft + kPanelWidth * (place++ % kColumns);
    StrAppendFormat(&svg, "<path d='M%d %dh22' %s/>\n", x, y - 4, stroke);
    AppendText(x + 28, y, "start", label.Name(), svg);
  }
  return y + kLineHeight / 2;
}

void AppendPanel(const SetResults& set, const Strokes& strokes, std::string& svg) {
  size_t count = 1;
  for (const Series& series : set.series) count = std::max(count, series.offered());
  const double max_seconds = std::max(set.timeout, 10 * kMinSeconds);
  const auto x = [max_seconds](double seconds) {
    return kLeft + (kRight - kLeft) * std::log(std::max(seconds, kMinSeconds) / kMinSeconds) /
                       std::log(max_seconds / kMinSeconds);
  };
  const auto y = [count](size_t solved) {
    return kBottom - 1.0 * (kBottom - kTop) * solved / count;
  };
  svg += "<g font-weight='bold'>";
  AppendText((kLeft + kRight) / 2.0, kTop - 9, "middle", set.name, svg);
  svg += "</g>";
  for (int power = -3; std::pow(10, power) <= max_seconds; ++power) {
    const double seconds = std::pow(10, power);
    StrAppendFormat(&svg, "<path d='M%.0f %dV%d' stroke='#ddd'/>\n", x(seconds), kTop, kBottom);
    AppendText(x(seconds), kBottom + 16, "middle", absl::StrFormat("%g", seconds), svg);
  }
  for (const size_t solved : {size_t{0}, count / 2, count}) {
    StrAppendFormat(&svg, "<path d='M%d %.0fH%d' stroke='#ddd'/>\n", kLeft, y(solved), kRight);
    AppendText(kLeft - 6, y(solved) + 4, "end", std::to_string(solved), svg);
  }
  for (const Series& series : set.series) {
    std::vector<double> times;
    times.reserve(series.solved.size());
    for (const auto& [name, result] : series.solved) times.push_back(result.run.seconds);
    std::sort(times.begin(), times.end());
    StrAppendFormat(&svg, "<polyline %s points='", strokes.at(WithoutLogic(series.label)));
    for (size_t solved = 0; solved < times.size(); ++solved) {
      StrAppendFormat(&svg, "%.1f,%.1f %.1f,%.1f ", x(times[solved]), y(solved), x(times[solved]),
                      y(solved + 1));
    }
    StrAppendFormat(&svg, "%d,%.1f'/>\n", kRight, y(times.size()));
  }
}

}  // namespace

std::string Plot(const std::vector<SetResults>& sets) {
  const Strokes strokes = ChooseStrokes(sets);
  std::string body;
  const int top = AppendLegend(strokes, body);
  for (size_t i = 0; i < sets.size(); ++i) {
    StrAppendFormat(&body, "<g transform='translate(%d %d)'>\n", kPanelWidth * (i % kColumns),
                    top + kPanelHeight * (i / kColumns));
    AppendPanel(sets[i], strokes, body);
    body += "</g>\n";
  }
  return absl::StrFormat(
      "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' "
      "font-size='12' fill='#222'>\n"
      "<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n",
      kPanelWidth * kColumns, top + kPanelHeight * ((sets.size() + kColumns - 1) / kColumns), body);
}

}  // namespace nestor::bench

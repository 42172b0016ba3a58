#include "benchmark/report.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"

namespace nestor::bench {
namespace {

using absl::StrAppendFormat;

std::string Ratio(const Series& series, const Series& base) {
  double own = 0;
  double other = 0;
  int both = 0;
  for (const auto& [name, result] : series.solved) {
    if (!base.solved.contains(name)) continue;
    own += result.run.seconds;
    other += base.solved.at(name).run.seconds;
    ++both;
  }
  return &series == &base || both == 0 ? "" : absl::StrFormat("%.2f on %d", own / other, both);
}

std::string Row(const Series& series, const Series& base) {
  double total = 0, slowest = 0, search = 0, check = 0, memory = 0, certificate = 0;
  for (const auto& [name, result] : series.solved) {
    total += result.run.seconds;
    search += result.search_seconds;
    check += result.check_seconds;
    slowest = std::max(slowest, result.run.seconds);
    memory = std::max(memory, result.run.megabytes);
    certificate = std::max(certificate, result.certificate_megabytes);
  }
  const auto if_certified = [certificate](double value) {
    return certificate > 0 ? absl::StrFormat("%.2f", value) : "";
  };
  return absl::StrFormat("| %s | %d of %d | %.2f | %.3f | %s | %s | %s | %.0f | %s |\n",
                         series.contender, series.solved.size(), series.offered, total, slowest,
                         Ratio(series, base), if_certified(search), if_certified(check), memory,
                         if_certified(certificate));
}

constexpr int kPanelWidth = 320, kLeft = 44, kRight = 305, kTop = 30, kBottom = 250;
constexpr double kMinSeconds = 1e-3;

void AppendPanel(const SetResults& set, double max_seconds, std::string& svg) {
  constexpr std::array<const char*, 4> kColours = {"#0072b2", "#009e73", "#cc79a7", "#d55e00"};
  const size_t count = set.series[0].offered;
  const auto x = [&](double seconds) {
    return kLeft + (kRight - kLeft) * std::log(std::max(seconds, kMinSeconds) / kMinSeconds) /
                       std::log(max_seconds / kMinSeconds);
  };
  const auto y = [&](size_t solved) { return kBottom - 1.0 * (kBottom - kTop) * solved / count; };
  const auto text = [&svg](double at_x, double at_y, const char* anchor, const std::string& words,
                           const char* colour = "#222") {
    StrAppendFormat(&svg, "<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>\n", at_x,
                    at_y, anchor, colour,
                    absl::StrReplaceAll(words, {{"&", "&amp;"}, {"<", "&lt;"}}));
  };
  text((kLeft + kRight) / 2.0, kTop - 12, "middle",
       absl::StrFormat("%s: solved of %d", set.name, count));
  text((kLeft + kRight) / 2.0, kBottom + 34, "middle", "seconds allowed for each");
  for (int power = -3; std::pow(10, power) <= max_seconds; ++power) {
    StrAppendFormat(&svg, "<path d='M%.0f %dV%d' stroke='#ddd'/>\n", x(std::pow(10, power)), kTop,
                    kBottom);
    text(x(std::pow(10, power)), kBottom + 16, "middle",
         absl::StrFormat("%g", std::pow(10, power)));
  }
  for (const size_t solved : {size_t{0}, count / 2, count}) {
    StrAppendFormat(&svg, "<path d='M%d %.0fH%d' stroke='#ddd'/>\n", kLeft, y(solved), kRight);
    text(kLeft - 6, y(solved) + 4, "end", std::to_string(solved));
  }
  for (size_t i = 0; i < set.series.size(); ++i) {
    const Series& series = set.series[i];
    const char* colour = series.contender.starts_with("Nestor") ? kColours[i % 3] : kColours[3];
    std::vector<double> times;
    times.reserve(series.solved.size());
    for (const auto& [name, result] : series.solved) times.push_back(result.run.seconds);
    std::sort(times.begin(), times.end());
    StrAppendFormat(&svg, "<polyline fill='none' stroke='%s' stroke-width='1.5' points='", colour);
    for (size_t solved = 0; solved < times.size(); ++solved)
      StrAppendFormat(&svg, "%.1f,%.1f ", x(times[solved]), y(solved + 1));
    svg += "'/>\n";
    text(kRight - 4, kBottom + 8 - 16.0 * (set.series.size() - i), "end", series.contender, colour);
  }
}

}  // namespace

std::string Table(const SetResults& set) {
  std::string text = "\n| " + set.name +
                     " | Solved | Total s | Slowest s | Time ratio | Search s | Check s | Peak MB "
                     "| Largest certificate MB |\n"
                     "| --- | --- | --- | --- | --- | --- | --- | --- | --- |\n";
  for (const Series& series : set.series) text += Row(series, set.series.back());
  for (const Series& series : set.series) {
    if (series.stopped_at.empty()) continue;
    StrAppendFormat(&text, "\n%s stopped at: %s", series.contender,
                    absl::StrJoin(series.stopped_at, ", ", absl::PairFormatter(" ")));
  }
  return text + "\n";
}

std::string Plot(const std::vector<SetResults>& sets, double max_seconds) {
  std::string svg = absl::StrFormat(
      "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='295' font-family='sans-serif' "
      "font-size='12'>\n"
      "<rect width='100%%' height='100%%' fill='white'/>\n",
      kPanelWidth * sets.size());
  for (size_t i = 0; i < sets.size(); ++i) {
    StrAppendFormat(&svg, "<g transform='translate(%d)'>\n", kPanelWidth * i);
    AppendPanel(sets[i], max_seconds, svg);
    svg += "</g>\n";
  }
  return svg + "</svg>\n";
}

}  // namespace nestor::bench

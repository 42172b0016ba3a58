#include "benchmark/report.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"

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
                         series.label.Name(), series.solved.size(), series.offered(), total,
                         slowest, Ratio(series, base), if_certified(search), if_certified(check),
                         memory, if_certified(certificate));
}

// The series to compare `own` with, if any. A specialist goes before a baseline.
const Series* PeerOf(const Series& own, const SetResults& set) {
  const Series* baseline = nullptr;
  for (const Series& series : set.series) {
    const Label& label = series.label;
    if (label.program == kNestor || label.logic != own.label.logic) continue;
    if (label.program != kBaseline && own.label.form != "stable") return &series;
    if (label.program == kBaseline && label.form == own.label.form) baseline = &series;
  }
  return baseline;
}

std::string SummaryRow(const Series& own, const SetResults& set) {
  std::string peer_cells = " |  | ";
  if (const Series* peer = PeerOf(own, set)) {
    const std::string of =
        peer->offered() == own.offered() ? "" : absl::StrFormat(" of %d", peer->offered());
    peer_cells = absl::StrFormat("%d%s | %s | %s", peer->solved.size(), of, peer->label.program,
                                 Ratio(own, *peer));
  }
  return absl::StrFormat("| %s | %s | %g | %d | %d | %s |\n", set.name, own.label.Posing(),
                         set.timeout, own.offered(), own.solved.size(), peer_cells);
}

}  // namespace

std::string Table(const SetResults& set) {
  std::string text = absl::StrFormat("\n| %s at %g s", set.name, set.timeout) +
                     " | Solved | Total s | Slowest s | Time ratio | Search s | Check s | Peak MB "
                     "| Largest certificate MB |\n"
                     "| --- | --- | --- | --- | --- | --- | --- | --- | --- |\n";
  for (const Series& series : set.series) text += Row(series, set.series.back());
  for (const Series& series : set.series) {
    if (series.stopped_at.empty()) continue;
    StrAppendFormat(&text, "\n%s stopped at: %s", series.label.Name(),
                    absl::StrJoin(series.stopped_at, ", ", absl::PairFormatter(" ")));
  }
  return text + "\n";
}

std::string Summary(const std::vector<SetResults>& sets) {
  std::string table =
      "\n| Set | Form | Limit s | Problems | Nestor solves | Peer solves | Peer | Time ratio |\n"
      "| --- | --- | --: | --: | --: | --: | --- | --- |\n";
  std::string faults;
  for (const SetResults& set : sets) {
    for (const Series& series : set.series) {
      if (series.label.program == kNestor) table += SummaryRow(series, set);
      if (series.wrong.empty()) continue;
      StrAppendFormat(&faults, "\nWRONG: %s on %d of %s\n", series.label.Name(),
                      series.wrong.size(), set.name);
    }
  }
  return table + faults;
}

}  // namespace nestor::bench

#include "nestor/prover/render/formats/layout.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <map>
#include <random>
#include <set>
#include <tuple>

#include "absl/algorithm/container.h"

namespace nestor::render {
namespace {

using Place = Layout::Place;

constexpr size_t kAnnealingWork = 30'000'000;
constexpr size_t kMaxMoves = 30'000;

// What a drawing pays for a world on an arrow, for two arrows that cross, and for a step of a world
// from the centre, which is the least.
constexpr double kInTheWay = 25;
constexpr double kCrossing = 3;
constexpr double kOffCentre = 0.01;

// Calls `add(from, to, is_both_ways)`, once for an edge and its converse.
template <typename Add>
void ForEachEdge(const Relation& edges, Add add) {
  for (WorldId w = 0; w < edges.size(); ++w) {
    for (const WorldId v : edges[w]) {
      const bool is_both_ways = w != v && absl::c_linear_search(edges[v], w);
      if (!is_both_ways || w < v) add(w, v, is_both_ways);
    }
  }
}

// Modalities that share an edge share its arrow.
std::vector<Arrow> Arrows(const Document& document) {
  std::vector<Arrow> arrows;
  Relation order;
  for (const World& world : document.model->worlds) order.push_back(world.above);
  ForEachEdge(order, [&](WorldId w, WorldId u, bool is_both_ways) {
    arrows.push_back({w, u, {}, is_both_ways});
  });
  std::map<std::tuple<WorldId, WorldId, bool>, Arrow> by_ends;
  size_t rank = 0;
  for (const auto& entry : document.edges) {
    ForEachEdge(entry.second, [&](WorldId w, WorldId v, bool is_both_ways) {
      Arrow& arrow =
          by_ends.try_emplace({w, v, is_both_ways}, Arrow{w, v, {}, is_both_ways}).first->second;
      arrow.colour = rank % kColours.size();
      if (document.edges.size() == 1 || !arrow.is_order()) arrow.colour.reset();
      arrow.modalities.push_back(entry.first);
    });
    ++rank;
  }
  for (auto& [ends, arrow] : by_ends) arrows.push_back(std::move(arrow));
  return arrows;
}

// Positive if c is to the left of the line from a to b.
int Turn(Place a, Place b, Place c) {
  return (b.column - a.column) * (c.row - a.row) - (b.row - a.row) * (c.column - a.column);
}

bool IsBetween(Place a, Place b, Place c) {
  return Turn(a, b, c) == 0 &&
         (a.column - c.column) * (b.column - c.column) + (a.row - c.row) * (b.row - c.row) < 0;
}

// How ugly the drawing is, as far as that depends on the places of `worlds`. It stops adding once
// it is past `enough`.
double Cost(const Layout& layout, const std::vector<WorldId>& worlds,
            double enough = std::numeric_limits<double>::infinity()) {
  const auto matters = [&](const Arrow& arrow) {
    return worlds.size() == layout.places.size() ||
           absl::c_any_of(worlds, [&](WorldId w) { return w == arrow.from || w == arrow.to; });
  };
  double cost = 0;
  for (const Arrow& arrow : layout.arrows) {
    if (cost > enough) return cost;
    if (arrow.from == arrow.to) continue;
    const Place a = layout.places[arrow.from];
    const Place b = layout.places[arrow.to];
    if (!matters(arrow)) {
      for (const WorldId w : worlds) cost += IsBetween(a, b, layout.places[w]) ? kInTheWay : 0;
      continue;
    }
    const int across = b.column - a.column;
    const int up = b.row - a.row;
    cost += across * across + up * up;
    if (arrow.is_order())
      cost +=
          0.6 * std::abs(across) + (up > 0 || (arrow.is_both_ways && up < 0) ? 0 : 20 - 10 * up);
    if (!arrow.is_order()) cost += 2 * std::abs(up) + (across < 0 ? 0.4 : 0);
    cost +=
        kInTheWay * absl::c_count_if(layout.places, [&](Place c) { return IsBetween(a, b, c); });
    for (const Arrow& other : layout.arrows) {
      const Place c = layout.places[other.from];
      const Place d = layout.places[other.to];
      if (Turn(a, b, c) * Turn(a, b, d) < 0 && Turn(c, d, a) * Turn(c, d, b) < 0)
        cost += matters(other) ? kCrossing / 2 : kCrossing;
    }
  }
  for (const WorldId w : worlds)
    cost += kOffCentre * (std::abs(layout.places[w].column) + std::abs(layout.places[w].row));
  return cost;
}

// A row for each level of <=, as far as it agrees with the numbering.
std::vector<Place> FirstPlaces(const Model& model) {
  std::vector<int> rows(model.worlds.size());
  for (WorldId w = 0; w < rows.size(); ++w) {
    for (const WorldId u : model.worlds[w].above)
      rows[u] = u > w ? std::max(rows[u], rows[w] + 1) : rows[u];
  }
  std::vector<int> filled(rows.size());
  std::vector<Place> places;
  places.reserve(rows.size());
  for (const int row : rows) places.push_back({filled[row]++, row});
  return places;
}

void Anneal(Layout& layout) {
  const size_t count = layout.places.size();
  const size_t moves = std::min(
      kMaxMoves, kAnnealingWork / (1 + layout.arrows.size() * (layout.arrows.size() + count)));
  if (moves == 0) return;
  std::mt19937 random(1);
  std::vector<WorldId> all(count), moved;
  absl::c_iota(all, 0);
  double cost = Cost(layout, all);
  std::pair best(cost, layout.places);
  for (size_t move = 0; move < moves; ++move) {
    Place to = layout.places[random() % count];
    to.column += static_cast<int>(random() % 3) - 1;
    to.row += static_cast<int>(random() % 3) - 1;
    moved.assign(1, random() % count);
    const Place from = layout.places[moved[0]];
    // A world that is there already changes places with it.
    if (const auto there = absl::c_find(layout.places, to);
        there != layout.places.end() && to != from)
      moved.push_back(there - layout.places.begin());
    const auto put = [&](Place first, Place second) {
      layout.places[moved.back()] = second;
      layout.places[moved[0]] = first;
    };
    const double temperature = 6.0 * static_cast<double>(moves - move) /
                               static_cast<double>(moves) * (moves == kMaxMoves ? 1 : 0.1);
    const double before = Cost(layout, moved);
    const double tolerated = before - temperature * std::log((random() + 1.0) / 4294967296.0);
    put(to, from);
    const double after = Cost(layout, moved, tolerated);
    if (after >= tolerated) {
      put(from, to);
      continue;
    }
    cost += after - before;
    if (cost > best.first + kOffCentre / 2) continue;
    cost = Cost(layout, all);  // Without the rounding errors of the moves.
    if (cost < best.first) best = {cost, layout.places};
  }
  layout.places = best.second;
}

void Bend(const Model& model, Layout& layout) {
  std::set<std::tuple<WorldId, WorldId, int>> taken;
  for (Arrow& arrow : layout.arrows) {
    const auto has_order = [&](WorldId w, WorldId u) {
      return absl::c_linear_search(model.worlds[w].above, u);
    };
    const auto is_in_the_way = [&](Place c) {
      return IsBetween(layout.places[arrow.from], layout.places[arrow.to], c);
    };
    const bool is_blocked =
        absl::c_any_of(layout.places, is_in_the_way) ||
        (!arrow.is_order() && (has_order(arrow.from, arrow.to) || has_order(arrow.to, arrow.from)));
    arrow.bend = is_blocked ? 1 : 0;
    if (arrow.is_order()) continue;
    while (!taken.insert({arrow.from, arrow.to, arrow.bend}).second) ++arrow.bend;
    if (arrow.bend == 0) taken.insert({arrow.to, arrow.from, 0});
  }
}

// Moves each loop, with its label, to the corner that other arrows come least near to.
void PlaceLoops(Layout& layout) {
  using Way = std::complex<double>;
  constexpr std::array<Way, 4> kCorners = {{{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
  constexpr double kRadiansPerBend = 0.6;
  std::vector<std::array<double, kCorners.size()>> crowding(layout.places.size());
  const auto leave = [&](WorldId from, WorldId to, int bend) {
    const Place a = layout.places[from];
    const Place b = layout.places[to];
    const double angle = std::arg(Way(b.column - a.column, b.row - a.row)) - kRadiansPerBend * bend;
    for (size_t i = 0; i < kCorners.size(); ++i)
      crowding[from][i] +=
          std::round(100 * std::pow(std::max(0.0, std::cos(angle - std::arg(kCorners[i]))), 4));
  };
  for (const Arrow& arrow : layout.arrows) {
    if (arrow.from == arrow.to) continue;
    leave(arrow.from, arrow.to, arrow.bend);
    leave(arrow.to, arrow.from, -arrow.bend);
  }
  for (Arrow& arrow : layout.arrows) {
    if (arrow.from != arrow.to) continue;
    const Way corner =
        kCorners[absl::c_min_element(crowding[arrow.from]) - crowding[arrow.from].begin()];
    arrow.is_left = corner.real() < 0;
    arrow.is_low = corner.imag() < 0;
  }
}

}  // namespace

Layout LayOut(const Document& document) {
  const Model& model = *document.model;
  Layout layout = {FirstPlaces(model), Arrows(document)};
  if (document.edges.size() > 1) layout.colours = std::min(document.edges.size(), kColours.size());
  Anneal(layout);
  Place least = layout.places[0];
  for (const Place place : layout.places)
    least = {std::min(least.column, place.column), std::min(least.row, place.row)};
  for (Place& place : layout.places) {
    place = {place.column - least.column, place.row - least.row};
    layout.extent = {std::max(layout.extent.column, place.column),
                     std::max(layout.extent.row, place.row)};
  }
  Bend(model, layout);
  if (document.HasNamedModality()) PlaceLoops(layout);
  return layout;
}

double LabelPosition(const Layout& layout, const Arrow& arrow) {
  const Place a = layout.places[arrow.from];
  const Place b = layout.places[arrow.to];
  return a.row != b.row && a.column != b.column && arrow.bend == 0 ? 0.3 : 0.5;
}

}  // namespace nestor::render

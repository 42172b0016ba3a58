#include <algorithm>
#include <charconv>

#include "absl/algorithm/container.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/render/explanation.h"
#include "nestor/prover/render/formats/formats.h"
#include "nestor/prover/syntax/text/unicode.h"

namespace nestor::render {
namespace {

using absl::StrAppend;
using absl::StrCat;
using Rows = std::vector<std::vector<std::string>>;

constexpr size_t kMaxPadding = 64;
constexpr size_t kMaxIndent = 24;
constexpr size_t kFewLines = 16;  // Of an explanation that is cut short, and of its abbreviations.
constexpr char kUnderline[] = "\033[1;4m";
constexpr char kPlain[] = "\033[0m";

size_t Width(const std::string& cell) {
  return CountColumns(absl::StrReplaceAll(cell, {{kUnderline, ""}, {kPlain, ""}}));
}

std::string Aligned(const Rows& rows) {
  std::vector<size_t> widths(rows[0].size());
  for (const auto& row : rows) {
    for (size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], std::min(Width(row[i]), kMaxPadding));
  }
  std::string text;
  for (const auto& row : rows) {
    for (size_t i = 0; i < row.size(); ++i) {
      if (widths[i] > 0)
        StrAppend(&text, "  ", row[i],
                  std::string(widths[i] - std::min(widths[i], Width(row[i])), ' '));
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string Why(const std::vector<Reason>& reasons, size_t limit = SIZE_MAX) {
  if (reasons.empty()) return "The sequent has no formulas.\n";
  std::string text = "Why:\n";
  for (size_t i = 0; i < std::min(reasons.size(), limit); ++i) {
    const auto& [depth, reason] = reasons[i];
    StrAppend(&text, std::string(2 + std::min(2 * depth, kMaxIndent), ' '), reason, "\n");
  }
  return text;
}

std::string Abbreviations(const std::vector<std::string>& definitions) {
  return "Abbreviations:\n  " + absl::StrJoin(definitions, "\n  ") + "\n";
}

// Up to `limit` definitions of the names such as #1 that `text` needs, the nearest first.
std::vector<std::string> Needed(std::string text, const std::vector<std::string>& definitions,
                                size_t limit) {
  std::vector<std::string> needed;
  for (size_t at = text.find('#'); at != text.npos && needed.size() < limit;
       at = text.find('#', at + 1)) {
    size_t number = 0;
    std::from_chars(text.data() + at + 1, text.data() + text.size(), number);
    if (number == 0 || number > definitions.size() ||
        absl::c_linear_search(needed, definitions[number - 1]))
      continue;
    text += needed.emplace_back(definitions[number - 1]) + "\n";
  }
  return needed;
}

class TextWriter {
 public:
  TextWriter(const Document& document, Notation notation, bool on_terminal)
      : document_(document),
        wording_(document, notation),
        unicode_(notation == Notation::kUnicode),
        on_terminal_(on_terminal) {}

  std::string Write() const {
    std::vector<std::string> sections;
    if (document_.model) sections = {Worlds(*document_.model), Why(Explain(document_, wording_))};
    if (!document_.model && !Remarks().empty()) sections = {Remarks()};
    for (const auto& [title, tree] : document_.parts)
      sections.push_back(title + ":\n" + (tree[0].proved ? Computation(tree) : Derivation(tree)));
    const bool is_whole = document_.model || !document_.parts.empty();
    const std::vector<std::string> definitions =
        is_whole ? wording_.definitions() : Needed(Remarks(), wording_.definitions(), SIZE_MAX);
    if (!definitions.empty()) sections.push_back(Abbreviations(definitions));
    return absl::StrJoin(sections, "\n");
  }

  std::optional<std::string> WriteBriefly(
      const std::function<bool(const std::string&)>& fits) const {
    if (std::string whole = Write(); fits(whole)) return whole;
    if (!document_.model) return std::nullopt;
    const std::vector<Reason> reasons = Explain(document_, wording_);
    for (size_t lines = kFewLines; lines > 0; lines /= 2) {
      std::string text = StrCat(Worlds(*document_.model), "\n", Why(reasons, lines));
      const std::vector<std::string> needed = Needed(text, wording_.definitions(), lines);
      if (!needed.empty()) StrAppend(&text, "\n", Abbreviations(needed));
      StrAppend(&text,
                "\nThe explanation is cut short. 'nestor show' gives the rest, from a certificate "
                "written with -o.\n");
      if (fits(text)) return text;
    }
    return std::nullopt;
  }

 private:
  std::string Sequent(const Inference& inference) const {
    return wording_.Sequent(inference, [this](const std::string& text) {
      return on_terminal_ ? kUnderline + text + kPlain
             : unicode_   ? "«" + text + "»"
                          : "{" + text + "}";
    });
  }

  // Numbered lines, each after its premises.
  std::string Derivation(const SequentTree& tree) const {
    std::vector<size_t> order;
    for (std::vector<size_t> open = {0}; !open.empty();) {
      order.push_back(open.back());
      open.pop_back();
      open.insert(open.end(), tree[order.back()].premises.begin(),
                  tree[order.back()].premises.end());
    }
    Rows rows;
    std::vector<size_t> numbers(tree.size());
    for (auto i = order.rbegin(); i != order.rend(); ++i) {
      const Inference& inference = tree[*i];
      numbers[*i] = rows.size() + 1;
      const std::string from = absl::StrJoin(
          inference.premises, ", ",
          [&](std::string* text, size_t premise) { StrAppend(text, numbers[premise]); });
      rows.push_back({absl::StrFormat("%*d.", StrCat(tree.size()).size(), numbers[*i]),
                      Sequent(inference),
                      wording_.Rule(inference) + (from.empty() ? "" : " from " + from)});
    }
    return Aligned(rows);
  }

  // The root first, and the premises of a branching rule indented below it.
  std::string Computation(const SequentTree& tree) const {
    Rows rows;
    std::vector<std::pair<std::string, std::string>> indents(
        tree.size());  // Of its line, and of later ones.
    for (size_t i = 0; i < tree.size(); ++i) {
      const Inference& node = tree[i];
      const std::string& indent = indents[i].second;
      for (const size_t premise : node.premises) {
        const bool is_last = premise == node.premises.back();
        const char* const fork = unicode_ ? (is_last ? "└ " : "├ ") : (is_last ? "` " : "+ ");
        indents[premise] = {indent + fork, indent + (is_last ? "  " : unicode_ ? "│ " : ": ")};
        if (node.premises.size() == 1) indents[premise] = {indent, indent};
      }
      std::string rule = wording_.Rule(node);
      if (!node.step && node.premises.size() > 1)
        StrAppend(&rule, ", one of ", node.premises.size(), " is enough");
      if (node.companion)
        StrAppend(&rule, " of ", *node.companion + 1, ": ", Wording::Morphism(node));
      rows.push_back({absl::StrFormat("%*d.", StrCat(tree.size()).size(), i + 1),
                      *node.proved ? "T" : "F", indents[i].first + Sequent(node), rule});
    }
    return Aligned(rows);
  }

  std::string Worlds(const Model& model) const {
    const auto list = [](const std::string& relation, const std::vector<WorldId>& worlds) {
      return worlds.empty() ? "" : StrCat(relation, " w", absl::StrJoin(worlds, ", w"));
    };
    Rows rows;
    for (WorldId w = 0; w < model.worlds.size(); ++w) {
      const World& world = model.worlds[w];
      const std::string role = world.fallible ? "fallible" : RoleOfWorld(model, w);
      std::vector<std::string> row = {StrCat("w", w),
                                      "{" + AtomList(wording_.printer(), world) + "}",
                                      list(wording_.AtMost(), world.above)};
      for (const auto& [modality, edges] : document_.edges)
        row.push_back(list(wording_.RelationName(modality), edges[w]));
      row.push_back(role.empty() ? "" : "(" + role + ")");
      rows.push_back(std::move(row));
    }
    return StrCat("Counter-model with ", rows.size(), rows.size() == 1 ? " world:\n" : " worlds:\n",
                  Aligned(rows), Remarks());
  }

  std::string Remarks() const {
    std::string text;
    for (const std::string& remark : wording_.Remarks()) StrAppend(&text, remark, "\n");
    return text;
  }

  const Document& document_;
  const Wording wording_;
  const bool unicode_;
  const bool on_terminal_;
};

}  // namespace

std::string ToText(const Document& document, Notation notation, bool on_terminal) {
  return TextWriter(document, notation, on_terminal).Write();
}

std::optional<std::string> ToBriefText(const Document& document, Notation notation,
                                       bool on_terminal,
                                       const std::function<bool(const std::string&)>& fits) {
  return TextWriter(document, notation, on_terminal).WriteBriefly(fits);
}

}  // namespace nestor::render

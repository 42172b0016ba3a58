#include "nestor/checker/model.h"

#include <algorithm>
#include <bit>
#include <vector>

#include "nestor/checker/graph.h"
#include "nestor/checker/print.h"
#include "nestor/checker/require.h"

namespace nestor::checker {
namespace {

using F = proto::Formula;

constexpr uint64_t kEdgeWork = 4;
constexpr uint64_t kSearchWork = 16;  // For a binary search.
constexpr uint64_t kWalkWork = 256;  // For a step of two walks, which may miss the cache each time.

// A set of worlds, a bit each. The bits past the last world are 0.
using Worlds = std::vector<uint64_t>;
bool Has(const Worlds& set, uint32_t w) { return (set[w / 64] >> (w % 64) & 1) != 0; }
void Add(Worlds& set, uint32_t w) { set[w / 64] |= uint64_t{1} << (w % 64); }

class ModelChecker {
 public:
  ModelChecker(const Problem& problem, const proto::Model& model, Budget& budget)
      : problem_(problem),
        model_(model),
        budget_(budget),
        size_(model.worlds_size()),
        words_((size_ + 63) / 64) {}

  absl::Status Run() {
    NESTOR_REQUIRE(AllFieldsKnown(model_), "model: unknown field");
    for (uint32_t w = 0; w < size_; ++w) NESTOR_TRY(Load(model_.worlds(w)), "world ", w, ": ");
    below_ = above_.Converse(size_);
    predecessors_ = successors_.Converse(size_);
    holders_ = atoms_.Converse(problem_.formulas().size());
    NESTOR_TRY(Interpretation(), "interpretation: ");
    NESTOR_TRY(LogicConditions());
    NESTOR_TRY(Monotone(), "M: ");
    NESTOR_TRY(Confluent(proto::FORWARD), "F1: ");
    NESTOR_TRY(Confluent(proto::BACKWARD), "F2: ");
    return Refutes();
  }

 private:
  absl::Status Load(const proto::World& world) {
    NESTOR_REQUIRE(AllFieldsKnown(world), "unknown field");
    for (const uint32_t f : world.atoms()) {
      NESTOR_REQUIRE(f < problem_.formulas().size(), "there is no formula ", f);
      NESTOR_REQUIRE(problem_.formulas()[f].kind == F::ATOM, "formula ", f, " is not an atom");
    }
    for (const uint32_t u : world.above()) NESTOR_REQUIRE(u < size_, "`above`: no world ", u);
    for (const uint32_t v : world.successors())
      NESTOR_REQUIRE(v < size_, "`successors`: no world ", v);
    atoms_.AddRow(world.atoms());
    above_.AddRow(world.above());
    successors_.AddRow(world.successors());
    return absl::OkStatus();
  }

  absl::Status Interpretation() const {
    const std::vector<Component>& tree = problem_.components();
    const Row world = model_.interpretation();
    NESTOR_REQUIRE(world.size() == tree.size(), "its length is ", world.size(), ", not ",
                   tree.size());
    for (const uint32_t w : world) NESTOR_REQUIRE(w < size_, "there is no world ", w);
    for (size_t i = 1; i < tree.size(); ++i) {
      uint32_t w = world[tree[i].parent], v = world[i];
      if (tree[i].direction == proto::BACKWARD) std::swap(w, v);
      NESTOR_REQUIRE(successors_.Has(w, v), "the nesting of component ", i, " needs ", w, " R ", v);
    }
    return absl::OkStatus();
  }

  absl::Status LogicConditions() const {
    const Logic& logic = problem_.logic();
    for (uint32_t w = 0; w < size_; ++w) {
      NESTOR_REQUIRE(!logic.t || successors_.Has(w, w), "T: world ", w,
                     " is not its own successor");
      NESTOR_REQUIRE(!logic.d || !successors_[w].empty(), "D: world ", w, " has no successor");
      for (const uint32_t v : successors_[w]) {
        NESTOR_REQUIRE(!logic.b || successors_.Has(v, w), "B: ", w, " R ", v, ", but not ", v,
                       " R ", w);
      }
    }
    return absl::OkStatus();
  }

  absl::Status Monotone() {
    std::vector<uint32_t> last_at(problem_.formulas().size(), kNone);
    for (uint32_t u = 0; u < size_; ++u) {
      for (const uint32_t f : atoms_[u]) last_at[f] = u;
      for (const uint32_t w : below_[u]) {
        NESTOR_TRY(budget_.Spend(atoms_[w].size()));
        for (const uint32_t f : atoms_[w]) {
          NESTOR_REQUIRE(last_at[f] == u, w, " <= ", u, ", but `", PrintFormula(problem_, f),
                         "` holds at ", w, " and not at ", u);
        }
      }
    }
    return absl::OkStatus();
  }

  // F1 forward and F2 backward: if w <= u, each x-neighbour of w is below an x-neighbour of u.
  absl::Status Confluent(proto::Direction x) {
    const bool forward = x == proto::FORWARD;
    const Relation& neighbours = forward ? successors_ : predecessors_;
    Walk up(above_), down(below_);
    for (uint32_t u = 0; u < size_; ++u) {
      if (below_[u].empty()) continue;
      down.Restart(neighbours[u]);
      for (const uint32_t w : below_[u]) {
        for (const uint32_t v : neighbours[w]) {
          const bool found = down.Has(v) || BelowAny(v, neighbours[u], up, down);
          NESTOR_TRY(budget_.Spend(kEdgeWork));
          NESTOR_REQUIRE(found, w, " <= ", u, " and ", forward ? w : v, " R ", forward ? v : w,
                         ", but no ", forward ? "successor" : "predecessor", " of ", u,
                         " is at or above ", v);
          down.Add(v);
        }
      }
    }
    return absl::OkStatus();
  }

  // Whether v, which `down` has not seen, is below one of `tops`, from which `down` started.
  bool BelowAny(uint32_t v, Row tops, Walk& up, Walk& down) {
    // Most witnesses are one edge up. Look for that edge from the side with fewer candidates.
    const bool from_tops = tops.size() < above_[v].size();
    for (const uint32_t u : from_tops ? tops : above_[v]) {
      budget_.spent += from_tops ? kSearchWork : kEdgeWork;
      if (from_tops ? above_.Has(v, u) : down.Has(u)) return true;
    }
    // Either walk decides the question. Taking turns costs at most twice the shorter one.
    up.Restart({v});
    while (true) {
      budget_.spent += kWalkWork;
      const auto higher = up.Step();
      if (!higher || down.Has(*higher)) return higher.has_value();
      const auto lower = down.Step();
      if (!lower || up.Has(*lower)) return lower.has_value();
    }
  }

  // Evaluates the problem's subformulas in the table's order, and frees each after its last use.
  absl::Status Refutes() {
    const std::vector<Formula>& table = problem_.formulas();
    Relation inputs, outputs;
    for (const Component& component : problem_.components()) {
      inputs.AddRow(component.inputs);
      outputs.AddRow(component.outputs);
    }
    const Relation input_of = inputs.Converse(table.size()),
                   output_of = outputs.Converse(table.size());
    std::vector<uint32_t> last_use(table.size(), kNone);
    for (uint32_t f = table.size(); f-- > 0;) {
      if (last_use[f] == kNone && input_of[f].empty() && output_of[f].empty()) continue;
      for (const uint32_t part : {f, table[f].left, table[f].right}) {
        if (part != kNone && last_use[part] == kNone) last_use[part] = f;
      }
    }
    all_ = has_below_ = Worlds(words_);
    for (uint32_t w = 0; w < size_; ++w) {
      Add(all_, w);
      if (!below_[w].empty()) Add(has_below_, w);
    }
    truth_.resize(table.size());
    uint64_t live = 0;
    for (uint32_t f = 0; f < table.size(); ++f) {
      if (last_use[f] == kNone) continue;
      ++live;
      NESTOR_REQUIRE_ELSE(
          live * words_ * sizeof(uint64_t) <= budget_.max_truth_bytes,
          absl::ResourceExhaustedError(absl::StrCat("past the limit of ", budget_.max_truth_bytes,
                                                    " bytes of truth values")));
      truth_[f] = Evaluate(f);
      NESTOR_TRY(budget_.Spend(kEdgeWork * words_));
      for (const uint32_t i : input_of[f]) NESTOR_TRY(Expect(f, i, true));
      for (const uint32_t i : output_of[f]) NESTOR_TRY(Expect(f, i, false));
      for (const uint32_t part : {f, table[f].left, table[f].right}) {
        if (part == kNone || last_use[part] != f || truth_[part].empty()) continue;
        truth_[part] = Worlds();
        --live;
      }
    }
    return absl::OkStatus();
  }

  absl::Status Expect(uint32_t f, uint32_t component, bool input) const {
    const uint32_t w = model_.interpretation(component);
    NESTOR_REQUIRE(Has(truth_[f], w) == input, input ? "the input `" : "the output `",
                   PrintFormula(problem_, f), "` of component ", component,
                   input ? " fails" : " holds", " at world ", w);
    return absl::OkStatus();
  }

  Worlds Evaluate(uint32_t f) {
    const auto [kind, a, b, x] = problem_.formulas()[f];
    // From a world to those that have it as an x-neighbour.
    const Relation& back = x == proto::FORWARD ? predecessors_ : successors_;
    if (kind == F::DIAMOND) return Image(truth_[a], back);
    if (kind == F::BOX) return NeverAbove(Image(Complement(truth_[a]), back));
    Worlds set(words_);
    for (const uint32_t w : holders_[f]) Add(set, w);
    if (kind == F::ATOM || kind == F::FALSUM) return set;
    const Worlds &left = truth_[a], &right = truth_[b];
    for (size_t i = 0; i < words_; ++i) {
      set[i] =
          kind == F::OR ? left[i] | right[i] : left[i] & (kind == F::AND ? right[i] : ~right[i]);
    }
    if (kind == F::IMPLIES) return NeverAbove(std::move(set));
    return set;
  }

  Worlds Complement(Worlds set) const {
    for (size_t i = 0; i < words_; ++i) set[i] ^= all_[i];
    return set;
  }

  Worlds Image(const Worlds& set, const Relation& relation) {
    Worlds image(words_);
    for (const uint32_t w : Members(set, all_)) {
      budget_.spent += kEdgeWork * (1 + relation[w].size());
      for (const uint32_t v : relation[w]) Add(image, v);
    }
    return image;
  }

  // The worlds w such that no u >= w is in `bad`.
  Worlds NeverAbove(Worlds bad) {
    for (std::vector<uint32_t> todo = Members(bad, has_below_); !todo.empty();) {
      const Row lower = below_[todo.back()];
      todo.pop_back();
      budget_.spent += kEdgeWork * (1 + lower.size());
      for (const uint32_t w : lower) {
        if (!Has(bad, w)) todo.push_back(w);
        Add(bad, w);
      }
    }
    return Complement(std::move(bad));
  }

  std::vector<uint32_t> Members(const Worlds& set, const Worlds& among) const {
    std::vector<uint32_t> members;
    for (size_t i = 0; i < words_; ++i) {
      for (uint64_t bits = set[i] & among[i]; bits != 0; bits &= bits - 1) {
        members.push_back(64 * i + std::countr_zero(bits));
      }
    }
    return members;
  }

  const Problem& problem_;
  const proto::Model& model_;
  Budget& budget_;  // Work added straight to `spent` is tested by the next Spend.
  const uint32_t size_;
  const size_t words_;
  Relation above_, below_, successors_, predecessors_, atoms_, holders_;
  Worlds all_, has_below_;
  std::vector<Worlds> truth_;  // Where each formula holds, while that is needed.
};

}  // namespace

absl::Status CheckModel(const Problem& problem, const proto::Model& model, Budget& budget) {
  return ModelChecker(problem, model, budget).Run();
}

}  // namespace nestor::checker

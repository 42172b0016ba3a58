#pragma once

#include <array>
#include <limits>
#include <tuple>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "nestor/prover/fast/graph.h"
#include "nestor/prover/fast/labeller.h"

namespace nestor::fast {

// What the root of a layer must be.
struct Requirement {
  Literals literals;
  std::vector<Edge> subtrees;  // Shapes that its neighbours must have.
  // If set, the layer is the problem's own, and holds these components with their formulas.
  const NestedSequent* problem = nullptr;
};

struct Outcome {
  enum class Type : uint8_t { kSolved, kRefuted, kGaveUp };

  Type type = Type::kGaveUp;
  NodeId node = kNoNode;  // If solved.
  // If refuted: a nogood of required literals, invented diamonds that the subtrees satisfy, and
  // switches.
  NogoodId core = 0;
};

// Saturates one layer, a component at a time. In intuitionistic mode, output implications and boxes
// are left to the caller.
class Components {
 public:
  Components(Theory& theory, Graph& graph, const Rotation& rotation, Budget& budget)
      : theory_(theory), graph_(graph), rotation_(rotation), budget_(budget), labeller_(theory) {}

  // Gives up once the solver's count of conflicts reaches `conflict_limit`. The root is a new node,
  // whose first edges lead to the problem's components, if any.
  Outcome Solve(const Requirement& requirement, Mode mode,
                uint64_t conflict_limit = std::numeric_limits<uint64_t>::max());

  // Enforces a lemma `inputs |- goal` in all later layers.
  void AddLemma(Literal goal, NogoodId lemma);

  // Classical components are whole models, so nothing can outdate those.
  void ForgetIntuitionistic() { caches_[static_cast<size_t>(Mode::kIntuitionistic)].clear(); }

 private:
  struct Frame;

  // One neighbour that a component needs.
  struct Child {
    Direction direction;
    Literal opener = kNoLiteral;       // An input diamond or an output box;
    NodeId shape = kNoNode;            // or an inherited subtree;
    ComponentId given = kNoComponent;  // or a component of the problem; or else it is for D.
  };

  struct Solved {
    NodeId node = kNoNode;
    Literals demands;    // What its boxes and diamonds need of its parent.
    Literals witnesses;  // The literals of its label that some diamond or box seeks.
  };

  // Direction, opener's body, shape, and the number of the set of pushed literals.
  using CacheKey = std::tuple<Direction, Literal, NodeId, uint32_t>;

  Recursion<Outcome> SolveComponent(Frame& frame);
  void ReadLabel(Frame& frame);
  bool RefuseDemands(Frame& frame) const;
  std::vector<Child> ChildrenOf(const Frame& frame) const;
  bool IsNeeded(const Frame& frame, const Child& child) const;
  CacheKey KeyOf(Frame& frame, const Child& child);
  const Solved* Recall(Frame& frame, const CacheKey& key) const;
  Frame ChildFrame(Frame& frame, const Child& child);
  void AssumeGiven(Frame& frame, ComponentId given);
  void Adopt(Frame& frame, const Child& child, const Solved& solved);
  bool LearnFromChild(Frame& frame, const Child& child, NogoodId core);
  Solved Finish(Frame& frame);

  Theory& theory_;
  Graph& graph_;
  const Rotation& rotation_;
  Budget& budget_;
  Labeller labeller_;

  Mode mode_ = Mode::kIntuitionistic;
  uint64_t conflict_limit_ = 0;
  const NestedSequent* problem_ = nullptr;
  std::vector<std::vector<ComponentId>> problem_children_;

  absl::flat_hash_map<Literals, uint32_t> pushed_sets_;
  std::array<absl::flat_hash_map<CacheKey, Solved>, 2> caches_;  // By mode.
};

}  // namespace nestor::fast

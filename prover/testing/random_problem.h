#pragma once

#include <array>
#include <random>
#include <string>
#include <tuple>

#include "nestor/prover/base/sorted_set.h"
#include "nestor/prover/base/unpacking.h"
#include "nestor/prover/logic/rewriting.h"

namespace nestor::testing {

using nestor::get;

// The most that a problem may have of each, and its semantics.
struct Vocabulary {
  int modalities = 1;  // The one with no name, then `a`, `b` and so on.
  int globals = 0;
  Semantics semantics = Semantics::kBirelational;  // Under CK there is no past and no nesting.
  int axioms = 0;

  static constexpr std::tuple kUnpacked = {&Vocabulary::modalities, &Vocabulary::globals};
};

// Draws problems, the same ones for a seed on every platform. Uniformly random formulas are nearly
// all easy, so it favours implications with nested implications or boxes on their left. Those call
// for several layers and for the loop check.
class RandomProblems {
 public:
  explicit RandomProblems(uint64_t seed, Vocabulary vocabulary = {})
      : random_(seed), vocabulary_(vocabulary) {}

  // `size` is roughly the number of connectives.
  Problem Formula(int size) {
    Problem problem = Start(size);
    FormulaId hypotheses = kNoFormula;
    for (int left = size * 3 / 4; left > 0 && style_ != 0;) {
      const int part = std::min(left, 2 + Below(7));
      left -= part;
      const FormulaId next = Hypothesis(problem.formulas, part);
      hypotheses = hypotheses == kNoFormula ? next : problem.formulas.And(hypotheses, next);
    }
    const bool plain = hypotheses == kNoFormula;
    const FormulaId goal = Draw(problem.formulas, plain ? size : Below(size / 4 + 1));
    problem.sequent = SequentOf(plain ? goal : problem.formulas.Implies(hypotheses, goal));
    return problem;
  }

  Problem Sequent(int size, int components) {
    Problem problem = Start(size);
    if (IsConstructive()) components = 1;
    problem.sequent.resize(components);
    for (int w = 1; w < components; ++w)
      problem.sequent[w] = {static_cast<ComponentId>(Below(w)), AnyDirection()};
    for (int left = size; left > 0;) {
      const int part = Below(std::min(left, 8) + 1);
      left -= part + 1;
      Component& component = problem.sequent[Below(components)];
      if (Below(5) < 3) {
        Insert(component.inputs, Hypothesis(problem.formulas, part));
      } else {
        Insert(component.outputs, Draw(problem.formulas, part));
      }
    }
    return problem;
  }

  // A formula, or now and then a nested sequent.
  Problem Any(int size) { return Below(4) == 0 ? Sequent(size, 1 + Below(4)) : Formula(size); }

  // The same problem with one subformula drawn anew, wrapped or joined to a new one.
  Problem Mutated(const Problem& problem) {
    const FormulaId chosen = Below(problem.formulas.size());
    modalities_ = problem.formulas.modality_count();
    if (problem.semantics == Semantics::kConstructive) past_percent_ = 0;
    return Rewrite(problem, [&](FormulaTable& formulas, FormulaId old, FormulaId image) {
      if (old != chosen || old == kBottom) return image;
      const FormulaId fresh = Draw(formulas, Below(4));
      const std::array<nestor::Formula, 6> choices = {{{Kind::kBox, AnyDirection(), image},
                                                       {Kind::kDiamond, AnyDirection(), image},
                                                       {Kind::kImplies, {}, image, fresh},
                                                       {Kind::kImplies, {}, fresh, image},
                                                       {Kind::kAnd, {}, image, fresh},
                                                       {Kind::kOr, {}, fresh, image}}};
      return Below(2) == 0 ? fresh : formulas.Add(choices[Below(choices.size())]);
    });
  }

  // Any of the fifteen logics. About half of the named modalities get one of their own. CK has
  // no choice.
  nestor::Logics AnyLogics() {
    if (IsConstructive()) return Logic::kIKt;
    nestor::Logics logics(kModalCube[Below(kModalCube.size())]);
    for (int modality = 1; modality < vocabulary_.modalities; ++modality) {
      if (Below(2) == 0) logics.named[NameOf(modality)] = kModalCube[Below(kModalCube.size())];
    }
    return logics;
  }

  int Below(int bound) { return static_cast<int>(random_() % bound); }

 private:
  static std::string NameOf(int modality) {
    return modality <= 5 ? std::string(1, "abcde"[modality - 1]) : "m" + std::to_string(modality);
  }

  bool IsConstructive() const { return vocabulary_.semantics == Semantics::kConstructive; }

  // Draws nothing if there is no choice, so that a seed's problems in the paper's language stay.
  int AmongFirst(int count) { return count > 1 ? Below(count) : 0; }

  // A problem with its modalities, global assumptions and axioms, and no sequent yet.
  Problem Start(int size) {
    atoms_ = 1 + Below(2 + size / 12);
    style_ = Below(4);
    past_percent_ = IsConstructive() ? 0 : Below(3) * 25;
    modalities_ = 1 + AmongFirst(vocabulary_.modalities);
    Problem problem = {.semantics = vocabulary_.semantics};
    for (int modality = 1; modality < modalities_; ++modality)
      problem.formulas.Modality(NameOf(modality));
    for (int left = AmongFirst(vocabulary_.globals + 1); left > 0; --left)
      Insert(problem.globals, Global(problem.formulas, Below(std::min(size / 2, 7) + 1)));
    for (int left = AmongFirst(vocabulary_.axioms + 1); left > 0; --left)
      Insert(problem.axioms, Axiom(problem.formulas));
    return problem;
  }

  // Most random schemas say nothing or everything. So most of these lead from some boxes and
  // diamonds to others, as T, B, D, 4 and 5 do, and the rest are disjunctions or implications.
  FormulaId Axiom(FormulaTable& formulas) {
    const int shape = Below(6);
    const auto side = [&] {
      if (shape < 2) return Draw(formulas, 1 + Below(2));
      FormulaId formula = formulas.Atom("p");
      for (int left = Below(3); left > 0; --left) {
        const Kind kind = Below(2) == 0 ? Kind::kBox : Kind::kDiamond;
        formula = formulas.Add({kind, AnyDirection(), formula});
      }
      return formula;
    };
    const FormulaId left = side();
    return shape == 0 ? formulas.Or(left, side()) : formulas.Implies(left, side());
  }

  // Mostly an implication, since other assumptions tend to settle everything.
  FormulaId Global(FormulaTable& formulas, int size) {
    if (Below(3) == 0) return Hypothesis(formulas, size);
    const int antecedent_size = Below(size / 2 + 1);
    const FormulaId antecedent = Draw(formulas, antecedent_size);
    return formulas.Implies(antecedent, Draw(formulas, size - antecedent_size));
  }

  Direction AnyDirection() {
    const ModalityId modality = AmongFirst(modalities_);
    return Below(100) < past_percent_ ? Backward(modality) : Forward(modality);
  }

  FormulaId Hypothesis(FormulaTable& formulas, int size) {
    if (size < 2 || Below(5) == 0) return Draw(formulas, size);
    const int consequent_size = Below(size / 2);
    const int rest = size - 2 - consequent_size;
    FormulaId antecedent = Draw(formulas, rest);
    if (Below(2) == 0) {
      antecedent = formulas.Box(AnyDirection(), antecedent);
    } else {
      antecedent = formulas.Implies(antecedent, Below(2) == 0 ? kBottom : Draw(formulas, 0));
    }
    return formulas.Implies(antecedent, Below(4) == 0 ? kBottom : Draw(formulas, consequent_size));
  }

  FormulaId Draw(FormulaTable& formulas, int size) {
    if (size == 0) {
      if (Below(24) == 0) return kBottom;
      const int atom = Below(atoms_);
      return formulas.Atom(atom < 6 ? std::string(1, "pqrstu"[atom]) : "p" + std::to_string(atom));
    }
    const int choice = Below(style_ == 3 ? 15 : 12);
    if (choice >= 5) {
      const FormulaId body = Draw(formulas, size - 1);
      if (choice < 7) return formulas.Not(body);
      if (choice < 10) return formulas.Box(AnyDirection(), body);
      if (choice < 12) return formulas.Diamond(AnyDirection(), body);
      // Classically these change little, which makes the one-layer shortcuts fail.
      return choice < 14 ? formulas.Not(formulas.Not(body)) : formulas.Or(body, formulas.Not(body));
    }
    const int left_size = Below(size);
    const FormulaId left = Draw(formulas, left_size);
    const FormulaId right = Draw(formulas, size - 1 - left_size);
    if (choice == 0) return formulas.And(left, right);
    return choice < 3 ? formulas.Or(left, right) : formulas.Implies(left, right);
  }

  std::mt19937_64 random_;
  Vocabulary vocabulary_;
  int modalities_ = 1;
  int atoms_ = 1;
  int style_ = 0;
  int past_percent_ = 0;
};

}  // namespace nestor::testing

#pragma once

#include <functional>
#include <limits>
#include <string>

#include "nestor/prover/logic/sequent.h"

namespace nestor {

// The parser reads back what is printed in kAscii or kUnicode.
enum class Notation : uint8_t { kAscii, kUnicode };

// Prints with no more parentheses than needed, and restores `~`, `true` and `<->`.
class Printer {
 public:
  static constexpr size_t kUnlimited = std::numeric_limits<size_t>::max();

  // Rewrites the text of one formula of a sequent, for instance to mark it.
  using Decorator = std::function<std::string(const Occurrence&, std::string)>;

  // A formula or sequent is cut short, with an ellipsis, after about `max_bytes`.
  explicit Printer(const FormulaTable& formulas, Notation notation = Notation::kAscii,
                   size_t max_bytes = kUnlimited)
      : formulas_(formulas), notation_(notation), max_bytes_(max_bytes) {}

  std::string Print(FormulaId formula) const;
  std::string Print(const NestedSequent& sequent, const Decorator& decorate = nullptr) const;

  // As Print, but `|- A` is just `A`.
  std::string PrintProblem(const NestedSequent& sequent) const;

 private:
  const FormulaTable& formulas_;
  Notation notation_;
  size_t max_bytes_;
};

inline std::string ToString(const Problem& problem) {
  return Printer(problem.formulas).PrintProblem(problem.sequent);
}

}  // namespace nestor

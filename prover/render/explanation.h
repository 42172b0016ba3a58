#pragma once

#include <string>
#include <vector>

#include "nestor/prover/render/document.h"

namespace nestor::render {

// Whether each subformula of the problem holds at each world: truth[formula][world].
using Truth = std::vector<std::vector<bool>>;

Truth Evaluate(const Problem& problem, const Model& model);

struct Reason {
  size_t depth;  // How many reasons it serves to explain.
  std::string text;
};

// Why the model refutes the problem, step by step through the subformulas. `at_most` is the symbol
// for <=.
std::vector<Reason> Explain(const Problem& problem, const Model& model, const Printer& printer,
                            const std::string& at_most);

}  // namespace nestor::render

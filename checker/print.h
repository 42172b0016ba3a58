// Formulas and problems as text that the claim parser reads, cut short past kMaxPrintedBytes.
#pragma once

#include <cstdint>
#include <string>

#include "nestor/checker/problem.h"

namespace nestor::checker {

std::string PrintFormula(const Problem& problem, uint32_t formula);
std::string PrintProblem(const Problem& problem);

}  // namespace nestor::checker

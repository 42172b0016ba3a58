#pragma once

#include <vector>

#include "nestor/prover/syntax/reading.h"
#include "nestor/prover/syntax/source.h"

// Plain text with one problem a line.
namespace nestor {

// Whether the text is not one problem, while at least half of its first lines are.
bool LooksLikeLineList(const Source& source, Convention convention);

// The lines that are neither blank nor comments, up to `limit` of them.
std::vector<Source> ProblemLines(const Source& source, size_t limit = SIZE_MAX);

}  // namespace nestor

#pragma once

#include "nestor/prover/syntax/files/collection.h"
#include "nestor/prover/syntax/source.h"

namespace nestor {

// Reads a list's `options` cell into its entry. The column may be meant for another program, so an
// unknown option is no error, but gets a note.
absl::Status ReadListOptions(const Source& cell, Entry& entry);

}  // namespace nestor

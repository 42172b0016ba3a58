#include "nestor/prover/syntax/reading.h"

#include "absl/strings/str_cat.h"

namespace nestor {

std::string Note::Text() const {
  return absl::StrCat(place, place.empty() ? "" : ": ", doubt, "; ", taken, "; ", remedy);
}

}  // namespace nestor

#include "nestor/prover/base/error.h"

#include <sstream>

#include "absl/strings/str_cat.h"

namespace nestor {
namespace {

// The payload has the line and column, and the lengths of the parts that make up the message.
constexpr char kPayloadKey[] = "nestor.error";

template <typename Field>
absl::Status With(Field Error::*field, Field value, const absl::Status& status) {
  if (status.ok()) return status;
  Error error = ErrorOf(status);
  error.*field = std::move(value);
  return error.ToStatus();
}

}  // namespace

std::string Place::Text() const {
  return absl::StrCat(file, file.empty() ? "" : ": ", "line ", line, ", column ", column);
}

absl::Status Error::ToStatus() const {
  absl::Status status(
      kind, absl::StrCat(place ? place->Text() + ": " : "", summary, excerpt.empty() ? "" : "\n",
                         excerpt, hint.empty() ? "" : "\nhint: ", hint));
  if (!place && excerpt.empty() && hint.empty()) return status;
  const Place where = place.value_or(Place{.line = 0});
  status.SetPayload(kPayloadKey, absl::Cord(absl::StrCat(where.line, " ", where.column, " ",
                                                         where.file.size(), " ", summary.size(),
                                                         " ", excerpt.size(), " ", hint.size())));
  return status;
}

Error ErrorOf(const absl::Status& status) {
  const std::string message(status.message());
  const auto payload = status.GetPayload(kPayloadKey);
  if (!payload) return {.kind = status.code(), .summary = message};
  size_t line = 0, column = 0, file = 0, summary = 0, excerpt = 0, hint = 0;
  std::istringstream(std::string(*payload)) >> line >> column >> file >> summary >> excerpt >> hint;
  Error error = {.kind = status.code(), .hint = message.substr(message.size() - hint)};
  if (line > 0) error.place = {message.substr(0, file), line, column};
  const size_t start = error.place ? error.place->Text().size() + 2 : 0;
  error.summary = message.substr(start, summary);
  if (excerpt > 0) error.excerpt = message.substr(start + summary + 1, excerpt);
  return error;
}

absl::Status WithCode(absl::StatusCode kind, const absl::Status& status) {
  return With(&Error::kind, kind, status);
}

absl::Status WithPlace(Place place, const absl::Status& status) {
  return With(&Error::place, std::optional(std::move(place)), status);
}

absl::Status WithHint(std::string hint, const absl::Status& status) {
  return With(&Error::hint, std::move(hint), status);
}

}  // namespace nestor

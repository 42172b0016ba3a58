#include "nestor/checker/json_keys.h"

#include <algorithm>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "absl/strings/escaping.h"
#include "nestor/checker/require.h"
#include "nestor/checker/text.h"

namespace nestor::checker {
namespace {

// Protobuf also takes single quotes, and keys with none.
bool IsQuote(char c) { return c == '"' || c == '\''; }

size_t ClosingQuote(absl::string_view json, size_t opening) {
  size_t i = opening + 1;
  while (i < json.size() && json[i] != json[opening]) i += json[i] == '\\' ? 2 : 1;
  return i;
}

// One name for all spellings of a key, snake_case and camelCase among them. Empty if the key has an
// escape that is not a letter's, which Protobuf may have read in its own way.
std::string FieldOf(absl::string_view key) {
  std::string field;
  if (!absl::CUnescape(key, &field)) return "";
  std::erase_if(field, [](char c) { return IsQuote(c) || c == '_'; });
  const bool plain = std::all_of(field.begin(), field.end(), absl::ascii_isalnum);
  return plain ? absl::AsciiStrToLower(field) : "";
}

}  // namespace

absl::Status CheckKeysDiffer(absl::string_view json) {
  std::vector<absl::flat_hash_set<std::string>> open_objects;
  size_t member = 0;  // Just past the last `{` or `,`.
  for (size_t i = 0; i < json.size(); ++i) {
    if (IsQuote(json[i])) {
      i = ClosingQuote(json, i);
      continue;
    }
    if (json[i] == '{') open_objects.emplace_back();
    if (json[i] == '}') open_objects.pop_back();
    if (json[i] == '{' || json[i] == ',') member = i + 1;
    if (json[i] != ':') continue;
    const absl::string_view key = absl::StripAsciiWhitespace(json.substr(member, i - member));
    const auto error = [&](const char* what) {
      return absl::InvalidArgumentError(
          absl::StrCat(PlaceIn(json, key.data() - json.data()), ": the key ", key, what));
    };
    const std::string field = FieldOf(key);
    NESTOR_REQUIRE_ELSE(!field.empty(), error(" is not a field's name"));
    NESTOR_REQUIRE_ELSE(open_objects.back().insert(field).second, error(" is given twice"));
  }
  return absl::OkStatus();
}

}  // namespace nestor::checker

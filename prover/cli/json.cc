#include "nestor/prover/cli/json.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "nestor/prover/syntax/source.h"

namespace nestor::cli {

void JsonObject::AddText(const std::string& key, const std::string& text) {
  // Excerpt leaves neither control characters nor broken UTF-8.
  const std::string printable = Excerpt(text, text.size());
  AddNumber(key, '"' + absl::StrReplaceAll(printable, {{"\\", "\\\\"}, {"\"", "\\\""}}) + '"');
}

void JsonObject::AddNumber(const std::string& key, const std::string& number) {
  absl::StrAppend(&members_, members_.empty() ? "\"" : ", \"", key, "\": ", number);
}

}  // namespace nestor::cli

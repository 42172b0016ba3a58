#pragma once

#include <string>

#include "absl/container/flat_hash_map.h"
#include "nestor/prover/question/question.h"

namespace nestor::cli {

// Advice that names options of the command line, with the page's controls in their place.
std::string InPageWords(const std::string& advice);

// The body of a request from the page. docs/page.md lists its fields.
class PageRequest {
 public:
  static absl::StatusOr<PageRequest> FromJson(const std::string& json);

  // Empty if the field is absent.
  std::string Text(const std::string& field) const;

  // Reads the problem, as `prove` does, but opens no file.
  absl::StatusOr<Input> ReadProblem(bool in_every_logic = false) const;
  // Checks the certificate.
  absl::StatusOr<Answer> ReadCertificate() const;
  absl::StatusOr<Convention> convention() const;

 private:
  absl::flat_hash_map<std::string, std::string> fields_;  // A switch that is on has an empty text.
};

}  // namespace nestor::cli

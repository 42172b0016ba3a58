#pragma once

#include <string>

namespace nestor::cli {

// A flat JSON object whose members keep the order in which they were added.
class JsonObject {
 public:
  void AddText(const std::string& key, const std::string& text);
  // `number` is already in JSON's syntax.
  void AddNumber(const std::string& key, const std::string& number);

  std::string Line() const { return "{" + members_ + "}\n"; }

 private:
  std::string members_;
};

}  // namespace nestor::cli

// A short notation for the certificates in the checker's tests.
#pragma once

#include <map>
#include <sstream>
#include <stdexcept>
#include <string>

#include "absl/strings/escaping.h"
#include "google/protobuf/text_format.h"
#include "nestor/checker/check.h"

namespace nestor::checker {

// Reads the text encoding, in which a formula between backquotes stands for its index and joins
// the table. It is in prefix notation, as in `-> [] p & p ~ q`.
class CertificateBuilder {
 public:
  proto::Certificate Build(const std::string& text) {
    std::istringstream pieces(text);
    std::string expanded = "version: 1 ", piece;
    for (bool quoted = false; std::getline(pieces, piece, '`'); quoted = !quoted) {
      std::istringstream words(piece);
      expanded += quoted ? Read(words) : piece;
    }
    proto::Certificate certificate;
    if (!google::protobuf::TextFormat::MergeFromString(table_ + expanded, &certificate)) {
      throw std::invalid_argument(text);
    }
    return certificate;
  }

 private:
  std::string Read(std::istream& words) {
    static const std::map<std::string, std::string> kBinary = {
        {"&", "AND"}, {"|", "OR"}, {"->", "IMPLIES"}};
    std::string word;
    words >> word;
    if (word == "false") return Intern("kind: FALSUM");
    if (word == "~" || kBinary.contains(word)) {
      const std::string left = Read(words);
      const std::string right = word == "~" ? Intern("kind: FALSUM") : Read(words);
      return Intern("kind: " + kBinary.at(word == "~" ? "->" : word) + " left: " + left +
                    " right: " + right);
    }
    if (word[0] != '[' && word[0] != '<')
      return Intern("kind: ATOM name: '" + absl::CEscape(word) + "'");
    return Intern(std::string("kind: ") + (word[0] == '[' ? "BOX" : "DIAMOND") + " direction: " +
                  (word[1] == 'P' ? "BACKWARD" : "FORWARD") + " body: " + Read(words));
  }

  std::string Intern(const std::string& fields) {
    const auto [entry, added] = indexes_.try_emplace(fields, indexes_.size());
    if (added) table_ += "formulas {" + fields + "} ";
    return std::to_string(entry->second);
  }

  std::map<std::string, size_t> indexes_;
  std::string table_;
};

inline proto::Certificate Build(const std::string& text) {
  return CertificateBuilder().Build(text);
}

// A component of the problem. Each side is a list of formulas, with commas.
inline std::string Root(const std::string& inputs, const std::string& outputs,
                        const std::string& more = "") {
  return " problem { inputs: [" + inputs + "] outputs: [" + outputs + "] " + more + "} ";
}
inline std::string Future(int parent, const std::string& inputs, const std::string& outputs) {
  return Root(inputs, outputs, "direction: FORWARD parent: " + std::to_string(parent));
}
inline std::string Past(int parent, const std::string& inputs, const std::string& outputs) {
  return Root(inputs, outputs, "direction: BACKWARD parent: " + std::to_string(parent));
}

// "ok", the reason for a rejection, or another failure with its code.
inline std::string Said(const absl::Status& status) {
  if (status.ok()) return "ok";
  return absl::IsFailedPrecondition(status) ? std::string(status.message()) : status.ToString();
}

inline std::string Verdict(const proto::Certificate& certificate, const Demands& demands = {}) {
  return Said(Check(certificate, demands).status());
}

}  // namespace nestor::checker

// A short notation for the certificates in the checker's tests.
#pragma once

#include <cctype>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "google/protobuf/text_format.h"
#include "nestor/checker/check.h"

namespace nestor::checker {

// Reads the text encoding, in which a formula between backquotes stands for its index and joins
// the table. It is in prefix notation, as in `-> [] p & p ~ q`. `[]1` is a box of modality 1.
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
    return Intern(
        std::string("kind: ") + (word[0] == '[' ? "BOX" : "DIAMOND") +
        " direction: " + (word[1] == 'P' ? "BACKWARD" : "FORWARD") +
        (std::isdigit(word.back()) != 0 ? " modality: " + word.substr(word.size() - 1) : "") +
        " body: " + Read(words));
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

// Reads "RULE component `formula` target; LEMMA component lemmas; field: value ...". After a
// target, "via 1 2" gives a walk and "modality 1" a modality.
inline std::string Steps(const std::string& script) {
  std::string text;
  for (const absl::string_view piece : absl::StrSplit(script, ';', absl::SkipWhitespace())) {
    std::string fields(piece);
    if (fields.find(':') == std::string::npos) {
      const std::vector<std::string> parts = absl::StrSplit(piece, '`');
      std::istringstream words(parts[0] + " " + (parts.size() > 1 ? parts[2] : ""));
      std::string rule, word;
      words >> rule >> word;
      fields = absl::StrCat("rule: ", rule, " component: ", word);
      if (parts.size() > 1) fields += " formula: `" + parts[1] + "`";
      for (std::string field = rule == "LEMMA" ? "lemmas" : "target"; words >> word;) {
        if (word == "via" || word == "modality") {
          field = word;
        } else {
          absl::StrAppend(&fields, " ", field, ": ", word);
        }
      }
    }
    text += " steps { " + fields + " }";
  }
  return text;
}

inline std::string Lemma(const std::string& inputs, const std::string& outputs,
                         const std::string& script, int anchor = -1) {
  return absl::StrCat("lemmas { inputs: [", inputs, "] outputs: [", outputs, "]",
                      anchor < 0 ? "" : absl::StrCat(" component: ", anchor), Steps(script), "} ");
}

// Makes it version 2. Each modality is "NAME:LOGIC", and `globals` is a list with commas.
inline std::string Setting(const std::vector<std::string>& modalities,
                           const std::string& globals = "") {
  std::string text = " version: 2 setting { globals: [" + globals + "]";
  for (const std::string& modality : modalities) {
    const size_t colon = modality.rfind(':');
    absl::StrAppend(&text, " modalities { name: '", absl::CEscape(modality.substr(0, colon)),
                    "' logic: ", modality.substr(colon + 1), " }");
  }
  return text + " } ";
}

// Makes it version 3. `axioms` is a list with commas.
inline std::string Over(const std::string& semantics, const std::string& axioms = "",
                        const std::vector<std::string>& modalities = {":IKT"},
                        const std::string& globals = "") {
  return absl::StrCat(Setting(modalities, globals), "version: 3 setting { semantics: ", semantics,
                      " axioms: [", axioms, "] } ");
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

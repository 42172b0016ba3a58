#include "nestor/prover/syntax/notations/logic_specification.h"

#include <vector>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "nestor/proto/named_logics.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/logic/logic_names.h"
#include "nestor/prover/syntax/notations/named_logics.h"
#include "nestor/prover/syntax/source.h"
#include "nestor/prover/syntax/text/lookalikes.h"
#include "nestor/prover/syntax/text/markup.h"
#include "nestor/prover/syntax/text/unicode.h"
#include "nestor/prover/syntax/text/words.h"

namespace nestor {
namespace {

constexpr std::string_view kClassicalPropositional = "CPC CPL PC";

// Without separators, fonts and the marks of subscripts. A lowered t means tense, as does the one
// in `Kt`, and no condition.
std::string Packed(const std::string& name) {
  if (absl::c_all_of(name, absl::ascii_isalnum)) return name;
  const std::string plain = absl::StrReplaceAll(WithoutMarkup(name), {{"_t", ""}, {"ₜ", ""}});
  return absl::StrReplaceAll(IsUtf8(plain) ? PlainForm(plain) : plain,
                             {{",", ""}, {"+", ""}, {"_", ""}, {"$", ""}});
}

// Without the last letter of `S4t` or `S5n`, which tells of tense or of several agents.
std::string WithoutSuffix(const std::string& packed) {
  const bool has_suffix = packed.size() > 1 && IsOneOf(packed.substr(packed.size() - 1), "t n m");
  return packed.substr(0, packed.size() - has_suffix);
}

std::string UsualName(Logic logic) {
  return logic == Logic::kIKtT4 ? "IS4" : logic == Logic::kIKtTB4 ? "IS5" : LogicName(logic);
}

// In capitals, the T after IK could be the t of "tense" or reflexivity. Without 4 and 5, the first
// release has settled which, for all but IKT itself.
absl::Status RefuseAmbiguity(const std::string& packed) {
  if (packed == "IGL") {
    return absl::InvalidArgumentError(
        "the logic 'IGL' is ambiguous: write iGL for the one on CK, since Nestor lacks the one on "
        "IK that has this name");
  }
  if (packed == "IKT") {
    return absl::InvalidArgumentError(
        "the logic 'IKT' is ambiguous: write IKt for the base logic, or IKtT for the reflexive "
        "one");
  }
  if (!packed.starts_with("IKT") || packed.find_first_of("45") == std::string::npos)
    return absl::OkStatus();
  const std::string rest = absl::AsciiStrToUpper(packed.substr(3));
  const std::optional<Logic> tense = LogicOfConditions(rest);
  if (!tense || IsReflexive(*tense)) return absl::OkStatus();
  return absl::InvalidArgumentError(absl::StrCat(
      "the logic ", Quoted(packed), " is ambiguous: write ", LogicName(*tense),
      " for the logic without T, or ", UsualName(LogicWith("T" + rest)), " for the reflexive one"));
}

std::optional<Logic> IntuitionisticName(const std::string& packed) {
  const std::string upper = absl::AsciiStrToUpper(packed);
  if (upper.empty()) return std::nullopt;
  if (upper == "IPC") return Logic::kIKt;
  if (upper == "IS4" || upper == "IS5") return ClassicalLogic(upper.substr(1));
  absl::string_view conditions = upper;
  // A T after IK is the t of "tense", except in IKTB, the usual name of the logic with T and B.
  if (absl::ConsumePrefix(&conditions, "IK") && packed != "IKTB")
    absl::ConsumePrefix(&conditions, "T");
  return LogicOfConditions(std::string(conditions));
}

std::optional<Logic> ClassicalAlias(const std::string& packed) {
  const std::string upper = absl::AsciiStrToUpper(packed);
  if (IsOneOf(upper, kClassicalPropositional)) return Logic::kIKt;
  return ClassicalLogic(upper == "SDL" ? "KD" : upper == "M" ? "KT" : packed);
}

template <typename Read>
std::optional<Logic> WithOrWithoutSuffix(const std::string& packed, Read read) {
  const std::optional<Logic> logic = read(packed);
  return logic ? logic : read(WithoutSuffix(packed));
}

// Null if the table lacks it. `Km` is K with several modalities.
const proto::NamedLogic* FindSystem(const std::string& name) {
  const std::string packed = Packed(name);
  return WithOrWithoutSuffix(packed, ClassicalAlias) ? nullptr : FindNamedLogic(packed);
}

absl::Status NeedsClassical(const std::string& name, const std::string& otherwise) {
  return absl::InvalidArgumentError(
      absl::StrCat("the logic ", Quoted(name), " is classical: add --classical", otherwise));
}

absl::StatusOr<Logic> ReadName(const std::string& name, bool allows_classical) {
  const std::string packed = Packed(name);
  NESTOR_RETURN_IF_ERROR(RefuseAmbiguity(packed));
  if (const auto logic = WithOrWithoutSuffix(packed, IntuitionisticName)) return *logic;
  if (const auto logic = WithOrWithoutSuffix(packed, ClassicalAlias)) {
    if (allows_classical) return *logic;
    return NeedsClassical(
        name, absl::StrCat(", or write ", NamesPropositionalLogic(name) ? "IPC" : UsualName(*logic),
                           " for the intuitionistic one"));
  }
  if (FindSystem(name) != nullptr) {
    return absl::InvalidArgumentError(absl::StrCat(
        "the logic ", Quoted(name), " is no set of conditions: give it as a Request's logic"));
  }
  return absl::InvalidArgumentError(absl::StrCat(
      "unknown logic ", Quoted(name), ": ",
      allows_classical ? "the classical logics are K with any of the conditions T, B, D, 4 and 5, "
                         "as in KD45, and S4, S5, M, SDL and CPC; the others"
                       : "the logics",
      " are IKt with any of the conditions T, B, D, 4 and 5, as in IKtD45, and IS4, IS5, IPC and "
      "CK. 'nestor logics' lists more"));
}

std::optional<Note> DoubtName(const std::string& name, Logic logic, bool is_classical) {
  const std::string packed = Packed(name);
  const auto spell = is_classical ? ClassicalName : UsualName;
  const std::string taken = "read as " + spell(logic);
  if (packed.size() > 1 && packed[0] == 'i' && absl::ascii_isupper(packed[1])) {
    return Note{
        "", "the small i of " + Quoted(name) + " often means a weaker logic, without diamonds",
        taken, "for that, use CK and its extensions, and to confirm this one, write a capital I"};
  }
  if (is_classical && packed == "B") {
    return Note{"", "system B is KTB, but the condition B is symmetry alone", taken,
                "for system B, write KTB, and otherwise KB"};
  }
  const absl::StatusOr<Logic> tense = ReadName(WithoutSuffix(packed), true);
  if (!tense.ok() || *tense == logic || absl::c_none_of(packed, absl::ascii_isupper))
    return std::nullopt;
  return Note{"", "the final t of " + Quoted(name) + " often means tense", taken + ", with T",
              "every logic here is a tense logic, so for that write " + spell(*tense)};
}

class SpecificationParser {
 public:
  struct Allows {
    bool classical;
    bool systems;  // The names of the table.
  };

  SpecificationParser(const std::string& text, Allows allows) : text_(text), allows_(allows) {}

  absl::StatusOr<LogicChoice> Parse() {
    if (text_.find_first_of(":;") == std::string::npos) {
      NESTOR_ASSIGN_OR_RETURN(choice_.logics.otherwise, LogicNamed("", text_));
      return choice_;
    }
    for (; position_ <= text_.size(); ++position_) NESTOR_RETURN_IF_ERROR(ParseEntry());
    return choice_;
  }

  absl::StatusOr<Logics> ParseLogics() {
    NESTOR_RETURN_IF_ERROR(Parse().status());
    return choice_.logics;
  }

  const std::vector<Note>& notes() const { return notes_; }

 private:
  absl::StatusOr<Logic> LogicNamed(const std::string& entry, const std::string& name) {
    NESTOR_RETURN_IF_ERROR(RefuseAmbiguity(Packed(name)));
    const proto::NamedLogic* const system = allows_.systems ? FindSystem(name) : nullptr;
    const bool is_ck = system != nullptr && system->semantics == proto::CONSTRUCTIVE;
    if (is_ck) choice_.semantics = Semantics::kConstructive;
    has_others_ |= !is_ck;
    if (system != nullptr) {
      if (system->semantics == proto::CLASSICAL && !allows_.classical)
        return NeedsClassical(name, "");
      if (*system->axioms != 0) choice_.systems[entry] = system;
      return LogicWith(system->conditions);
    }
    NESTOR_ASSIGN_OR_RETURN(const Logic logic, ReadName(name, allows_.classical));
    if (std::optional<Note> note = DoubtName(name, logic, allows_.classical))
      notes_.push_back(*std::move(note));
    return logic;
  }

  // Stops at the semicolon, or at the end.
  absl::Status ParseEntry() {
    const size_t start = SkipBlanks();
    NESTOR_ASSIGN_OR_RETURN(const std::string name, ParseName());
    const size_t value = SkipBlanks();
    const std::string word = TakeUntil(";");
    if (word.empty()) return ErrorAt(value, "expected a logic, as in 'T; a: IS5'");
    if (NamesPropositionalLogic(word))
      return ErrorAt(value, word + " has no modalities, so it must stand alone");
    const absl::StatusOr<Logic> logic = LogicNamed(name, word);
    if (!logic.ok()) return ErrorAt(value, logic.status().message());
    if (choice_.semantics && has_others_) {
      return ErrorAt(value,
                     "CK chooses the models of the whole problem, so it mixes only with its "
                     "extensions, such as CS4");
    }
    const proto::NamedLogic* const system = FindSystem(word);
    const std::string given = system != nullptr ? system->name : LogicName(*logic);
    const auto [first, is_new] = given_.emplace(name, given);
    if (name.empty() && !is_new) {
      return ErrorAt(start,
                     "a second entry has no name: join the conditions of one logic with commas");
    }
    if (first->second != given) {
      return ErrorAt(start, absl::StrCat("the modality ", Quoted(name), " is given both ",
                                         first->second, " and ", given));
    }
    (name.empty() ? choice_.logics.otherwise : choice_.logics.named[name]) = *logic;
    return absl::OkStatus();
  }

  // Also takes the colon. Empty if the entry has no name.
  absl::StatusOr<std::string> ParseName() {
    const size_t start = position_;
    std::string name;
    if (At('"') || At('\'')) {
      NESTOR_ASSIGN_OR_RETURN(name, ParseQuoted());
      SkipBlanks();
      if (!At(':')) return ErrorAt(position_, "expected ':' after the name");
    } else {
      name = TakeUntil(":;");
      if (!At(':')) {
        position_ = start;
        return "";
      }
      if (!name.empty() && !NeedsNoQuotes(name)) {
        return ErrorAt(
            start, Quoted(name) + " is not a name: write 'a: T; b: D', and any odd name in quotes");
      }
    }
    if (name.empty()) return ErrorAt(start, "expected the name of a modality before ':'");
    if (IsOneOf(name, "F P")) {
      return ErrorAt(start, "F and P are not names: an entry with no name is for [] and [P]");
    }
    ++position_;
    return name;
  }

  absl::StatusOr<std::string> ParseQuoted() {
    const size_t start = position_++;
    std::string name;
    for (; !At(text_[start]); ++position_) {
      if (At('\\')) ++position_;
      if (position_ >= text_.size()) return ErrorAt(start, "this quotation mark is never closed");
      name += text_[position_];
    }
    ++position_;
    return name;
  }

  bool At(char c) const { return position_ < text_.size() && text_[position_] == c; }

  size_t SkipBlanks() {
    while (position_ < text_.size() && absl::ascii_isspace(text_[position_])) ++position_;
    return position_;
  }

  std::string TakeUntil(const char* stops) {
    const size_t start = position_;
    position_ = std::min(text_.find_first_of(stops, start), text_.size());
    return std::string(absl::StripAsciiWhitespace(text_.substr(start, position_ - start)));
  }

  absl::Status ErrorAt(size_t offset, absl::string_view message) const {
    const size_t column = 1 + CountColumns(text_.substr(0, offset));
    return absl::InvalidArgumentError(
        absl::StrCat("in the logic ", Quoted(text_), ", column ", column, ": ", message));
  }

  const std::string& text_;
  const Allows allows_;
  size_t position_ = 0;
  bool has_others_ = false;                   // Than CK and its extensions.
  std::map<std::string, std::string> given_;  // The name of each entry's logic.
  LogicChoice choice_;
  std::vector<Note> notes_;
};

}  // namespace

bool NamesPropositionalLogic(const std::string& text) {
  const std::string upper = absl::AsciiStrToUpper(Packed(text));
  return upper == "IPC" || IsOneOf(upper, kClassicalPropositional);
}

std::vector<Note> DoubtLogicNames(const std::string& text, bool is_classical) {
  SpecificationParser parser(text, {.classical = is_classical, .systems = true});
  parser.Parse().IgnoreError();
  return parser.notes();
}

absl::StatusOr<Logic> ParseLogic(const std::string& name) { return ReadName(name, false); }

absl::StatusOr<Logics> ParseLogics(const std::string& text) {
  return SpecificationParser(text, {.classical = false, .systems = false}).ParseLogics();
}

absl::StatusOr<Logics> ParseLogicsOfEitherKind(const std::string& text) {
  return SpecificationParser(text, {.classical = true, .systems = false}).ParseLogics();
}

absl::StatusOr<LogicChoice> ParseLogicChoice(const std::string& text) {
  NESTOR_ASSIGN_OR_RETURN(LogicChoice choice,
                          SpecificationParser(text, {.classical = true, .systems = true}).Parse());
  choice.unless_classical =
      SpecificationParser(text, {.classical = false, .systems = true}).Parse().status();
  return choice;
}

std::string LogicChoice::NameWithAxioms(Semantics in_use) const {
  if (systems.empty()) return "";
  const auto name_of = [&](const std::string& entry) {
    return systems.contains(entry) ? systems.at(entry)->name : NameIn(in_use, logics.Of(entry));
  };
  std::vector<std::string> entries;
  if (systems.contains("") || logics.otherwise != Logic::kIKt) entries.push_back(name_of(""));
  for (const auto& [name, logic] : logics.named)
    entries.push_back(SpeltEntry(name) + ": " + name_of(name));
  return absl::StrJoin(entries, "; ");
}

}  // namespace nestor

#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "nestor/prover/syntax/native/lexer.h"
#include "nestor/prover/syntax/reading.h"

namespace nestor {

// Watches one text being parsed, and words the notes on it. Each kind of doubt gets one note, at
// its first place, so that notes stay few however long the text is.
class Doubts {
 public:
  Doubts(const Source& source, const Reading& reading) : source_(source), reading_(reading) {}

  void SawToken(const Token& token, const Token& previous);
  void SawAtom(const Token& token, const Token& previous, FormulaId atom);
  void SawSequentArrow(const Token& arrow);
  void SawIffBesideImplication(const Token& arrow);
  void SawHeavierArrow(const Token& arrow);
  // `label` is a part of the text, which was left out.
  void SawLabel(std::string_view label);

  // Appends the notes in the order of the text. `lexer` has read it all.
  void Report(const FormulaTable& formulas, const Lexer& lexer, std::vector<Note>& notes);

 private:
  enum class Topic : uint8_t {
    kSequentArrow,
    kIff,
    kHeavierArrow,
    kTie,
    kLogic,
    kIndex,
    kTense,
    kLabel,
    kFonts,
    kTwins,
    kQuotes,
    kGlued,
  };

  struct Atom {
    FormulaId id;
    size_t offset;  // Of its first occurrence, or its first without quotes.
    std::string_view font;
    bool always_quoted;
    bool follows_modality;
  };

  void Add(Topic topic, size_t offset, const Note& note);
  void DoubtLogic(const std::string& name, size_t offset);
  void DoubtModality(const Token& token);
  void DoubtTwins(const FormulaTable& formulas);
  void DoubtQuotes(const FormulaTable& formulas);
  void DoubtGluedOperators(const FormulaTable& formulas);

  const Source& source_;
  const Reading& reading_;
  std::vector<Atom> atoms_;  // By rising id.
  std::optional<size_t> first_tilde_;
  size_t tokens_ = 0;
  std::string leading_logic_;  // The `S4` of `S4 |- A`, unless it is used as an atom again.
  std::map<Topic, std::pair<size_t, Note>> found_;  // With their offsets.
};

// For a text that could only be read with every `~` as a space.
Note NoteOnTiesAsSpaces(const Source& source);

}  // namespace nestor

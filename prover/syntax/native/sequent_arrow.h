#pragma once

#include <cstdint>

#include "nestor/prover/syntax/native/lexer.h"

namespace nestor {

// What `⇒` means in a text. Many authors write it for the turnstile.
enum class DoubleArrow : uint8_t {
  kImplication,
  kTurnstile,        // The text has no other reading.
  kLikelyTurnstile,  // As an implication it would ask another question.
};

// `lexer` is at the start of the text.
DoubleArrow RoleOfDoubleArrow(Lexer lexer);

}  // namespace nestor

#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "nestor/checker/decode.h"

// A target takes any input, and aborts if it shows a fault. A mutator changes an input by its
// structure, or returns nothing to have its bytes changed.
namespace nestor::fuzz {

inline void Require(bool condition, const std::string& fault) {
  if (condition) return;
  std::fprintf(stderr, "fault: %s\n", fault.c_str());
  std::abort();
}

// readers.cc
void Native(const std::string& input);
void Tptp(const std::string& input);
void List(const std::string& input);
void Lwb(const std::string& input);
void Claim(const std::string& input);

// certificates.cc
void CheckBytes(const std::string& input, checker::Encoding encoding);
void Show(const std::string& input);
std::optional<std::string> AlterFields(const std::string& input, uint32_t seed);

// proving.cc
void ProveThenCheck(const std::string& input);
std::optional<std::string> AlterProblem(const std::string& input, uint32_t seed);

}  // namespace nestor::fuzz

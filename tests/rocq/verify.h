#pragma once

#include "nestor/checker/decode.h"
#include "prover/helpers.h"

namespace nestor::test {

inline Outcome NestorVerify(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), NESTOR_BIN_DIR "/nestor-verify");
  return RunProgram(arguments);
}

// One of the certificates of format 3 that were written by hand.
inline proto::Certificate Handwritten(const std::string& name) {
  return checker::ReadCertificate(NESTOR_SOURCE_DIR "/tests/checker/certificates/" + name +
                                  ".txtpb")
      .value();
}

inline constexpr const char* kHandwritten[] = {"axiom-model",       "axiom-proof",
                                               "ck-model",          "ck-proof",
                                               "classical-k-proof", "classical-s4-model"};

}  // namespace nestor::test

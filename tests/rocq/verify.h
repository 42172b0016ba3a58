#pragma once

#include "prover/helpers.h"

namespace nestor::test {

inline Outcome NestorVerify(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), NESTOR_BIN_DIR "/nestor-verify");
  return RunProgram(arguments);
}

}  // namespace nestor::test

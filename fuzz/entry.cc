#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "targets.h"

// One program serves all targets, which saves linking ten. NESTOR_FUZZ_TARGET names the one to run.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const char* const name = std::getenv("NESTOR_FUZZ_TARGET");
  static const nestor::fuzz::Target target = nestor::fuzz::FindTarget(name != nullptr ? name : "");
  if (target == nullptr) {
    std::fputs("Set NESTOR_FUZZ_TARGET to the name of a folder in fuzz/seeds.\n", stderr);
    std::_Exit(2);
  }
  target(std::string(data, data + size));
  return 0;
}

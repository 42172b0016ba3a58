// One program serves all targets, which saves linking each. NESTOR_FUZZ_TARGET names the one to
// run.
#include <google/protobuf/message.h>

#include <algorithm>
#include <map>

#include "targets.h"

namespace nestor::fuzz {
namespace {

struct Target {
  void (*run)(const std::string& input);
  std::optional<std::string> (*mutate)(const std::string& input, uint32_t seed) = nullptr;
};

template <checker::Encoding kEncoding>
void Bytes(const std::string& input) {
  CheckBytes(input, kEncoding);
}

Target ChooseTarget() {
  using enum checker::Encoding;
  const std::map<std::string, Target> targets = {{"native", {Native}},
                                                 {"tptp", {Tptp}},
                                                 {"list", {List}},
                                                 {"lwb", {Lwb}},
                                                 {"claim", {Claim}},
                                                 {"binary", {Bytes<kBinary>}},
                                                 {"text", {Bytes<kText>}},
                                                 {"json", {Bytes<kJson>}},
                                                 {"altered", {Bytes<kBinary>, AlterFields}},
                                                 {"shown", {Show, AlterFields}},
                                                 {"prove", {ProveThenCheck, AlterProblem}}};
  const char* const name = std::getenv("NESTOR_FUZZ_TARGET");
  const auto found = targets.find(name != nullptr ? name : "");
  if (found != targets.end()) return found->second;
  std::fputs("Set NESTOR_FUZZ_TARGET to the name of a folder in fuzz/seeds.\n", stderr);
  std::_Exit(2);
}

Target target;

}  // namespace

extern "C" {

size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t max_size);

int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
#if GOOGLE_PROTOBUF_VERSION < 4022000
  google::protobuf::SetLogHandler(nullptr);
#endif
  target = ChooseTarget();
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  target.run(std::string(data, data + size));
  return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t max_size, unsigned seed) {
  const std::optional<std::string> changed =
      target.mutate != nullptr ? target.mutate(std::string(data, data + size), seed) : std::nullopt;
  if (!changed || changed->size() > max_size) return LLVMFuzzerMutate(data, size, max_size);
  return std::copy(changed->begin(), changed->end(), data) - data;
}

}  // extern "C"

}  // namespace nestor::fuzz

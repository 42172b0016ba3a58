#pragma once

#include <string>

namespace nestor::fuzz {

// Aborts if the input shows a fault.
using Target = void (*)(const std::string& input);

// By the name of its folder in seeds/, or null.
Target FindTarget(const std::string& name);

}  // namespace nestor::fuzz

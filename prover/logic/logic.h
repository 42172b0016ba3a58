#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "absl/status/statusor.h"

namespace nestor {

// IKt with frame conditions. T implies D, so eight sets of conditions give six logics.
enum class Logic : uint8_t { kIKt, kIKtD, kIKtB, kIKtT, kIKtDB, kIKtTB };

// Weaker logics come before stronger ones.
inline constexpr std::array<Logic, 6> kAllLogics = {Logic::kIKt,  Logic::kIKtD,  Logic::kIKtB,
                                                    Logic::kIKtT, Logic::kIKtDB, Logic::kIKtTB};

constexpr bool IsReflexive(Logic logic) { return logic == Logic::kIKtT || logic == Logic::kIKtTB; }

constexpr bool IsSymmetric(Logic logic) {
  return logic == Logic::kIKtB || logic == Logic::kIKtDB || logic == Logic::kIKtTB;
}

// Whether the calculus has the rule d. Reflexive logics are serial without it.
constexpr bool HasSerialRule(Logic logic) {
  return logic == Logic::kIKtD || logic == Logic::kIKtDB;
}

constexpr bool IsSerial(Logic logic) { return HasSerialRule(logic) || IsReflexive(logic); }

// Whether every frame of `stronger` is a frame of `weaker`.
constexpr bool Extends(Logic stronger, Logic weaker) {
  return IsReflexive(stronger) >= IsReflexive(weaker) &&
         IsSymmetric(stronger) >= IsSymmetric(weaker) && IsSerial(stronger) >= IsSerial(weaker);
}

std::string LogicName(Logic logic);

// Reads a name in any letter case (`IKtTB`, `iktb`), one without the t (`IK`, `IKD`), or a list of
// conditions (`T,B`). Refuses `IKT`, which could be IKt or IKtT.
absl::StatusOr<Logic> ParseLogic(const std::string& name);

}  // namespace nestor

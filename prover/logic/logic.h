#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>

#include "absl/status/statusor.h"

namespace nestor {

// Which kind of model counts. docs/logics.md defines them.
enum class Semantics : uint8_t {
  kBirelational,
  kClassical,     // <= is equality.
  kConstructive,  // Of CK: without F1 and F2, and with fallible worlds. Its logic is always kIKt.
};

// IKt with frame conditions. Some imply others, so the sets of T, B, D, 4 and 5 give fifteen
// logics.
enum class Logic : uint8_t {
  kIKt,
  kIKtD,
  kIKtB,
  kIKtT,
  kIKtDB,
  kIKtTB,
  kIKt4,
  kIKt5,
  kIKtD4,
  kIKtD5,
  kIKt45,
  kIKtD45,
  kIKtB4,
  kIKtT4,   // IS4
  kIKtTB4,  // IS5
};

// In both lists, weaker logics come before stronger ones. These six are those of Lyon's paper.
inline constexpr std::array<Logic, 6> kAllLogics = {Logic::kIKt,  Logic::kIKtD,  Logic::kIKtB,
                                                    Logic::kIKtT, Logic::kIKtDB, Logic::kIKtTB};
inline constexpr std::array<Logic, 15> kModalCube = {
    Logic::kIKt,   Logic::kIKtD,   Logic::kIKtB,  Logic::kIKtT,  Logic::kIKtDB,
    Logic::kIKtTB, Logic::kIKt4,   Logic::kIKt5,  Logic::kIKtD4, Logic::kIKtD5,
    Logic::kIKt45, Logic::kIKtD45, Logic::kIKtB4, Logic::kIKtT4, Logic::kIKtTB4};

// Each of these says whether all frames of the logic are so, whether or not its name shows it.

constexpr bool IsReflexive(Logic logic) {
  using enum Logic;
  return logic == kIKtT || logic == kIKtTB || logic == kIKtT4 || logic == kIKtTB4;
}

constexpr bool IsSymmetric(Logic logic) {
  using enum Logic;
  return logic == kIKtB || logic == kIKtDB || logic == kIKtTB || logic == kIKtB4 ||
         logic == kIKtTB4;
}

constexpr bool IsTransitive(Logic logic) {
  using enum Logic;
  return logic == kIKt4 || logic == kIKtD4 || logic == kIKt45 || logic == kIKtD45 ||
         logic == kIKtB4 || logic == kIKtT4 || logic == kIKtTB4;
}

constexpr bool IsEuclidean(Logic logic) {
  using enum Logic;
  return logic == kIKt5 || logic == kIKtD5 || logic == kIKt45 || logic == kIKtD45 ||
         logic == kIKtB4 || logic == kIKtTB4;
}

// Whether the calculus has the rule d. Reflexive logics are serial without it.
constexpr bool HasSerialRule(Logic logic) {
  using enum Logic;
  return logic == kIKtD || logic == kIKtDB || logic == kIKtD4 || logic == kIKtD5 ||
         logic == kIKtD45;
}

constexpr bool IsSerial(Logic logic) { return HasSerialRule(logic) || IsReflexive(logic); }

// Whether every frame of `stronger` is a frame of `weaker`.
constexpr bool Extends(Logic stronger, Logic weaker) {
  return IsReflexive(stronger) >= IsReflexive(weaker) &&
         IsSymmetric(stronger) >= IsSymmetric(weaker) && IsSerial(stronger) >= IsSerial(weaker) &&
         IsTransitive(stronger) >= IsTransitive(weaker) &&
         IsEuclidean(stronger) >= IsEuclidean(weaker);
}

// The logic with these conditions, each one of the characters `TBD45`.
Logic LogicWith(const std::string& conditions);

std::string LogicName(Logic logic);

// Reads a name in any letter case (`IKtTB`, `iktb`, `IS4`), one without the t (`IK`, `IKD45`), or a
// list of conditions (`T,4`). Refuses `IKT`, which could be IKt or IKtT.
absl::StatusOr<Logic> ParseLogic(const std::string& name);

using NamedLogics = std::map<std::string, Logic, std::less<>>;

// A logic for every modality.
struct Logics {
  // NOLINTNEXTLINE(google-explicit-constructor): one logic is the same logic for all.
  Logics(Logic for_the_rest = Logic::kIKt, NamedLogics by_name = {})
      : otherwise(for_the_rest), named(std::move(by_name)) {}

  Logic Of(const std::string& modality) const;
  bool operator==(const Logics&) const = default;

  Logic otherwise;  // Of the modality with no name, and of all that are not listed.
  NamedLogics named;
};

// As ParseLogics reads it: `IKtT`, or `IKtT; b: IKtD`.
std::string LogicName(const Logics& logics);

// Reads entries `NAME: LOGIC` between semicolons. One entry may have no name.
absl::StatusOr<Logics> ParseLogics(const std::string& text);

}  // namespace nestor

// What a certificate is about: its logic, formulas and nested sequent, validated.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/status/status.h"
#include "nestor/proto/certificate.pb.h"

namespace nestor::checker {

inline constexpr uint32_t kNone = UINT32_MAX;  // No formula, or no component.

struct Logic {
  proto::Logic id;
  const char* name;
  bool t, b, d;
};

inline constexpr Logic kLogics[] = {
    {proto::IKT, "IKt", false, false, false},    {proto::IKT_D, "IKtD", false, false, true},
    {proto::IKT_B, "IKtB", false, true, false},  {proto::IKT_T, "IKtT", true, false, false},
    {proto::IKT_DB, "IKtDB", false, true, true}, {proto::IKT_TB, "IKtTB", true, true, false}};

struct Formula {
  proto::Formula::Kind kind;
  uint32_t left = kNone;  // Also the body of a box or diamond.
  uint32_t right = kNone;
  proto::Direction direction = proto::DIRECTION_UNSPECIFIED;
};

struct Component {
  uint32_t parent = kNone;
  proto::Direction direction = proto::DIRECTION_UNSPECIFIED;
  std::vector<uint32_t> inputs, outputs;
};

class Problem {
 public:
  // Call it once. The certificate must outlive this object.
  absl::Status Load(const proto::Certificate& certificate);

  const Logic& logic() const { return *logic_; }
  const std::vector<Formula>& formulas() const { return formulas_; }
  const std::vector<Component>& components() const { return components_; }
  const std::string& name(uint32_t atom) const { return certificate_->formulas(atom).name(); }

  // The index of an atom or of another formula, or kNone if the table lacks it.
  uint32_t FindAtom(absl::string_view name) const;
  uint32_t Find(const Formula& formula) const;

 private:
  absl::Status LoadFormula(const proto::Formula& entry);
  absl::Status LoadComponent(const proto::Component& entry);
  absl::Status LoadSide(const google::protobuf::RepeatedField<uint32_t>& listed,
                        std::vector<uint32_t>& side);

  const proto::Certificate* certificate_ = nullptr;
  const Logic* logic_ = nullptr;
  std::vector<Formula> formulas_;
  std::vector<Component> components_;
  absl::flat_hash_map<absl::string_view, uint32_t> atoms_;
  absl::flat_hash_map<std::tuple<int, uint32_t, uint32_t, int>, uint32_t> compounds_;
  std::vector<bool> on_side_;  // All false between calls of LoadSide.
};

}  // namespace nestor::checker

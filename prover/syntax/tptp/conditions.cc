#include "nestor/prover/syntax/tptp/conditions.h"

#include <string>

#include "absl/strings/match.h"
#include "nestor/prover/syntax/text/words.h"

namespace nestor {
namespace {

constexpr char kLoeb[] = "[]([]p -> p) -> []p";
constexpr char kGrzegorczyk[] = "[]([](p -> []p) -> p) -> p";
constexpr char kConfluence[] = "<>[]p -> []<>p";
constexpr char kConnectedness[] = "[]([]p -> q) | []([]q -> p)";

constexpr TptpCondition kTptpConditions[] = {
    {"$modal_axiom_BoxM", Logic::kIKt, "[]([]p -> p)"},
    {"$modal_axiom_C", Logic::kIKt, kConfluence},
    {"$modal_axiom_C4", Logic::kIKt, "[][]p -> []p"},
    {"$modal_axiom_CD", Logic::kIKt, "<>p -> []p"},
    {"$modal_axiom_G", Logic::kIKt, kConfluence},
    {"$modal_axiom_GL", Logic::kIKt, kLoeb},
    {"$modal_axiom_Grz", Logic::kIKt, kGrzegorczyk},
    {"$modal_axiom_H", Logic::kIKt, kConnectedness},
    {"$modal_system_GL", Logic::kIKt, kLoeb},
    {"$modal_system_K4W", Logic::kIKt, kLoeb},
    {"$modal_system_Grz", Logic::kIKtT4, kGrzegorczyk},
    {"$modal_system_4_1", Logic::kIKtT4, kConnectedness, "S4.3"},
    {"$modal_system_4_3", Logic::kIKtT4, kConfluence, "S4.2"},
    {"$reflexivity", Logic::kIKtT, ""},
    {"$transitivity", Logic::kIKt4, ""},
    {"$no_end", Logic::kIKtD, ""},
    {"$no_beginning", Logic::kIKt, "<P>true"},
    {"$density", Logic::kIKt, "[][]p -> []p; <>p -> <><>p"},
    {"$forward_linearity", Logic::kIKt, "<P><>p -> <P>p | p | <>p"},
    {"$backward_linearity", Logic::kIKt, "<><P>p -> <P>p | p | <>p"},
    // What two steps reach, one does. So all the instants that a formula can reach are comparable.
    {"$linearity", Logic::kIKt, "<><>p | <><P>p | <P><>p | <P><P>p -> <P>p | p | <>p"},
};

}  // namespace

const TptpCondition* FindTptpCondition(std::string_view name) {
  for (const TptpCondition& condition : kTptpConditions) {
    if (absl::EqualsIgnoreCase(condition.name, std::string(name))) return &condition;
  }
  return nullptr;
}

const char* WhyNoTptpCondition(std::string_view name) {
  if (IsOneOf(name, "$irreflexivity $asymmetry $anti_symmetry"))
    return "no axiom expresses it, so a counter-model might break it";
  if (IsOneOf(name, "$beginning $end $forward_discreteness $backward_discreteness"))
    return "axioms express it only on strict linear orders, and no axiom makes an order strict";
  if (name == "$modal_system_4_2")
    return "tools differ on its meaning: for S4.2, write [$modal_system_S4, $modal_axiom_G]";
  return "if an axiom expresses it, write that in its place, as in {$box} @ (P) => P";
}

}  // namespace nestor

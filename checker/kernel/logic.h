// The fifteen logics, each with the conditions in its name.
#pragma once

#include "nestor/proto/certificate.pb.h"

namespace nestor::checker {

struct Logic {
  proto::Logic id;
  const char *name, *classical_name;
  bool t = false, d = false, b = false, four = false, five = false;
};

inline constexpr Logic kLogics[] = {
    {.id = proto::IKT, .name = "IKt", .classical_name = "K"},
    {.id = proto::IKT_D, .name = "IKtD", .classical_name = "KD", .d = true},
    {.id = proto::IKT_B, .name = "IKtB", .classical_name = "KB", .b = true},
    {.id = proto::IKT_T, .name = "IKtT", .classical_name = "KT", .t = true},
    {.id = proto::IKT_DB, .name = "IKtDB", .classical_name = "KDB", .d = true, .b = true},
    {.id = proto::IKT_TB, .name = "IKtTB", .classical_name = "KTB", .t = true, .b = true},
    {.id = proto::IKT_4, .name = "IKt4", .classical_name = "K4", .four = true},
    {.id = proto::IKT_5, .name = "IKt5", .classical_name = "K5", .five = true},
    {.id = proto::IKT_D4, .name = "IKtD4", .classical_name = "KD4", .d = true, .four = true},
    {.id = proto::IKT_D5, .name = "IKtD5", .classical_name = "KD5", .d = true, .five = true},
    {.id = proto::IKT_45, .name = "IKt45", .classical_name = "K45", .four = true, .five = true},
    {.id = proto::IKT_D45,
     .name = "IKtD45",
     .classical_name = "KD45",
     .d = true,
     .four = true,
     .five = true},
    {.id = proto::IKT_B4, .name = "IKtB4", .classical_name = "KB4", .b = true, .four = true},
    {.id = proto::IKT_T4, .name = "IKtT4", .classical_name = "S4", .t = true, .four = true},
    {.id = proto::IKT_TB4,
     .name = "IKtTB4",
     .classical_name = "S5",
     .t = true,
     .b = true,
     .four = true}};

}  // namespace nestor::checker

// The fifteen logics, each with the conditions in its name.
#pragma once

#include "nestor/proto/certificate.pb.h"

namespace nestor::checker {

struct Logic {
  proto::Logic id;
  const char* name;
  bool t = false, d = false, b = false, four = false, five = false;
};

inline constexpr Logic kLogics[] = {
    {.id = proto::IKT, .name = "IKt"},
    {.id = proto::IKT_D, .name = "IKtD", .d = true},
    {.id = proto::IKT_B, .name = "IKtB", .b = true},
    {.id = proto::IKT_T, .name = "IKtT", .t = true},
    {.id = proto::IKT_DB, .name = "IKtDB", .d = true, .b = true},
    {.id = proto::IKT_TB, .name = "IKtTB", .t = true, .b = true},
    {.id = proto::IKT_4, .name = "IKt4", .four = true},
    {.id = proto::IKT_5, .name = "IKt5", .five = true},
    {.id = proto::IKT_D4, .name = "IKtD4", .d = true, .four = true},
    {.id = proto::IKT_D5, .name = "IKtD5", .d = true, .five = true},
    {.id = proto::IKT_45, .name = "IKt45", .four = true, .five = true},
    {.id = proto::IKT_D45, .name = "IKtD45", .d = true, .four = true, .five = true},
    {.id = proto::IKT_B4, .name = "IKtB4", .b = true, .four = true},
    {.id = proto::IKT_T4, .name = "IKtT4", .t = true, .four = true},
    {.id = proto::IKT_TB4, .name = "IKtTB4", .t = true, .b = true, .four = true}};

}  // namespace nestor::checker

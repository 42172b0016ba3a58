#include "support/alteration.h"

#include <array>
#include <string>
#include <vector>

namespace nestor::test {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;
using google::protobuf::Reflection;
using Chooser = std::function<uint32_t(uint32_t)>;

std::vector<Message*> AllMessages(Message& root) {
  std::vector<Message*> all = {&root};
  for (size_t i = 0; i < all.size(); ++i) {
    const Reflection& reflection = *all[i]->GetReflection();
    std::vector<const FieldDescriptor*> fields;
    reflection.ListFields(*all[i], &fields);
    for (const FieldDescriptor* field : fields) {
      if (field->cpp_type() != FieldDescriptor::CPPTYPE_MESSAGE) continue;
      if (!field->is_repeated()) all.push_back(reflection.MutableMessage(all[i], field));
      for (int k = 0; field->is_repeated() && k < reflection.FieldSize(*all[i], field); ++k) {
        all.push_back(reflection.MutableRepeatedMessage(all[i], field, k));
      }
    }
  }
  return all;
}

// Mostly near the old value, where it may still make sense.
uint32_t OtherNumber(uint32_t old, const Chooser& below) {
  const uint32_t way = below(8);
  return way == 0 ? UINT32_MAX - below(2) : way < 4 ? below(16) : old + below(5) - 2;
}

// Likely to be that of another atom or modality.
std::string OtherName(const Message& message, const Chooser& below) {
  if (message.GetDescriptor() != proto::Modality::descriptor()) return {"pqrs"[below(4)]};
  return std::array{"", "a", "b"}[below(3)];
}

void AlterList(Message& message, const FieldDescriptor* field, const Chooser& below) {
  const Reflection& reflection = *message.GetReflection();
  const int size = reflection.FieldSize(message, field);
  const bool holds_messages = field->cpp_type() == FieldDescriptor::CPPTYPE_MESSAGE;
  if (size == 0) {
    holds_messages ? void(reflection.AddMessage(&message, field))
                   : reflection.AddUInt32(&message, field, below(8));
    return;
  }
  const int place = below(size);
  const uint32_t way = below(holds_messages ? 3 : 5);
  if (way == 0) {
    for (int i = place; i + 1 < size; ++i) reflection.SwapElements(&message, field, i, i + 1);
    reflection.RemoveLast(&message, field);
  } else if (way == 1) {
    reflection.SwapElements(&message, field, place, below(size));
  } else if (holds_messages) {
    reflection.AddMessage(&message, field)
        ->CopyFrom(reflection.GetRepeatedMessage(message, field, place));
    for (int i = size; i > place; --i) reflection.SwapElements(&message, field, i, i - 1);
  } else {
    const uint32_t old = reflection.GetRepeatedUInt32(message, field, place);
    if (way == 2) reflection.AddUInt32(&message, field, old);
    if (way > 2) reflection.SetRepeatedUInt32(&message, field, place, OtherNumber(old, below));
  }
}

}  // namespace

void Alter(proto::Certificate& certificate, const Chooser& below) {
  const std::vector<Message*> all = AllMessages(certificate);
  Message& message = *all[below(4) == 0 ? 0 : below(all.size())];
  const Reflection& reflection = *message.GetReflection();
  const FieldDescriptor* field =
      message.GetDescriptor()->field(below(message.GetDescriptor()->field_count()));
  if (field->is_repeated()) return AlterList(message, field, below);
  if (below(5) == 0) return reflection.ClearField(&message, field);
  switch (field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_UINT32:
      return reflection.SetUInt32(&message, field,
                                  OtherNumber(reflection.GetUInt32(message, field), below));
    case FieldDescriptor::CPPTYPE_ENUM:
      return reflection.SetEnumValue(&message, field, below(field->enum_type()->value_count() + 1));
    case FieldDescriptor::CPPTYPE_BOOL:
      return reflection.SetBool(&message, field, !reflection.GetBool(message, field));
    case FieldDescriptor::CPPTYPE_STRING:
      return reflection.SetString(&message, field, OtherName(message, below));
    default:
      reflection.MutableMessage(&message, field);
  }
}

}  // namespace nestor::test

#include "nestor/prover/page/fields.h"

#include <google/protobuf/struct.pb.h>
#include <google/protobuf/util/json_util.h>

#include <array>

#include "absl/algorithm/container.h"
#include "absl/strings/escaping.h"
#include "absl/strings/str_replace.h"
#include "nestor/checker/decode.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/read_back.h"
#include "nestor/prover/syntax/tptp/tptp.h"

namespace nestor::cli {
namespace {

constexpr std::array kTexts = {"problem", "logic", "notation", "certificate", "name", "format"};
constexpr std::array kSwitches = {"classical", "intuitionistic", "minimal"};

}  // namespace

std::string InPageWords(const std::string& advice) {
  return absl::StrReplaceAll(
      advice, {{"add --classical", "tick Classical"},
               {"leave out --classical", "untick Classical"},
               {"with --classical", "by ticking Classical"},
               {"add --intuitionistic", "tick Intuitionistic"},
               {"give --classical or --intuitionistic", "tick Classical or Intuitionistic"},
               {"with --logic", "under Logic"},
               {"use --logic ", "set Logic to "},
               {"use --notation ", "set Notation to "},
               {"or --notation ", "or "}});
}

absl::StatusOr<PageRequest> PageRequest::FromJson(const std::string& json) {
  google::protobuf::Struct object;
  if (!google::protobuf::util::JsonStringToMessage(json, &object).ok())
    return absl::InvalidArgumentError(
        R"(the request must be a JSON object, such as {"problem": "p -> p"})");
  PageRequest request;
  for (const auto& [name, value] : object.fields()) {
    const bool is_text = absl::c_linear_search(kTexts, name);
    if (!is_text && !absl::c_linear_search(kSwitches, name))
      return absl::InvalidArgumentError("the request has an unknown field, " + Quoted(name));
    if (value.has_null_value()) continue;
    if (is_text ? !value.has_string_value() : !value.has_bool_value())
      return absl::InvalidArgumentError(Quoted(name) +
                                        (is_text ? " must be a string" : " must be true or false"));
    if (is_text || value.bool_value()) request.fields_[name] = value.string_value();
  }
  return request;
}

std::string PageRequest::Text(const std::string& field) const {
  const auto found = fields_.find(field);
  return found == fields_.end() ? "" : found->second;
}

absl::StatusOr<Convention> PageRequest::convention() const {
  return Text("notation").empty() ? Convention::kStandard : ParseConvention(Text("notation"));
}

absl::StatusOr<Input> PageRequest::ReadProblem(bool in_every_logic) const {
  if (!fields_.contains("problem"))
    return absl::InvalidArgumentError("the request has no 'problem'");
  Arguments arguments;
  for (const char* option : kSwitches) {
    if (fields_.contains(option)) arguments.Set(option, "");
  }
  if (!Text("logic").empty() && !in_every_logic) arguments.Set("logic", Text("logic"));
  NESTOR_ASSIGN_OR_RETURN(Settings settings, SettingsFrom(arguments));
  NESTOR_ASSIGN_OR_RETURN(settings.convention, convention());
  if (in_every_logic) settings.logic_source = LogicSource::kEveryLogic;
  const std::string text = absl::StrReplaceAll(Text("problem"), {{"\r\n", "\n"}});
  NESTOR_RETURN_IF_ERROR(RefuseIncludes({text}));
  const Question question = Pose({.text = text}, settings);
  Input input;
  NESTOR_ASSIGN_OR_RETURN(input.problem, Read(question, input.notes));
  input.options = OptionsFor(question, input.problem);
  for (Note& note : input.notes) note.remedy = InPageWords(note.remedy);
  return input;
}

absl::StatusOr<Answer> PageRequest::ReadCertificate() const {
  std::string bytes;
  if (!fields_.contains("certificate") || !absl::Base64Unescape(Text("certificate"), &bytes))
    return absl::InvalidArgumentError("the request needs a 'certificate' in base64");
  NESTOR_ASSIGN_OR_RETURN(const checker::Encoding encoding,
                          checker::EncodingOfPath(Text("name").empty() ? ".pb" : Text("name")));
  NESTOR_ASSIGN_OR_RETURN(proto::Certificate certificate, checker::Decode(bytes, encoding));
  absl::StatusOr<Answer> answer = AnswerOf(std::move(certificate));
  if (!absl::IsFailedPrecondition(answer.status())) return answer;
  return absl::FailedPreconditionError("rejected: " + std::string(answer.status().message()));
}

}  // namespace nestor::cli

#include "nestor/prover/serve/guard.h"

#include <arpa/inet.h>

#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"

namespace nestor::serve {
namespace {

// Without its port, and without the brackets of an IPv6 address.
std::string NameIn(const std::string& host_header) {
  std::string name = absl::AsciiStrToLower(host_header);
  const size_t colon = name.find_last_not_of("0123456789");
  if (colon != name.npos && name[colon] == ':') name.erase(colon);
  return name.starts_with('[') && name.ends_with(']') ? name.substr(1, name.size() - 2) : name;
}

bool IsAddress(int family, const std::string& name) {
  in6_addr ignored;
  return inet_pton(family, name.c_str(), &ignored) == 1;
}

bool IsLoopback(const std::string& name) {
  return name == "localhost" || name == "::1" ||
         (name.starts_with("127.") && IsAddress(AF_INET, name));
}

// Another site can point a name of its own at this machine, but it cannot own an address.
bool IsOurs(const std::string& name, const std::string& host) {
  if (IsLoopback(name)) return true;
  if (IsLoopback(host)) return false;
  std::array<char, 256> machine = {};
  gethostname(machine.data(), machine.size() - 1);
  return IsAddress(AF_INET, name) || IsAddress(AF_INET6, name) ||
         absl::EqualsIgnoreCase(name, host) || absl::EqualsIgnoreCase(name, machine.data());
}

}  // namespace

Reply TooLarge() {
  return Refusal(413, absl::StrCat("the request is past the limit of ", kMaxBodyBytes, " bytes"));
}

std::optional<Reply> RefusalOf(const httplib::Request& request, const std::string& host) {
  const std::string named = request.get_header_value("Host");
  if (request.get_header_value_count("Host") != 1 || !IsOurs(NameIn(named), host))
    return Refusal(403, "the request is for another host");
  if (request.has_header("Origin") &&
      !absl::EqualsIgnoreCase(request.get_header_value("Origin"), "http://" + named))
    return Refusal(403, "the request comes from another origin");
  // The library would inflate it without a bound.
  if (request.has_header("Content-Encoding"))
    return Refusal(415, "the request must not be compressed");
  if (!request.has_header("Content-Length")) return std::nullopt;
  uint64_t length = 0;
  if (!absl::SimpleAtoi(request.get_header_value("Content-Length"), &length))
    return Refusal(400, "the request has no valid length");
  return length > kMaxBodyBytes ? std::optional(TooLarge()) : std::nullopt;
}

}  // namespace nestor::serve

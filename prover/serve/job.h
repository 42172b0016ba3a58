#pragma once

#include <functional>
#include <string>

#include "nestor/prover/serve/settings.h"

namespace nestor::serve {

struct Reply {
  int status;
  std::string json;
};

// `message` must need no escaping.
Reply Refusal(int status, const std::string& message);

// Answers a request in a process of its own, which has ended when this returns. It is ended early
// if the peer of `client` leaves. `on_progress` gets each line of JSON that comes before the
// answer.
Reply RunJob(const Settings& settings, const std::string& task, const std::string& body, int client,
             const std::function<void(const std::string&)>& on_progress);

}  // namespace nestor::serve

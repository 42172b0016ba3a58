#pragma once

#include <functional>
#include <string>

#include "nestor/prover/base/budget.h"
#include "nestor/prover/prove.h"

namespace nestor::cli {

// Holds the whole process to its limits, including the stages that take no Budget, such as reading
// and checking. While a Watchdog lives, passing a limit prints a report and exits as `unknown`.
// At most one may live at a time.
class Watchdog {
 public:
  // `report` words the output for an unknown answer. It is called at once, for each possible one.
  Watchdog(const Limits& limits, const std::function<std::string(const Answer&)>& report);
  ~Watchdog();

  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;

 private:
  static void OnTick(int signal);

  Budget budget_;
  std::string out_of_time_;
  std::string out_of_memory_;
};

}  // namespace nestor::cli

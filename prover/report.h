#pragma once

#include <string>

#include "nestor/prover/render.h"
#include "nestor/prover/request.h"

namespace nestor {

enum class ReportFormat : uint8_t { kText, kJson, kSzs };

struct ReportOptions {
  ReportFormat format = ReportFormat::kText;
  bool quiet = false;  // Leave out the proof or model.
  bool statistics = false;
  std::string name = "input";  // Of the problem, in SZS.
  RenderOptions display;
};

// What `nestor prove` or `nestor classify` prints. In text, a classification has a line for each
// logic, in order, and then one for the weakest frames, and one for their classical names.
absl::StatusOr<std::string> Report(const Reply& reply, const ReportOptions& options = {});

// What `nestor trace` prints for the reply to Task::kRead.
absl::StatusOr<std::string> ReportTrace(const Reply& read, const RenderOptions& options = {});

// The line that SZS has for an error.
std::string SzsReport(const absl::Status& error, const std::string& name);

}  // namespace nestor

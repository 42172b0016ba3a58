#include "nestor/prover/cli/json_report.h"

#include "nestor/prover/report/statistics.h"
#include "nestor/prover/syntax/printer.h"

namespace nestor::cli {

Record JsonReport(const Answer& answer, const Input& input, bool with_statistics) {
  const ProveOptions& options = input.options;
  Record record;
  record.AddText("verdict", VerdictName(answer.verdict));
  record.AddText("logic", LogicName(options.logics()));
  record.AddFigures(answer);
  if (answer.is_minimal) record.AddJson("minimal", *answer.is_minimal ? "true" : "false");
  record.AddText("reason", answer.reason);
  if (options.classical) record.AddJson("classical", "true");
  if (answer.evidence && options.classical) record.AddText("certified", ToString(answer.problem));
  if (with_statistics) record.AddJson("statistics", StatisticsJson(answer.statistics));
  record.AddNotes(input.notes);
  return record;
}

}  // namespace nestor::cli

// The process that answers one request of `nestor serve`. It reads the request from standard input,
// and prints lines of JSON: progress, and last the answer. It fails with kExitBadInput.
#include <sys/prctl.h>

#include <csignal>
#include <cstdio>
#include <map>

#include "absl/strings/escaping.h"
#include "absl/strings/str_format.h"
#include "nestor/proto/certificate.pb.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/cli/classification.h"
#include "nestor/prover/cli/common_options.h"
#include "nestor/prover/cli/json_report.h"
#include "nestor/prover/cli/progress.h"
#include "nestor/prover/cli/watchdog.h"
#include "nestor/prover/html_fragment.h"
#include "nestor/prover/page/fields.h"
#include "nestor/prover/report/statistics.h"
#include "nestor/prover/syntax/printer.h"

namespace nestor::cli {
namespace {

constexpr size_t kMaxReadingColumns = 2000;
constexpr size_t kMaxCertificateBytes = 16 << 20;
// Of the time limit. The search leaves the rest for checking and drawing.
constexpr double kSearchShare = 0.9;

void Send(const Record& record) {
  absl::PrintF("%s\n", record.Json());
  std::fflush(stdout);
}

// Sharing can make a problem's text exponentially longer than what was typed.
std::string ReadingOf(const Problem& problem, Convention convention) {
  std::vector<uint64_t> symbols(problem.formulas.size(), 1);
  Printer printer(problem.formulas, Notation::kUnicode, convention);
  for (FormulaId id = 0; id < symbols.size(); ++id) {
    const Formula formula = problem.formulas[id];
    if (formula.IsBinary() || formula.IsModal()) symbols[id] += symbols[formula.left];
    if (formula.IsBinary()) symbols[id] += symbols[formula.right];
    if (symbols[id] <= kMaxReadingColumns) continue;
    printer.Abbreviate(id, "…");
    symbols[id] = 1;
  }
  return Excerpt(printer.PrintProblem(problem.sequent, problem.globals), kMaxReadingColumns);
}

class Worker {
 public:
  explicit Worker(const Limits& limits)
      : seconds_(limits.seconds.value_or(1)), watchdog_(limits, UnknownReport()) {}

  absl::StatusOr<Record> Run(const std::string& task) {
    using Task = absl::StatusOr<Record> (Worker::*)();
    const std::map<std::string, Task> tasks = {{"read", &Worker::ReadBack},
                                               {"prove", &Worker::Decide},
                                               {"cube", &Worker::Classify},
                                               {"check", &Worker::Check},
                                               {"export", &Worker::Export}};
    if (!tasks.contains(task)) return absl::InvalidArgumentError("unknown task " + Quoted(task));
    NESTOR_ASSIGN_OR_RETURN(const std::string body, ReadFile("-", kMaxInputBytes));
    NESTOR_ASSIGN_OR_RETURN(request_, PageRequest::FromJson(body));
    NESTOR_ASSIGN_OR_RETURN(display_.convention, request_.convention());
    return (this->*tasks.at(task))();
  }

 private:
  Watchdog::Report UnknownReport() {
    return [this](const Answer& unknown) { return JsonReport(unknown, input_).Json() + "\n"; };
  }

  double SecondsLeft() const { return kSearchShare * seconds_ - stopwatch_.Seconds(); }

  // The server knows such a line by its first field.
  Record Progress(const Statistics& statistics) const {
    const double seconds = stopwatch_.Seconds();
    Record record;
    record.AddText("progress", absl::StrFormat("%.1f of %g s%s", seconds, seconds_,
                                               BriefStatistics(statistics)));
    record.AddJson("share", absl::StrFormat("%.3f", seconds / seconds_));
    return record;
  }

  absl::StatusOr<Record> ReadBack() {
    NESTOR_ASSIGN_OR_RETURN(input_, request_.ReadProblem());
    Record record;
    record.AddText("reading", ReadingOf(input_.problem, display_.convention));
    record.AddText("logic", LogicName(input_.options.logics()));
    record.AddNotes(input_.notes);
    return record;
  }

  absl::StatusOr<Record> Decide() {
    NESTOR_ASSIGN_OR_RETURN(input_, request_.ReadProblem());
    watchdog_.Reword(UnknownReport());
    // At this limit, the search for the smallest model still gives the best so far.
    input_.options.limits.seconds = SecondsLeft();
    const auto refresh = [this](const Statistics& statistics, double /*seconds*/) {
      Send(Progress(statistics));
    };
    NESTOR_ASSIGN_OR_RETURN(const Answer answer,
                            ProveWithProgress(input_.problem, input_.options, refresh));
    return Shown(answer);
  }

  absl::StatusOr<Record> Check() {
    NESTOR_ASSIGN_OR_RETURN(const Answer answer, request_.ReadCertificate());
    input_.problem = answer.problem;
    SetLogics(answer.logics(), input_.options);
    return Shown(answer);
  }

  // A verdict stands even if its picture meets a limit.
  absl::StatusOr<Record> Shown(const Answer& answer) {
    Record record = JsonReport(answer, input_);
    record.AddText("reading", ReadingOf(input_.problem, display_.convention));
    if (!answer.evidence) return record;
    if (answer.certificate->ByteSizeLong() <= kMaxCertificateBytes)
      record.AddText("certificate", absl::Base64Escape(answer.certificate->SerializeAsString()));
    watchdog_.Reword([record](const Answer& unknown) {
      Record bare = record;
      bare.AddText("not_shown", "not shown: " + unknown.reason);
      return bare.Json() + "\n";
    });
    const absl::StatusOr<std::string> html = RenderHtmlFragment(answer, display_);
    if (!absl::IsResourceExhausted(html.status())) NESTOR_RETURN_IF_ERROR(html.status());
    record.AddDocument(html.ok() ? "html" : "not_shown",
                       html.ok() ? *html : std::string(html.status().message()));
    return record;
  }

  // The logics share the time, and the quick ones leave theirs to a second round.
  absl::StatusOr<Record> Classify() {
    NESTOR_ASSIGN_OR_RETURN(input_, request_.ReadProblem(/*in_every_logic=*/true));
    Classification classification({kModalCube.begin(), kModalCube.end()});
    const auto with_verdicts = [&classification](Record record) {
      classification.AddTo(record);
      return record;
    };
    const auto is_open = [&](Logic logic) { return classification.In(logic) == Verdict::kUnknown; };
    const auto refresh = [&](const Statistics& statistics, double /*seconds*/) {
      Send(with_verdicts(Progress(statistics)));
    };
    const std::vector<Logic> order = classification.InOrderOfTrying();
    for (int round = 0; round < 2; ++round) {
      for (auto logic = order.begin(); logic != order.end(); ++logic) {
        if (!is_open(*logic) || SecondsLeft() <= 0) continue;
        watchdog_.Reword(
            [&](const Answer& /*unknown*/) { return with_verdicts({}).Json() + "\n"; });
        SetLogics(*logic, input_.options);
        input_.options.limits.seconds = SecondsLeft() / std::count_if(logic, order.end(), is_open);
        NESTOR_ASSIGN_OR_RETURN(const Answer answer,
                                ProveWithProgress(input_.problem, input_.options, refresh));
        classification.Add(answer);
      }
    }
    return with_verdicts({});
  }

  absl::StatusOr<Record> Export() {
    const std::string format = request_.Text("format");
    if (format != "latex" && format != "rocq")
      return absl::InvalidArgumentError("'format' must be latex or rocq");
    NESTOR_ASSIGN_OR_RETURN(const Answer answer, request_.ReadCertificate());
    display_.format = format == "latex" ? Format::kLatex : Format::kRocq;
    NESTOR_ASSIGN_OR_RETURN(const std::string text, Render(answer, display_));
    Record record;
    record.AddDocument("text", text);
    return record;
  }

  const Stopwatch stopwatch_;
  const double seconds_;
  PageRequest request_;
  RenderOptions display_;
  Input input_;
  Watchdog watchdog_;
};

Record ErrorRecord(const absl::Status& error) {
  Record record;
  const std::string message = InPageWords(std::string(error.message()));
  record.AddDocument("error", message);
  size_t line = 0;
  size_t column = 0;
  if (std::sscanf(message.c_str(), "line %zu, column %zu", &line, &column) == 2) {
    record.AddJson("line", std::to_string(line));
    record.AddJson("column", std::to_string(column));
  }
  return record;
}

absl::StatusOr<ExitCode> RunWorker(const Arguments& arguments) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (arguments.operands().size() != 1) return absl::InvalidArgumentError("give one task");
  NESTOR_ASSIGN_OR_RETURN(const ProveOptions options, ProveOptionsFrom(arguments));
  const absl::StatusOr<Record> answer = Worker(options.limits).Run(arguments.operands()[0]);
  Send(answer.ok() ? *answer : ErrorRecord(answer.status()));
  if (answer.ok()) return kExitSuccess;
  return absl::IsInternal(answer.status()) ? kExitFault : kExitBadInput;
}

}  // namespace

Command PageWorkerCommand() {
  return {.name = "serve-one",
          .operands = "TASK",
          .description = "Answers one request for 'nestor serve', which alone should run it.\n",
          .options = {kTimeoutOption, kMemoryOption},
          .examples = "  nestor serve\n",
          .run = RunWorker};
}

}  // namespace nestor::cli

#include "benchmark/timing.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <stdexcept>

#include "nestor/prover/base/budget.h"
#include "support/process.h"

namespace nestor::bench {
namespace {

struct Measurement {
  bool finished;
  double seconds;
  double megabytes;
};

volatile pid_t running = 0;

// `words` holds the timeout, the output's path, and the command.
Measurement Measure(std::vector<char*> words) {
  const double timeout = std::atof(words[0]);
  const int output = open(words[1], O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  words.push_back(nullptr);
  const Stopwatch stopwatch;
  const pid_t child = fork();
  if (child == 0) {
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    execvp(words[2], &words[2]);
    _exit(127);
  }
  running = child;
  itimerval timer = {};
  timer.it_value = {static_cast<time_t>(timeout),
                    static_cast<suseconds_t>(timeout * 1e6) % 1'000'000};
  setitimer(ITIMER_REAL, &timer, nullptr);
  int status = 0;
  rusage usage = {};
  wait4(child, &status, 0, &usage);
  const double seconds = stopwatch.Seconds();
  running = 0;
  close(output);
  return {WIFEXITED(status) && seconds <= timeout, seconds, usage.ru_maxrss / 1024.0};
}

[[noreturn]] void Serve(int socket) {
  std::signal(SIGALRM, [](int) {
    if (running > 0) kill(running, SIGKILL);
  });
  std::array<char, 1 << 16> request;
  for (ssize_t size = 0; (size = read(socket, request.data(), request.size())) > 0;) {
    std::vector<char*> words;
    for (char* word = request.data(); word < request.data() + size; word += std::strlen(word) + 1)
      words.push_back(word);
    const Measurement measurement = Measure(words);
    if (write(socket, &measurement, sizeof measurement) < 0) break;
  }
  _exit(0);
}

}  // namespace

Timer::Timer() {
  std::array<int, 2> ends;
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw std::runtime_error("socketpair failed");
  if (fork() == 0) {
    close(ends[0]);
    Serve(ends[1]);
  }
  close(ends[1]);
  socket_ = ends[0];
}

Timer::~Timer() { close(socket_); }

Timed Timer::Run(const std::vector<std::string>& argv, double timeout,
                 const std::string& output_path) const {
  std::string request = std::to_string(timeout) + '\0' + output_path + '\0';
  for (const std::string& word : argv) request += word + '\0';
  Measurement measured = {};
  if (write(socket_, request.data(), request.size()) < 0 ||
      read(socket_, &measured, sizeof measured) <= 0) {
    throw std::runtime_error("the timing process has ended");
  }
  return {measured.finished, measured.seconds, measured.megabytes, test::ReadFile(output_path)};
}

}  // namespace nestor::bench

#pragma once

#include <string>
#include <vector>

namespace nestor::bench {

struct Timed {
  bool finished = false;  // It exited by itself, in time.
  double seconds = 0;     // From before the start of the process to after its end.
  double megabytes = 0;   // Peak resident memory.
  std::string output;
};

// Runs programs from a small process of its own, since on Linux a child's peak memory starts from
// its parent's. Construct it before loading anything.
class Timer {
 public:
  Timer();
  ~Timer();
  Timer(const Timer&) = delete;
  Timer& operator=(const Timer&) = delete;

  Timed Run(const std::vector<std::string>& argv, double timeout,
            const std::string& output_path) const;

 private:
  int socket_;
};

}  // namespace nestor::bench

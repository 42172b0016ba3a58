#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "nestor/prover/base/files.h"
#include "nestor/prover/render/formats/formats.h"

namespace nestor::render {
namespace {

// If the caller ignores SIGCHLD or reaps children itself, the exit status is lost.
bool IsKnownToHaveFailed(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  return status != 0;
}

}  // namespace

// Files in memory, unlike pipes, cannot fill up and block either side.
absl::StatusOr<std::string> DotToSvg(const std::string& dot) {
  const int input = memfd_create("dot", MFD_CLOEXEC);
  const int output = memfd_create("svg", MFD_CLOEXEC);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  const absl::Cleanup cleanup = [&] {
    posix_spawn_file_actions_destroy(&actions);
    close(input);
    close(output);
  };
  if (output < 0 || pwrite(input, dot.data(), dot.size(), 0) != std::ssize(dot))
    return absl::ResourceExhaustedError("out of memory");
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);

  std::string program = "dot";
  std::string format = "-Tsvg";
  const std::array<char*, 3> argv = {program.data(), format.data(), nullptr};
  pid_t child = 0;
  if (posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ) != 0) {
    return absl::NotFoundError(
        "SVG needs Graphviz, and its program 'dot' was not found\nhint: install the package "
        "graphviz, or use --format html");
  }
  const bool has_failed = IsKnownToHaveFailed(child);
  absl::StatusOr<std::string> svg = ReadFile(absl::StrCat("/proc/self/fd/", output), SIZE_MAX);
  if (has_failed || (svg.ok() && !absl::StrContains(*svg, "</svg>")))
    return absl::UnavailableError("Graphviz's 'dot' failed; try --format dot");
  return svg;
}

}  // namespace nestor::render

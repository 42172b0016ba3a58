#include "support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <system_error>

namespace nestor::test {
namespace {

[[noreturn]] void Throw(int error, const std::string& what) {
  throw std::system_error(error, std::generic_category(), what);
}

}  // namespace

Outcome RunProgram(const std::vector<std::string>& argv, const std::string& input) {
  // Files, unlike pipes, cannot fill up and block either process.
  const TempDir dir;
  const std::string streams[] = {dir.Write("in", input), dir.Write("out", ""),
                                 dir.Write("err", "")};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int fd = 0; fd < 3; ++fd) {
    posix_spawn_file_actions_addopen(&actions, fd, streams[fd].c_str(),
                                     fd == 0 ? O_RDONLY : O_WRONLY, 0);
  }
  std::vector<char*> words;
  words.reserve(argv.size() + 1);
  for (const std::string& word : argv) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, argv.at(0).c_str(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) Throw(error, "cannot run " + argv[0]);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) Throw(errno, "cannot wait for " + argv[0]);
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), ReadFile(streams[1]),
          ReadFile(streams[2])};
}

TempDir::TempDir() : path_(std::filesystem::temp_directory_path() / "nestor-test-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) Throw(errno, "cannot make " + path_);
}

TempDir::~TempDir() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string TempDir::Write(const std::string& name, const std::string& bytes) const {
  const std::filesystem::path file = Path(name);
  std::filesystem::create_directories(file.parent_path());
  std::ofstream out(file, std::ios::binary);
  if (!(out << bytes).flush()) Throw(errno, "cannot write " + file.string());
  return file;
}

std::string ReadFile(const std::string& path) {
  const std::ifstream in(path, std::ios::binary);
  if (!in) Throw(errno, "cannot read " + path);
  std::ostringstream bytes;
  bytes << in.rdbuf();
  return bytes.str();
}

}  // namespace nestor::test

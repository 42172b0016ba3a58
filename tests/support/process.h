// Running programs and keeping scratch files, for tests. Each throws if the system refuses.
#pragma once

#include <string>
#include <vector>

namespace nestor::test {

struct Outcome {
  int exit_code;  // 128 plus the signal's number, if one ended the program.
  std::string out, err;
};

// Runs argv[0], looked up in PATH if it has no slash, with `input` as its standard input.
Outcome RunProgram(const std::vector<std::string>& argv, const std::string& input = "");

// A new folder, which is removed with all that it holds.
class TempDir {
 public:
  TempDir();
  ~TempDir();
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;

  std::string path() const { return path_; }
  std::string Path(const std::string& name) const { return path_ + "/" + name; }

  // Writes a file, making its folders if need be, and returns its path.
  std::string Write(const std::string& name, const std::string& bytes) const;

 private:
  std::string path_;
};

std::string ReadFile(const std::string& path);

}  // namespace nestor::test

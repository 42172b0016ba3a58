// Built twice: with the forms for Linux, and with the portable ones.
#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "nestor/prover/base/system.h"

static bool hides_usage = false;

// The linker sends calls of getrusage here. NOLINTBEGIN
extern "C" int __real_getrusage(int who, rusage* usage);
extern "C" int __wrap_getrusage(int who, rusage* usage) {
  return hides_usage ? -1 : __real_getrusage(who, usage);
}
// NOLINTEND

namespace nestor {
namespace {

#ifdef NESTOR_PORTABLE
#define SUITE PortableForms
constexpr bool kIsPortable = true;
#else
#define SUITE LinuxForms
constexpr bool kIsPortable = false;
#endif

TEST(SUITE, MeasureWhatIsGrantedAndUsed) {
  EXPECT_GE(AvailableCores(), 1);
  const std::string ballast(64 << 20, 'x');
  EXPECT_GE(ResidentMegabytes(), 64);
  EXPECT_LT(ResidentMegabytes(), AvailableMegabytes());
  while (std::clock() < CLOCKS_PER_SEC / 10) continue;
  EXPECT_GT(ChargedCpuSeconds(), 0);
  EXPECT_EQ(OwnProgram().empty(), kIsPortable);
}

TEST(SUITE, RefuseALimitThatCannotBeKept) {
  EXPECT_EQ(WhyUnenforceable({.megabytes = 100}), nullptr);
  hides_usage = true;
  EXPECT_EQ(WhyUnenforceable({.megabytes = 100}) != nullptr, kIsPortable);
  EXPECT_EQ(WhyUnenforceable({.seconds = 1}), nullptr);
  hides_usage = false;
}

TEST(SUITE, RunAProgramOnMoreThanAPipeHolds) {
  const std::string text(1 << 20, 'x');
  const int input = NamelessFile(text);
  const int output = NamelessFile();
  EXPECT_EQ(fcntl(output, F_GETFD), FD_CLOEXEC);
  EXPECT_EQ(Spawn({"no-such-program"}, input, output, true), std::nullopt);
  waitpid(Spawn({"cat"}, input, output, true).value(), nullptr, 0);
  lseek(output, 0, SEEK_SET);
  std::string copy;
  EXPECT_TRUE(ReadRest(output, copy));
  EXPECT_TRUE(copy == text);
}

TEST(SUITE, KnowTheirOwnStreams) {
  EXPECT_TRUE(IsOpenStream(StreamPath(1)));
  EXPECT_EQ(OwnStream(StreamPath(1)), 1);
  EXPECT_FALSE(IsOpenStream("/tmp/fd/1"));
  EXPECT_EQ(OwnStream("/tmp/1"), std::nullopt);
}

TEST(SUITE, SeeAPeerStopAndLeave) {
  std::array<int, 2> ends;
  ASSERT_EQ(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()), 0);
  EXPECT_EQ(PeerOf(ends[0]), Peer::kMaySend);
  shutdown(ends[1], SHUT_WR);
  EXPECT_EQ(PeerOf(ends[0]), Peer::kStoppedSending);
  close(ends[1]);
  EXPECT_EQ(PeerOf(ends[0]), Peer::kGone);
}

// The orphan holds the socket open for as long as it lives.
TEST(SUITE, EndAnOrphan) {
  std::array<int, 2> ends;
  ASSERT_EQ(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()), 0);
  char byte = 0;
  const pid_t parent = fork();
  if (parent == 0) {
    if (fork() != 0) _exit(read(ends[0], &byte, 1));
    DieWithParent(SIGKILL);
    if (write(ends[1], &byte, 1) == 1) sleep(100);
    _exit(write(ends[1], &byte, 1));
  }
  close(ends[1]);
  waitpid(parent, nullptr, 0);
  EXPECT_EQ(read(ends[0], &byte, 1), 0);
}

}  // namespace
}  // namespace nestor

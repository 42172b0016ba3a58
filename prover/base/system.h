#pragma once

#include <sys/types.h>

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "nestor/prover/base/limits.h"

// All that only Linux offers, and what stands in for it elsewhere. The server compiles this unit
// too, so it uses no other.
namespace nestor {

// The tightest limits on this process's control groups and those above them, of version 1 or 2.
// /proc and /sys are looked for in `root`.
std::optional<uint64_t> CgroupMegabytes(const std::string& root = "");
std::optional<uint64_t> CgroupCores(const std::string& root = "");  // Rounded up.

// What the system grants this process. In a container or on a cluster, that is not all it has.
uint64_t AvailableMegabytes();
uint32_t AvailableCores();

// Failing that, the most that ever was resident, or else zero. Safe in a signal handler.
uint64_t ResidentMegabytes();

// Why this system cannot keep `limits`, or null if it can.
const char* WhyUnenforceable(const Limits& limits);

// The CPU time after which the system ends this process, as `ulimit -t` sets it.
std::optional<uint64_t> CpuSecondsLimit();

// The CPU time that the system holds against that limit, for this process or for a child that is
// not yet reaped. Zero if there is no such clock. Safe in a signal handler.
double ChargedCpuSeconds(pid_t process = 0);

// Whether so much CPU time is too near that limit to go on. Safe in a signal handler.
bool IsAtCpuLimit(double cpu_seconds);

// Empty if the system does not tell.
std::filesystem::path OwnProgram();

// This process gets `signal` when its parent ends.
void DieWithParent(int signal);

// Starts the program `words[0]` with these files as its standard input and output. If it
// `is_isolated`, it gets no other file, and its errors are dropped.
std::optional<pid_t> Spawn(std::vector<std::string> words, int input, int output, bool is_isolated);

// A file with no name that holds `bytes`, or -1. Unlike a pipe, it cannot fill up and block.
int NamelessFile(std::string_view bytes = "");

// Returns `file`, which no program that is started from now on inherits.
int CloseOnExec(int file);

// Appends the rest of `file`, but stops once past `max_bytes`. False on an error, see errno.
bool ReadRest(int file, std::string& bytes, size_t max_bytes = SIZE_MAX);

// A path that stands for this process's open stream `number`.
std::string StreamPath(int number);

// Whether `path` stands for a stream that some process has open. Its folder must be canonical.
bool IsOpenStream(const std::filesystem::path& path);

// The number of that stream, if the process is this one.
std::optional<int> OwnStream(const std::filesystem::path& path);

// Gives `file` the access control list of `original`. Only Linux does.
void CopyAccessList(const std::filesystem::path& original, int file);

// What the other end of a socket does. It does not wait.
enum class Peer : uint8_t { kMaySend, kStoppedSending, kGone };
Peer PeerOf(int socket);

// By default, a thread of glibc reserves 8 MB for its stack and 64 MB for a heap of its own.
void MakeThreadsSmall();

// By default, glibc gives freed memory back so eagerly that a short run faults it in many times.
void KeepFreedMemory();

}  // namespace nestor

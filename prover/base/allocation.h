#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

// What the system grants this process. In a container or on a cluster, that is not all it has.
namespace nestor {

struct CgroupLimits {
  std::optional<uint64_t> megabytes;
  std::optional<uint64_t> cores;  // Rounded up.
};

// The tightest limits on this process's control groups and those above them, of version 1 or 2.
// /proc and /sys are looked for in `root`.
CgroupLimits ReadCgroupLimits(const std::string& root = "");

uint64_t AvailableMegabytes();
uint32_t AvailableCores();

// The CPU time after which the system ends this process, as `ulimit -t` sets it.
std::optional<uint64_t> CpuSecondsLimit();

// The CPU time that the system holds against that limit, for this process or for a child that is
// not yet reaped. Safe in a signal handler.
double ChargedCpuSeconds(pid_t process = 0);

// Whether so much CPU time is too near that limit to go on. Safe in a signal handler.
bool IsAtCpuLimit(double cpu_seconds);

}  // namespace nestor

#include "nestor/prover/serve/connection.h"

#include <poll.h>

#include "nestor/prover/serve/settings.h"

namespace nestor::serve {
namespace {

using std::chrono::seconds;

constexpr size_t kMaxHeaderBytes = 64 << 10;
constexpr seconds kTimeForRequest{10};
constexpr seconds kTimeForEachWrite{10};
constexpr seconds kTimeToLinger{2};

thread_local Connection* current = nullptr;

}  // namespace

Connection& Connection::Current() { return *current; }

Connection::Connection(int socket)
    : socket_(socket), request_deadline_(Clock::now() + kTimeForRequest) {
  current = this;
}

// Closing with input unread would reset the connection, and the client could lose its refusal.
Connection::~Connection() {
  shutdown(socket_, SHUT_WR);
  const Clock::time_point deadline = Clock::now() + kTimeToLinger;
  while (WaitFor(POLLIN, deadline) && recv(socket_, buffer_.data(), buffer_.size(), 0) > 0)
    continue;
  close(socket_);
  current = nullptr;
}

bool Connection::WaitFor(short events, Clock::time_point deadline) const {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
  pollfd watched = {socket_, events, 0};
  return left > 0 && poll(&watched, 1, left) > 0;
}

bool Connection::IsClosed() const {
  pollfd watched = {socket_, POLLRDHUP, 0};
  return poll(&watched, 1, 0) > 0;
}

bool Connection::is_readable() const {
  return !unread_.empty() || WaitFor(POLLIN, request_deadline_);
}

bool Connection::is_writable() const { return WaitFor(POLLOUT, Clock::now() + kTimeForEachWrite); }

ssize_t Connection::read(char* bytes, size_t size) {
  if (unread_.empty()) {
    const ssize_t count = is_readable() ? recv(socket_, buffer_.data(), buffer_.size(), 0) : -1;
    if (count <= 0) return count;
    received_ += count;
    is_past_limit_ = received_ > kMaxHeaderBytes + kMaxBodyBytes;
    if (is_past_limit_) return -1;
    unread_ = {buffer_.data(), static_cast<size_t>(count)};
  }
  const size_t count = unread_.copy(bytes, size);
  unread_.remove_prefix(count);
  return count;
}

ssize_t Connection::write(const char* bytes, size_t size) {
  return is_writable() ? send(socket_, bytes, size, MSG_NOSIGNAL | MSG_DONTWAIT) : -1;
}

}  // namespace nestor::serve

#pragma once

#include <httplib.h>

#include <array>
#include <chrono>

namespace nestor::serve {

// A client's socket, for one request. The library's own stream has no bound on a request's total
// size or time, and does not show a handler that the client has left.
class Connection : public httplib::Stream {
 public:
  // The one that this thread is serving.
  static Connection& Current();

  explicit Connection(int socket);
  ~Connection() override;
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  bool is_past_limit() const { return is_past_limit_; }
  bool IsClosed() const;

  bool is_readable() const override;
  bool is_writable() const override;
  ssize_t read(char* bytes, size_t size) override;
  ssize_t write(const char* bytes, size_t size) override;
  void get_remote_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  void get_local_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  int socket() const override { return socket_; }

 private:
  using Clock = std::chrono::steady_clock;

  bool WaitFor(short events, Clock::time_point deadline) const;

  const int socket_;
  const Clock::time_point request_deadline_;
  std::array<char, 4096> buffer_;
  std::string_view unread_;
  size_t received_ = 0;
  bool is_past_limit_ = false;
};

}  // namespace nestor::serve

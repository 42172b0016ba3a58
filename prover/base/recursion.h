#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>
#include <vector>

namespace nestor {

// The result of a recursive function whose frames live on the heap, so that no
// input can overflow the machine's stack. The function calls itself with
// `co_await` and returns with `co_return`; the outermost caller uses Run().
//
// g++ 12 destroys aggregate temporaries inside a `co_await` expression twice:
// pass named objects.
template <typename T>
class [[nodiscard]] Recursion {
 public:
  using CallStack = std::vector<std::coroutine_handle<>>;

  struct promise_type {
    Recursion get_return_object() { return Recursion(Handle::from_promise(*this)); }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    void return_value(T result) { value.emplace(std::move(result)); }
    void unhandled_exception() { error = std::current_exception(); }

    CallStack* stack = nullptr;
    std::optional<T> value;
    std::exception_ptr error;
  };

  Recursion(Recursion&& other) noexcept : frame_(std::exchange(other.frame_, nullptr)) {}
  ~Recursion() {
    if (frame_) frame_.destroy();
  }

  T Run() && {
    CallStack stack;
    Enter(stack);
    while (!stack.empty()) {
      std::coroutine_handle<> top = stack.back();
      top.resume();
      if (top.done()) stack.pop_back();
    }
    return await_resume();
  }

  bool await_ready() const noexcept { return false; }
  template <typename Caller>
  void await_suspend(std::coroutine_handle<Caller> caller) {
    Enter(*caller.promise().stack);
  }
  T await_resume() {
    if (frame_.promise().error) std::rethrow_exception(frame_.promise().error);
    return std::move(*frame_.promise().value);
  }

 private:
  using Handle = std::coroutine_handle<promise_type>;

  explicit Recursion(Handle frame) : frame_(frame) {}

  void Enter(CallStack& stack) {
    frame_.promise().stack = &stack;
    stack.push_back(frame_);
  }

  Handle frame_;
};

}  // namespace nestor

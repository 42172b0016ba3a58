#pragma once

namespace nestor::test {

// Programs index arrays by enumerators, so new ones go at the end.
template <typename... Enum>
constexpr bool CountFrom(int next, Enum... values) {
  return ((static_cast<int>(values) == next++) && ...);
}

}  // namespace nestor::test

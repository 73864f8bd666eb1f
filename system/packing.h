#pragma once

#include <string>
#include <string_view>
#include <type_traits>

/// Values as bytes, for this program to read back.
namespace centronics {

template <typename... Values>
void pack_values(std::string& bytes, const Values&... values) {
  static_assert((std::is_trivially_copyable_v<Values> && ...));
  (bytes.append(reinterpret_cast<const char*>(&values), sizeof values), ...);
}

/// Removes them from `bytes`.
template <typename... Values>
void unpack_values(std::string_view& bytes, Values&... values) {
  (bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&values), sizeof values)), ...);
}

}  // namespace centronics

#pragma once

#include <optional>
#include <string_view>

namespace centronics {

/// What a file is, such as "a PNG picture", if its first bytes plainly say so.
std::optional<std::string_view> binary_kind(std::string_view head);

/// The encoding that a byte-order mark declares.
std::optional<std::string_view> marked_encoding(std::string_view head);

/// UTF-16LE or UTF-16BE, if the first bytes read as that although they have no mark.
std::optional<std::string_view> unmarked_utf16(std::string_view head);

}  // namespace centronics

#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace centronics {

/// The encoding that the statistics of the world's languages suggest; empty if they suggest none. Nothing in
/// a build without uchardet.
std::optional<std::string> detect_charset(std::string_view bytes);

}  // namespace centronics

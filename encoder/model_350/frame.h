#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace centronics {

/// Appends the frame that carries `image`, which is the 350's C-RAM from address 0.
/// Throws std::logic_error, and appends nothing, if the image fails cram::check_dense_image.
void append_frame(std::string& out, std::span<const std::uint8_t> image);

}  // namespace centronics

#include "encoder/model_350/frame.h"

#include <stdexcept>
#include <vector>

#include "controller/check.h"
#include "controller/frame_reader.h"

namespace centronics {
namespace {

void append_word(std::vector<std::uint8_t>& bytes, std::size_t word) {
  bytes.push_back(static_cast<std::uint8_t>(word));
  bytes.push_back(static_cast<std::uint8_t>(word >> 8));
}

}  // namespace

void append_frame(std::string& out, std::span<const std::uint8_t> image) {
  if (const cram::Fault fault = cram::check_dense_image(image); fault != cram::Fault::none) {
    throw std::logic_error(std::string("A frame for the 350 was not written: ") + cram::describe(fault) +
                           ". This is a fault in the driver; please report it.");
  }
  std::vector<std::uint8_t> checked;
  append_word(checked, image.size());
  checked.insert(checked.end(), image.begin(), image.end());
  append_word(checked, cram::checksum(checked.data(), checked.size()));
  out.push_back(cram::frame_start);
  out.append(checked.begin(), checked.end());
}

}  // namespace centronics

#include "emulator/model_350/cram.h"

#include <array>

namespace centronics::emulator::model_350 {
namespace {

// The table in 5.3.1 gives 6 lines a column for nine-wide type at 10 cpi, but its inches and its sum give 5.
constexpr std::array<Density, 8> densities = {{{"10 cpi", 60, 6, 5, 20, 10},
                                               {},
                                               {},
                                               {"12 cpi", 50, 5, 4, 16.4, 12},
                                               {"13.3 cpi", 45, 5, 4, 14.76, 13.2},
                                               {"15 cpi", 40, 4, 3, 13.02, 15},
                                               {"16.67 cpi", 36, 4, 3, 11.45, 16.5},
                                               {}}};
constexpr Density high_density{"10 cpi in high density", 60, 3, 3, 9.35, 10};

constexpr std::array<GraphicsMode, 3> graphics_modes = {
    {{.name = "APA", .speed = 3.9, .all_points = true},
     {.name = "non-APA normal", .speed = 20, .has_gaps = true},
     {.name = "non-APA graphics", .speed = 7.5}}};

}  // namespace

Cram read_cram(std::string_view image) {
  const auto byte = [&](std::size_t address) -> unsigned {
    return static_cast<unsigned char>(image[address]);
  };
  const auto bit = [&](std::size_t address, int number) { return (byte(address) >> number & 1) != 0; };
  // The top four bits are ignored (5.2.2).
  const auto steps = [&](std::size_t address) {
    return static_cast<int>(byte(address) | (byte(address + 1) & 0x0F) << 8);
  };
  const auto any_set = [&](std::size_t first, std::size_t last) {
    return image.find_first_not_of('\0', first) <= last;
  };
  const std::string_view data = image.substr(data_address);
  return {.before = {.reverse = steps(0x05), .forward = steps(0x07)},
          .after = {.reverse = steps(0x0A), .forward = steps(0x0C)},
          .prime = bit(0x09, 7),
          .underline = bit(0x09, 6),
          .expanded = bit(0x09, 5),
          .print = bit(0x09, 4),
          .override_paper_out = bit(0x09, 3),
          .generator = byte(0x09) >> 1 & 3,
          .self_test = bit(0x09, 0),
          .density = byte(0x0F) & 7,
          .graphics = bit(0x0F, 3),
          .high_density = bit(0x0F, 4),
          .load_font = bit(0x0F, 6),
          .one_way = bit(0x0F, 7),
          .cut_sheet = bit(0x10, 0),
          .graphics_mode = byte(0x11),
          .nine_wide = byte(0x1F) > 7,
          .awaits_sheet = byte(0x09) == 0x86 && bit(0x10, 0) && !bit(0x0F, 6),
          .writes_status = any_set(0x00, 0x04) || byte(0x0E) != 0,
          .writes_reserved = bit(0x0F, 5) || byte(0x10) > 1 || any_set(0x12, 0x1E),
          .image = image,
          .data = data.substr(0, data.find_last_not_of('\0') + 1)};
}

const Density* find_density(const Cram& cram) {
  if (cram.high_density) return &high_density;
  const Density& density = densities.at(cram.density);
  return density.cell == 0 ? nullptr : &density;
}

const GraphicsMode* find_graphics_mode(const Cram& cram) {
  return cram.graphics_mode < graphics_modes.size() ? &graphics_modes.at(cram.graphics_mode) : nullptr;
}

}  // namespace centronics::emulator::model_350

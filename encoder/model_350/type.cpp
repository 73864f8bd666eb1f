#include "encoder/model_350/type.h"

#include <algorithm>

#include "controller/cram.h"
#include "encoder/model_350/font.h"
#include "encoder/model_350/generator.h"

namespace centronics {
namespace {

constexpr std::uint8_t first_upper_code = 0xA0;
constexpr std::uint8_t bottom_pin = 0x80;

/// Whatever made the run, no code gets through that the font does not have.
std::uint8_t printable(char code) {
  const auto byte = static_cast<std::uint8_t>(code);
  return (byte >= ' ' && byte <= '~') || byte >= first_upper_code ? byte : '?';
}

Ticks unexpanded(Ticks pitch) { return is_expanded(pitch) ? Ticks{pitch.count / 2} : pitch; }

/// Specification, 5.2.12.
std::uint8_t density_of(Ticks pitch) {
  switch (unexpanded(pitch).count) {
    case 550: return cram::pitch_12;
    case 500:
    case 495: return cram::pitch_13_3;
    case 440: return cram::pitch_15;
    case 400:
    case 396: return cram::pitch_16_67;
    default: return cram::pitch_10;
  }
}

bool is_dense(const TextRun& run) { return run.face == Face::multipass && run.pitch == ten_cpi; }

Ticks column_of(const PrintSettings& settings) { return Ticks::from_inches(1 / settings.model->grid.across); }

/// Calls `each(run, cell, code)` for the characters that lie within reach.
template <typename Each>
void each_character(const Pass& pass, const PrintSettings& settings, Each each) {
  const Ticks reach = column_of(settings) * settings.columns();
  for (const TextRun* run : pass.runs) {
    int cell = run->x.rounded(run->pitch);
    for (const char code : run->codes) {
      if (cell >= 0 && run->pitch * (cell + 1) <= reach) each(*run, cell, printable(code));
      ++cell;
    }
  }
}

}  // namespace

CramImage character_image(const Pass& pass, bool underlined, const PrintSettings& settings) {
  CramImage image;
  each_character(pass, settings, [&](const TextRun& run, int cell, std::uint8_t code) {
    if (is_dense(run)) code = ' ';
    // The head skips nulls and does not underline them (5.2.9.2), but it prints spaces.
    if (run.underlined != underlined || (code == ' ' && !underlined)) return;
    image.resize(std::max(image.size(), cram::data + cell + 1));
    image[cram::data + cell] = code;
  });
  if (image.empty()) return image;
  const Ticks pitch = pass.runs.front()->pitch;
  image[cram::command] =
      cram::print | (underlined ? cram::underline : 0) | (is_expanded(pitch) ? cram::expand : 0);
  image[cram::density] = density_of(pitch);
  return image;
}

CramImage dense_image(const Pass& pass, int which, const PrintSettings& settings) {
  CramImage image;
  each_character(pass, settings, [&](const TextRun& run, int cell, std::uint8_t code) {
    if (!is_dense(run) || code == ' ') return;
    // Only the blanks before the line may be nulls.
    image.resize(std::max(image.size(), cram::data + cell + 1), image.empty() ? 0 : ' ');
    image[cram::data + cell] = code;
  });
  if (image.empty()) return image;
  image[cram::command] = static_cast<std::uint8_t>(cram::print | (first_dense_generator + which) << 1);
  image[cram::density] = cram::high_density | (settings.both_ways ? 0 : cram::one_way);
  image[cram::matrix_size] = cram::dense_glyph_bytes;
  return image;
}

std::vector<std::uint8_t> character_pins(const Pass& pass, const PrintSettings& settings) {
  const Ticks column = column_of(settings);
  std::vector<std::uint8_t> pins(settings.columns());
  each_character(pass, settings, [&](const TextRun& run, int cell, std::uint8_t code) {
    const int left = (run.pitch * cell).rounded(column);
    // In thirds of a column. Seven whole ones need a cell of eight, to leave a gap.
    constexpr int least_cell_columns = 8;
    const int step = std::min(3, unexpanded(run.pitch) * 3 / column / least_cell_columns) *
                     (is_expanded(run.pitch) ? 2 : 1);
    const DotGlyph& glyph = glyph_350(code);
    for (int at = 0; at < std::ssize(glyph); ++at) {
      const int x = left + (at * step + 1) / 3;
      pins[x] |= glyph[at];
      if (is_expanded(run.pitch)) pins[x + 2] |= glyph[at];
    }
  });
  return pins;
}

std::vector<std::uint8_t> underline_pins(const Pass& pass, const PrintSettings& settings) {
  const Ticks column = column_of(settings);
  std::vector<std::uint8_t> pins(settings.columns());
  each_character(pass, settings, [&](const TextRun& run, int cell, std::uint8_t /*code*/) {
    const int end = (run.pitch * (cell + 1)).rounded(column);
    for (int x = (run.pitch * cell).rounded(column); x < end && run.underlined; ++x)
      pins[x] = x % 2 == 0 ? bottom_pin : 0;
  });
  return pins;
}

}  // namespace centronics

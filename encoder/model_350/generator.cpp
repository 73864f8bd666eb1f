#include "encoder/model_350/generator.h"

#include <algorithm>
#include <bitset>
#include <string_view>

#include "controller/cram.h"
#include "encoder/model_350/dense_font.h"
#include "encoder/model_350/font.h"

namespace centronics {
namespace {

/// Every character of the fonts, the likelier first.
std::vector<std::uint8_t> repertoire() {
  // The no-break space, and the letters and signs of French, German and Spanish that are used most.
  constexpr std::string_view common =
      "\xA0\xE9\xE8\xE0\xEA\xE7\xE4\xF6\xFC\xDF\xF1\xE1\xED\xF3\xFA\xA3\xB0\xA7\xC4\xD6\xDC";
  std::vector<std::uint8_t> all;
  for (int character = ' '; character <= '~'; ++character)
    all.push_back(static_cast<std::uint8_t>(character));
  all.insert(all.end(), common.begin(), common.end());
  for (int character = 0xFF; character >= 0xA0; --character) {
    if (common.find(static_cast<char>(character)) == std::string_view::npos)
      all.push_back(static_cast<std::uint8_t>(character));
  }
  return all;
}

}  // namespace

GeneratorLoader::GeneratorLoader(FontAddress address, bool high_density)
    : high_density_(high_density), glyph_bytes_(high_density ? cram::dense_glyph_bytes : cram::glyph_bytes) {
  if (address != FontAddress::data) starts_.push_back(0);
  if (address != FontAddress::zero) starts_.push_back(cram::data);
  std::bitset<cram::size> taken;
  // The arguments, and the null code, which stays blank.
  for (std::size_t at = 0; at < cram::data + glyph_bytes_; ++at)
    taken[at] = at < std::max(cram::data, starts_.back() + glyph_bytes_);
  for (std::size_t code = cram::first_code; code <= (high_density ? cram::last_dense_code : 0xFF); ++code) {
    if (starts_.back() + (code + 1) * glyph_bytes_ > cram::size) break;
    std::bitset<cram::size> wanted;
    for (const std::size_t start : starts_) {
      for (std::size_t at = 0; at < glyph_bytes_; ++at) wanted.set(start + code * glyph_bytes_ + at);
    }
    if ((wanted & taken).any()) continue;
    taken |= wanted;
    usable_.push_back(static_cast<std::uint8_t>(code));
  }
}

std::vector<CramImage> GeneratorLoader::images_for(const CramImage& pass) {
  std::vector<CramImage> images;
  for (std::size_t at = cram::data; at < pass.size();) {
    std::vector<std::uint8_t> needed;
    std::size_t end = at;
    for (; end < pass.size(); ++end) {
      if (pass[end] == 0 || std::ranges::count(needed, pass[end]) > 0) continue;
      if (needed.size() == usable_.size()) break;
      needed.push_back(pass[end]);
    }
    if (std::ranges::any_of(needed, [&](std::uint8_t character) { return codes_[character] == 0; })) {
      assign_codes(needed);
      for (int font_pass = 0; font_pass < (high_density_ ? dense_passes : 1); ++font_pass)
        images.push_back(font_image(font_pass));
    }
    CramImage& part = images.emplace_back(pass.begin(), pass.begin() + cram::data);
    part.resize(end);
    for (; at < end; ++at) part[at] = codes_[pass[at]];
  }
  return images;
}

void GeneratorLoader::assign_codes(std::span<const std::uint8_t> needed) {
  std::vector<std::uint8_t> chosen(needed.begin(), needed.end());
  for (const std::uint8_t character : repertoire()) {
    if (chosen.size() < usable_.size() && std::ranges::count(needed, character) == 0)
      chosen.push_back(character);
  }
  codes_ = {};
  std::vector<std::uint8_t> spare = usable_;
  // Each keeps its own code if it can, so that a listing can be read and a font in ROM serves as well.
  for (const std::uint8_t character : chosen) {
    if (std::erase(spare, character) > 0) codes_[character] = character;
  }
  auto next = spare.begin();
  for (const std::uint8_t character : chosen) {
    if (codes_[character] == 0) codes_[character] = *next++;
  }
}

CramImage GeneratorLoader::font_image(int pass) const {
  CramImage image(cram::size);
  image[cram::density] = cram::load_font | (high_density_ ? cram::high_density : 0);
  image[cram::command] = high_density_ ? static_cast<std::uint8_t>((first_dense_generator + pass) << 1) : 0;
  for (std::size_t at = 0; at < codes_.size(); ++at) {
    if (codes_[at] == 0) continue;
    const auto character = static_cast<unsigned char>(at);
    const auto shape = high_density_ ? std::span<const std::uint8_t>(dense_glyph_350(character)[pass])
                                     : glyph_350(character);
    for (const std::size_t start : starts_)
      std::ranges::copy(shape, &image[start + codes_[at] * glyph_bytes_]);
  }
  return image;
}

}  // namespace centronics

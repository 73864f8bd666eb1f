#include "layout/characters/binary_sniffer.h"

#include <algorithm>
#include <cstdint>
#include <type_traits>

#include "layout/characters/utf8.h"

namespace centronics {
namespace {

/// Stretches of this many codes are judged apart, so that no length of text hides binary data after it.
constexpr std::size_t stretch_size = 1024;

/// A share of a stretch, and a count below which that share may be chance.
struct Threshold {
  std::size_t fewest;
  std::size_t one_in;

  [[nodiscard]] bool passed_by(std::size_t count, std::size_t size) const {
    return count >= fewest && count * one_in > size;
  }
};

/// Of random or compressed bytes, 8% are rare controls and over 35% are invalid in UTF-8.
constexpr Threshold controls_of_noise{3, 40};
constexpr Threshold invalid_of_noise{8, 5};
/// Tables of small numbers are mostly control codes.
constexpr Threshold controls_of_numbers{64, 3};
/// So many NULs are either padding or the high bytes of numbers.
constexpr Threshold nuls_of_records{32, 8};
/// Numbers leave a byte or two between their NULs, where padded text leaves words.
constexpr Threshold fields_of_numbers{8, 3};
/// In a stretch. Text may have a printer's code on either side of its padding, but no more.
constexpr std::size_t numbers_of_records = 3;
/// One random UTF-16 unit in 32 is a stray surrogate, which makes 32 in a stretch.
constexpr std::size_t surrogates_of_noise = 24;
/// A shorter file of NULs may be an empty string in UTF-16.
constexpr std::size_t fewest_bytes_of_a_blank_file = 4;

/// Whether two codes look like a binary integer's low byte and the zero beside it.
template <typename Code>
bool is_small_number(Code first, Code second) {
  return (first == 0 && is_rare_control(second)) || (second == 0 && is_rare_control(first));
}

/// Erased memory and the number -1 are 32 ones in a row, which no text has.
bool has_erased_run(std::string_view bytes) {
  return bytes.find("\xFF\xFF\xFF\xFF") != std::string_view::npos;
}
bool has_erased_run(std::u32string_view text) {
  return text.find(U"\xFFFF\xFFFF") != std::u32string_view::npos;
}

}  // namespace

bool BinarySniffer::Counts::are_binary_records(std::size_t fewest_controls) const {
  return Threshold{fewest_controls, controls_of_noise.one_in}.passed_by(controls, content) ||
         fields_of_numbers.passed_by(fields, content);
}

template <typename Code>
void BinarySniffer::judge(std::basic_string_view<Code> stretch, std::size_t invalid) {
  // Narrow, for the sake of vector instructions.
  std::uint16_t controls = 0;
  std::uint16_t nuls = 0;
  for (const std::make_unsigned_t<Code> code : stretch) {
    controls += static_cast<std::uint16_t>(is_rare_control(code));
    nuls = static_cast<std::uint16_t>(nuls + (code == 0 ? 1 : 0));
  }
  Counts counts{.content = stretch.size() - nuls, .controls = controls};
  const bool noise = controls_of_noise.passed_by(controls, counts.content) &&
                     invalid_of_noise.passed_by(invalid, counts.content);
  binary_ = binary_ || noise || controls_of_numbers.passed_by(controls, counts.content);
  binary_ = binary_ || (nuls > 0 && has_erased_run(stretch));
  size_ += stretch.size();
  nuls_ += nuls;
  if (!nuls_of_records.passed_by(nuls, stretch.size())) return;

  std::size_t numbers = 0;
  for (std::size_t at = 1; at < stretch.size(); ++at) {
    if (stretch[at] == 0 && stretch[at - 1] != 0) ++counts.fields;
    if (is_small_number<std::make_unsigned_t<Code>>(stretch[at - 1], stretch[at])) ++numbers;
  }
  binary_ = binary_ || numbers >= numbers_of_records || counts.are_binary_records(controls_of_noise.fewest);
  padded_.content += counts.content;
  padded_.fields += counts.fields;
  padded_.controls += counts.controls;
}

void BinarySniffer::add(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::size_t size =
        bytes.size() < 2 * stretch_size ? bytes.size() : whole_sequences(bytes.substr(0, stretch_size));
    const std::string_view stretch = bytes.substr(0, size);
    bytes.remove_prefix(size);
    std::size_t invalid = 0;
    for (std::string_view rest = stretch; rest.remove_prefix(ascii_prefix(rest)), !rest.empty();) {
      const Utf8Sequence sequence = first_sequence(rest);
      ++(sequence.valid ? utf8_.valid : invalid);
      rest.remove_prefix(sequence.length);
    }
    utf8_.invalid += invalid;
    judge(stretch, invalid);
  }
}

void BinarySniffer::add(std::u32string_view text) {
  for (std::size_t at = 0; at < text.size(); at += stretch_size) {
    const std::u32string_view stretch = text.substr(at, stretch_size);
    const std::size_t invalid = std::ranges::count(stretch, replacement_character);
    if (invalid >= surrogates_of_noise) binary_ = true;
    judge(stretch, invalid);
  }
}

bool BinarySniffer::is_binary() const {
  const bool blank = size_ >= fewest_bytes_of_a_blank_file && nuls_ == size_;
  // A sparse file has too little in any one stretch to be judged by it.
  const bool sparse = padded_.content * 2 > size_ - nuls_ && padded_.are_binary_records(1);
  return binary_ || blank || sparse;
}

}  // namespace centronics

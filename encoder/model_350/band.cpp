#include "encoder/model_350/band.h"

#include <algorithm>
#include <cstdlib>

#include "controller/cram.h"
#include "encoder/head_timing.h"

namespace centronics {
namespace {

constexpr double columns_an_inch = 100;

// In columns: the gaps that part two passes. Crossing at full speed repays a turn after 90 columns of non-APA
// graphics and 36 of APA, and these are a tenth more.
constexpr double least_gap = 100;
constexpr double least_apa_gap = 40;

/// Specification, 5.3.2.
std::uint8_t fastest_mode(std::span<const std::uint8_t> columns, int first) {
  std::uint8_t mode = cram::mode_normal;
  for (std::size_t at = 0; at < columns.size(); ++at) {
    if (at > 0 && (columns[at] & columns[at - 1]) != 0) return cram::mode_apa;
    if (columns[at] != 0 && (first + at) % cram::cell_columns >= cram::glyph_columns)
      mode = cram::mode_non_apa;
  }
  return mode;
}

/// Adds passes for the columns, parted wherever crossing a gap at full speed saves more than a turn costs.
void add_passes(std::span<const std::uint8_t> columns, bool always_apa, std::vector<Band350>& passes) {
  // Each pass is sent from the first column on, which takes time too.
  constexpr double gap_per_leading_blank = 0.05;
  for (const ColumnSpan wide : inked_stretches(columns, least_gap, gap_per_leading_blank)) {
    const Band350 whole(columns, wide, always_apa);
    if (!whole.is_apa()) {
      passes.push_back(whole);
      continue;
    }
    const auto part = columns.subspan(wide.begin, wide.end - wide.begin);
    for (const ColumnSpan span :
         inked_stretches(part, least_apa_gap + gap_per_leading_blank * wide.begin, gap_per_leading_blank))
      passes.emplace_back(columns, ColumnSpan{wide.begin + span.begin, wide.begin + span.end}, always_apa);
  }
}

double seconds_for(const std::vector<Band350>& passes, bool both_ways) {
  double seconds = 0;
  int head = passes.front().span().begin;
  const auto seek = [&](int to) {
    seconds += std::abs(to - head) / columns_an_inch / head_timing::seek_speed;
  };
  for (const Band350& pass : passes) {
    const auto [begin, end] = pass.span();
    const bool backwards = both_ways && !pass.is_apa() && std::abs(head - end) < std::abs(head - begin);
    seek(backwards ? end : begin);
    seconds += (end - begin) / columns_an_inch / pass.inches_a_second() + head_timing::turn_seconds;
    head = backwards ? begin : end;
  }
  if (!both_ways || std::ranges::any_of(passes, &Band350::is_apa)) seek(passes.front().span().begin);
  return seconds;
}

}  // namespace

Band350::Band350(std::span<const std::uint8_t> columns, ColumnSpan span, bool always_apa)
    : columns_(columns.begin() + span.begin, columns.begin() + span.end),
      span_(span),
      mode_(always_apa ? cram::mode_apa : fastest_mode(columns_, span.begin)) {}

bool Band350::is_apa() const { return mode_ == cram::mode_apa; }

double Band350::inches_a_second() const {
  return is_apa()                      ? head_timing::apa_speed
         : mode_ == cram::mode_non_apa ? head_timing::graphics_speed
                                       : head_timing::normal_speed;
}

CramImage Band350::image(bool both_ways) const {
  CramImage image(cram::data + span_.end);
  image[cram::command] = cram::print;
  image[cram::density] = cram::graphics | (both_ways && !is_apa() ? 0 : cram::one_way);
  image[cram::graphics_mode] = mode_;
  std::ranges::copy(columns_, &image[cram::data + span_.begin]);
  return image;
}

BandPlan plan_band(std::span<const std::uint8_t> columns, GraphicsMode mode, bool both_ways) {
  BandPlan whole;
  add_passes(columns, mode == GraphicsMode::apa, whole.passes);
  if (whole.passes.empty()) return whole;
  whole.seconds = seconds_for(whole.passes, both_ways);
  if (mode == GraphicsMode::apa || std::ranges::none_of(whole.passes, &Band350::is_apa)) return whole;

  std::vector<std::uint8_t> first(columns.begin(), columns.end());
  std::vector<std::uint8_t> second(columns.size());
  for (std::size_t at = 1; at < first.size(); ++at) {
    second[at] = first[at] & first[at - 1];
    first[at] ^= second[at];
  }
  BandPlan parted;
  add_passes(first, false, parted.passes);
  const auto outward = std::ssize(parted.passes);
  add_passes(second, false, parted.passes);
  if (both_ways) std::reverse(parted.passes.begin() + outward, parted.passes.end());
  parted.seconds = seconds_for(parted.passes, both_ways);
  return mode == GraphicsMode::non_apa || parted.seconds < whole.seconds ? parted : whole;
}

}  // namespace centronics

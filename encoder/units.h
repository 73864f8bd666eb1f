#pragma once

#include <cmath>
#include <compare>

namespace centronics {

/// A distance in whole units of 1/PerInch inch. Distances in different units do not mix.
template <int PerInch>
struct Distance {
  static constexpr int per_inch = PerInch;
  int count = 0;

  static Distance from_inches(double inches) { return {static_cast<int>(std::lround(inches * PerInch))}; }
  [[nodiscard]] constexpr double inches() const { return static_cast<double>(count) / PerInch; }

  constexpr auto operator<=>(const Distance&) const = default;
  constexpr Distance operator+(Distance other) const { return {count + other.count}; }
  constexpr Distance operator-(Distance other) const { return {count - other.count}; }
  constexpr Distance operator%(Distance other) const { return {count % other.count}; }
  constexpr Distance operator*(int factor) const { return {count * factor}; }
  /// How many whole times `other` fits.
  constexpr int operator/(Distance other) const { return count / other.count; }
  /// The nearest whole number of `unit`s.
  [[nodiscard]] constexpr int rounded(Distance unit) const { return (count + unit.count / 2) / unit.count; }
  constexpr Distance& operator+=(Distance other) { return *this = *this + other; }
};

/// Down the paper: one step of the 350 series' feed motor on fanfold.
using Steps = Distance<120>;

constexpr Steps six_lpi{20};
constexpr Steps eight_lpi{15};
constexpr Steps half_line{10};

/// Across the paper. Every pitch and dot column of the 350 series is a whole number of these.
using Ticks = Distance<6600>;

constexpr Ticks ten_cpi{660};
constexpr Ticks twelve_cpi{550};

/// Added before a count is rounded down, so that floating-point error cannot cost it a whole unit.
constexpr double rounding_error = 1e-6;
/// In rows of dots: a form that falls short of a whole number of them by less than this has that number.
constexpr double row_tolerance = 0.01;
/// The same for columns and lines of text.
constexpr double cell_tolerance = 0.02;

/// Dots an inch across and down.
struct DotGrid {
  double across = 0;
  double down = 0;
};

}  // namespace centronics

#include "filters/barcode/lattice.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>

#include "filters/barcode/area.h"

namespace centronics::barcode {
namespace {

/// Every symbology has a bar and a space of one module each. Their width is so far out, at worst, in pixels
/// as coarse as can be read.
constexpr double least_share_of_guess = 0.8;
constexpr double most_share_of_guess = 1.34;
/// One pair in this many may be a speck.
constexpr std::size_t pairs_a_speck = 100;
/// In modules. Renderers widen bars more often than programs narrow them.
constexpr double usual_gain = 0.1;
constexpr double favour = 0.05;
constexpr double steps_a_pixel = 4;

/// How many lie at each place.
using Edges = std::map<double, int>;

/// Its length tells how well the edges keep to this period, and its angle where they lie in it.
std::complex<double> agreement(const Edges& edges, double period) {
  std::complex<double> sum;
  for (const auto& [place, count] : edges)
    sum += std::polar(1.0 * count, 2 * std::numbers::pi * place / period);
  return sum;
}

}  // namespace

std::vector<Bar> find_bars(std::span<const Shade> line) {
  std::vector<Bar> bars;
  int before = 0;
  for (std::size_t x = 0; x <= line.size(); ++x) {
    const int shade = x < line.size() ? line[x] : 0;
    if ((shade > ink_threshold) != (before > ink_threshold)) {
      const double edge = static_cast<double>(x) - 0.5 + (ink_threshold + 0.5 - before) / (shade - before);
      if (shade > before) bars.push_back({edge});
      bars.back().to = edge;
    }
    before = shade;
  }
  return bars;
}

int Lattice::first(const Bar& bar) const { return nearest((bar.from + gain / 2 - origin) / module); }

int Lattice::end(const Bar& bar) const { return nearest((bar.to - gain / 2 - origin) / module); }

std::optional<Lattice> fit_lattice(const std::vector<std::vector<Bar>>& lines) {
  Edges starts;
  Edges ends;
  std::vector<double> pairs;
  for (const std::vector<Bar>& bars : lines) {
    for (std::size_t at = 0; at < bars.size(); ++at) {
      ++starts[std::round(bars[at].from * steps_a_pixel) / steps_a_pixel];
      ++ends[std::round(bars[at].to * steps_a_pixel) / steps_a_pixel];
      if (at > 0)
        pairs.insert(pairs.end(), {bars[at].from - bars[at - 1].from, bars[at].to - bars[at - 1].to});
    }
  }
  if (pairs.empty()) return std::nullopt;
  std::ranges::sort(pairs);
  const double guess = pairs[pairs.size() / pairs_a_speck] / 2;
  const Bar whole{starts.begin()->first, ends.rbegin()->first};
  // From one trial to the next, the last edge moves by a sixteenth of a module.
  const double step = guess * guess / (whole.to - whole.from) / 16;
  Lattice lattice;
  double best = 0;
  for (int trial = 0; trial * step < guess * (most_share_of_guess - least_share_of_guess); ++trial) {
    const double period = guess * least_share_of_guess + trial * step;
    // Whole pixels make a period under two of them fit as well as the true one, so the longer is favoured.
    const double fit = (std::abs(agreement(starts, period)) + std::abs(agreement(ends, period))) *
                       (1 + favour * period / guess);
    if (fit > best) lattice.module = period;
    best = std::max(best, fit);
  }
  const auto phase = [&](const Edges& edges) {
    return std::arg(agreement(edges, lattice.module)) / (2 * std::numbers::pi);
  };
  lattice.gain =
      (std::remainder(phase(ends) - phase(starts) - usual_gain, 1.0) + usual_gain) * lattice.module;
  lattice.origin = phase(starts) * lattice.module + lattice.gain / 2;
  lattice.origin += lattice.first(whole) * lattice.module;
  lattice.count = lattice.end(whole);
  return lattice.count > 0 ? std::optional(lattice) : std::nullopt;
}

}  // namespace centronics::barcode

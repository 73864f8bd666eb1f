#include "filters/barcode/drawing.h"

#include <algorithm>
#include <cmath>

#include "filters/barcode/lattice.h"

namespace centronics::barcode {
namespace {

/// In inches: the mark of one pin.
constexpr double dot_diameter = 0.016;
/// In inches. Bars need a module about as wide as a dot. In a matrix a lone round dot does not fill its
/// square, so a module needs two each way.
constexpr double least_bar_module = 0.0135;
constexpr double least_matrix_module = 0.027;
/// PDF417 is rows of bars, whose modules are at least so many times as long as they are wide.
constexpr double least_stacked_shape = 1.9;
/// The paper as it is read back: pixels an inch, the pixels to each side that a scanner's spot takes in, and
/// inches of blank round it.
constexpr double resolution_read = 300;
constexpr int spot_radius = 2;
constexpr double margin_read = 0.5;

int at_least(double inches, double dots_an_inch) {
  return static_cast<int>(std::ceil(inches * dots_an_inch));
}

/// Where dots overlap, ink spreads past its cells, so each run leaves out so many at its end.
int spread(double dots_an_inch) { return std::max(0, nearest(dot_diameter * dots_an_inch - 1)); }

Plane out_of_focus(const Plane& sharp) {
  Plane soft(sharp.width, sharp.height);
  for (int y = spot_radius; y < sharp.height - spot_radius; ++y) {
    for (int x = spot_radius; x < sharp.width - spot_radius; ++x) {
      int sum = 0;
      for (int row = y - spot_radius; row <= y + spot_radius; ++row) {
        for (int column = x - spot_radius; column <= x + spot_radius; ++column) sum += sharp.row(row)[column];
      }
      soft.row(y)[x] = static_cast<Shade>(sum / ((2 * spot_radius + 1) * (2 * spot_radius + 1)));
    }
  }
  return soft;
}

}  // namespace

std::vector<ModuleSize> sizes_for(const Modules& modules, double resolution, DotGrid grid) {
  const double across = modules.width / resolution * grid.across;
  const double down = modules.height / resolution * grid.down;
  std::vector<ModuleSize> sizes;
  // The nearest size, the next smaller, and the next larger.
  const auto add = [&](double wanted, int least, const auto& size_of) {
    const int best = std::max(least, nearest(wanted));
    for (const int dots : {best, best - 1, best + 1}) {
      if (dots >= least) sizes.push_back(size_of(dots));
    }
  };
  // Bars lose a dot of their length sooner than touch a caption.
  const auto length = [](double dots) { return std::max(1, static_cast<int>(dots) - 1); };
  if (modules.pattern.height() == 1) {
    add(across, at_least(least_bar_module, grid.across),
        [&](int dots) { return ModuleSize{dots, length(down)}; });
  } else if (modules.pattern.width() == 1) {
    add(down, at_least(least_bar_module, grid.down),
        [&](int dots) { return ModuleSize{length(across), dots}; });
  } else {
    const auto least = [](double side, double other) {
      return other >= least_stacked_shape * side ? least_bar_module : least_matrix_module;
    };
    const int least_down = at_least(least(modules.height, modules.width), grid.down);
    add(across, at_least(least(modules.width, modules.height), grid.across),
        [&](int dots) { return ModuleSize{dots, std::max(least_down, nearest(dots * down / across))}; });
  }
  return sizes;
}

Bitmap draw(const Bitmap& pattern, ModuleSize size, DotGrid grid) {
  Bitmap dots(pattern.width() * size.across, pattern.height() * size.down);
  const int right = spread(grid.across);
  const int below = spread(grid.down);
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) {
      dots.set(x, y,
               pattern.at(x / size.across, y / size.down) &&
                   pattern.at((x + right) / size.across, y / size.down) &&
                   pattern.at(x / size.across, (y + below) / size.down));
    }
  }
  return dots;
}

bool reads_back(const Bitmap& dots, DotGrid grid, const std::string& content) {
  const auto pixel = [](double count, double dots_an_inch) {
    return (margin_read + count / dots_an_inch) * resolution_read;
  };
  Plane paper(nearest(pixel(dots.width(), grid.across) + pixel(0, 1)),
              nearest(pixel(dots.height(), grid.down) + pixel(0, 1)));
  constexpr double radius = dot_diameter / 2 * resolution_read;
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) {
      if (!dots.at(x, y)) continue;
      const double across = pixel(x, grid.across);
      const double down = pixel(y, grid.down);
      for (int row = nearest(down - radius); row <= nearest(down + radius); ++row) {
        for (int column = nearest(across - radius); column <= nearest(across + radius); ++column) {
          const double cover = std::clamp(radius + 0.5 - std::hypot(column - across, row - down), 0.0, 1.0);
          Shade& shade = paper.row(row)[column];
          shade = static_cast<Shade>(std::min(255.0, shade + cover * 255));
        }
      }
    }
  }
  Plane seen = out_of_focus(paper);
  // The library would otherwise look for contrast between the dots within a large module.
  for (Shade& shade : seen.cells) shade = shade > ink_threshold ? 255 : 0;
  const std::optional<Symbol> found = read_symbol(seen);
  return found && found->content == content;
}

}  // namespace centronics::barcode

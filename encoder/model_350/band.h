#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "encoder/band.h"
#include "encoder/settings.h"

namespace centronics {

/// C-RAM from address 0, for one pass of the head, without the paper's moves.
using CramImage = std::vector<std::uint8_t>;

/// One pass of the 350's eight pins. Its mode is never given, but follows from its dots, so none can be made
/// that would harm the head.
class Band350 {
 public:
  /// Takes the `span` of a row of columns, in the fastest mode that allows its dots, or else in APA mode.
  Band350(std::span<const std::uint8_t> columns, ColumnSpan span, bool always_apa);

  [[nodiscard]] ColumnSpan span() const { return span_; }
  [[nodiscard]] bool is_apa() const;
  [[nodiscard]] double inches_a_second() const;
  [[nodiscard]] CramImage image(bool both_ways) const;

 private:
  std::vector<std::uint8_t> columns_;
  ColumnSpan span_;
  std::uint8_t mode_;
};

/// Passes that between them strike every dot of a row of columns once.
struct BandPlan {
  std::vector<Band350> passes;
  /// Modelled.
  double seconds = 0;
};

/// The fastest plan that `mode` allows. Without APA, dots that touch go into different passes.
BandPlan plan_band(std::span<const std::uint8_t> columns, GraphicsMode mode, bool both_ways);

}  // namespace centronics

#pragma once

/// The model of the 350 series' head, by which encoders choose between ways to print the same dots.
namespace centronics::head_timing {

/// To stop and start again between passes. Inferred from the 703's time for a line.
constexpr double turn_seconds = 0.075;

/// In inches a second: while the head is not printing, and in the 350's three modes of graphics. The ANSI
/// printers' graphics are taken to run at `graphics_speed`.
constexpr double seek_speed = 20;
constexpr double normal_speed = 20;
constexpr double graphics_speed = 7.5;
constexpr double apa_speed = 3.9;

}  // namespace centronics::head_timing

#include "controller/fault.h"

namespace centronics::cram {

const char* describe(Fault fault) noexcept {
  switch (fault) {
    case Fault::none: break;
    case Fault::stray_bytes: return "it does not start with the byte 0x02";
    case Fault::bad_length: return "its length is not 32 to 2048 bytes";
    case Fault::bad_checksum: return "its checksum is wrong";
    case Fault::cut_short: return "it is cut short";
    case Fault::reserved_bits: return "a status byte or a reserved bit is not zero";
    case Fault::test_or_override: return "it asks for a self-test, or to print without paper";
    case Fault::too_many_steps: return "it moves the paper more than 4095 steps at once";
    case Fault::reverse_too_far: return "it moves fanfold paper back more than half an inch";
    case Fault::unknown_mode: return "its graphics mode is not 0, 1 or 2";
    case Fault::unknown_pitch: return "its pitch is not one that the 350 has";
    case Fault::wide_matrix:
      return "it reads a font at another width than was checked, which can harm the head";
    case Fault::data_without_print: return "it holds data but no print command";
    case Fault::styled_graphics: return "it underlines or expands graphics";
    case Fault::line_too_long: return "its line is longer than the head can travel";
    case Fault::adjacent_dots: return "it has adjacent dots outside APA mode, which can harm the head";
    case Fault::dots_in_gap: return "it has dots in the gap columns of normal mode, which can harm the head";
    case Fault::reserved_code: return "it prints a code from 1 to 3, which can harm the head";
    case Fault::font_with_events: return "it loads a font and also prints or moves";
    case Fault::adjacent_dots_in_font: return "its font has adjacent dots, which can harm the head";
    case Fault::no_generator: return "it needs a character generator that the controller does not have";
    case Fault::no_font: return "it prints characters before a font has been loaded";
    case Fault::font_load_failed: return "its font could not be written to the character generator";
    case Fault::bad_dense_line:
      return "its high-density line is expanded, or has a gap or a code outside 4 to 127";
    case Fault::self_test_failed: return "the printer failed its self-test at power-up";
  }
  return "nothing is wrong with it";
}

}  // namespace centronics::cram

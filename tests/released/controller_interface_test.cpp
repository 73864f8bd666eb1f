// Owners build controller/ into their own firmware. This uses every public name of version 0.1.0 as they may.

#include <array>
#include <boost/test/unit_test.hpp>
#include <set>
#include <type_traits>

#include "controller/bridge_705.h"
#include "controller/check.h"
#include "controller/controller.h"
#include "controller/cram.h"
#include "controller/fault.h"
#include "controller/frame_reader.h"
#include "controller/memory.h"
#include "tests/released/records.h"

using namespace centronics::cram;

namespace {

static_assert(size == 2048 && status == 0x00 && steps_moved == 0x01 && reverse_before == 0x05);
static_assert(forward_before == 0x07 && command == 0x09 && reverse_after == 0x0A && forward_after == 0x0C);
static_assert(self_test_result == 0x0E && density == 0x0F && options == 0x10 && graphics_mode == 0x11);
static_assert(reserved == 0x12 && matrix_size == 0x1F && data == 0x20 && aborted == 0x80 && failed == 0x02);
static_assert(paper_out == 0x01 && home == 0x80 && underline == 0x40 && expand == 0x20 && print == 0x10);
static_assert(override_paper_out == 0x08 && generator_mask == 0x06 && self_test == 0x01);
static_assert(pitch_mask == 0x07 && pitch_10 == 0 && pitch_12 == 3 && pitch_13_3 == 4 && pitch_15 == 5);
static_assert(pitch_16_67 == 6 && graphics == 0x08 && high_density == 0x10 && unused_density_bit == 0x20);
static_assert(load_font == 0x40 && one_way == 0x80 && cut_sheet == 0x01 && mode_apa == 0);
static_assert(mode_normal == 1 && mode_non_apa == 2 && cell_columns == 10 && glyph_columns == 7);
static_assert(glyph_bytes == 8 && first_code == 4 && max_steps == 0xFFF && max_fanfold_reverse == 60);
static_assert(max_columns == 1320 && max_cut_sheet_columns == 1200 && frame_start == 0x02);
static_assert(frame_header == 3 && frame_trailer == 2 && max_frame == 2053);
static_assert(Bridge705::page_register == 0x11 && Bridge705::page_size == 224);

/// In the order of their numbers, which a panel may show.
constexpr std::array faults{Fault::none,
                            Fault::stray_bytes,
                            Fault::bad_length,
                            Fault::bad_checksum,
                            Fault::cut_short,
                            Fault::reserved_bits,
                            Fault::test_or_override,
                            Fault::too_many_steps,
                            Fault::reverse_too_far,
                            Fault::unknown_mode,
                            Fault::unknown_pitch,
                            Fault::wide_matrix,
                            Fault::data_without_print,
                            Fault::styled_graphics,
                            Fault::line_too_long,
                            Fault::adjacent_dots,
                            Fault::dots_in_gap,
                            Fault::reserved_code,
                            Fault::font_with_events,
                            Fault::adjacent_dots_in_font,
                            Fault::no_generator,
                            Fault::no_font,
                            Fault::font_load_failed};

/// Overrides all that an owner has to, and no more.
struct Board final : Memory, Panel {
  std::uint8_t read(std::size_t address) noexcept override { return ram.at(address); }
  void write(std::size_t address, std::uint8_t value) noexcept override { ram.at(address) = value; }
  void hand_over() noexcept override {}
  void refused(Fault fault) noexcept override { last = fault; }
  void wait_for_operator(std::uint8_t /*printer_status*/) noexcept override {}

  std::array<std::uint8_t, size> ram{};
  Fault last = Fault::none;
};

static_assert(std::is_nothrow_constructible_v<Controller, Memory&, Panel&, Sockets>);
static_assert(std::is_nothrow_constructible_v<Bridge705, Memory&> && std::is_base_of_v<Memory, Bridge705>);
static_assert(Sockets{}.socket[3] == Generator::none && Reading{}.pending());

constexpr std::array<std::uint8_t, 3> three_bytes{0x34, 0x12, 0x05};
constexpr Image short_image(three_bytes.data(), three_bytes.size());
static_assert(short_image.size() == 3 && short_image.data() == short_image.begin());
static_assert(short_image.end() == three_bytes.data() + 3 && short_image[2] == 5 && short_image[3] == 0);
static_assert(short_image.word(0) == 0x1234 && short_image.has(2, 0x04) && !short_image.has(2, 0x02));

}  // namespace

BOOST_AUTO_TEST_SUITE(released_controller)

BOOST_AUTO_TEST_CASE(each_fault_keeps_its_number_and_has_a_description_of_its_own) {
  std::set<std::string> descriptions;
  for (std::size_t number = 0; number < faults.size(); ++number) {
    BOOST_TEST(static_cast<std::size_t>(faults[number]) == number);
    BOOST_TEST(descriptions.insert(describe(faults[number])).second);
  }
}

BOOST_AUTO_TEST_CASE(its_parts_read_and_check_frames_by_themselves) {
  FrameReader reader;
  ReverseLimit limit;
  std::size_t bytes_in_frames = 0;
  bool has_type = false;
  const std::string frames = released::contents_of("frames/text.prn");
  for (const char byte : frames) {
    const Reading reading = reader.take(static_cast<std::uint8_t>(byte));
    BOOST_TEST_REQUIRE((reading.fault == Fault::none));
    if (!reading.frame) continue;
    const Image frame = reader.frame();
    BOOST_TEST(checksum(frame.data() + 1, frame.size() - 3) == frame.word(frame.size() - 2));
    BOOST_TEST((check_image(reader.image()) == Fault::none && limit.follow(reader.image())));
    BOOST_TEST(reader.between_frames());
    has_type = has_type || prints_characters(reader.image());
    bytes_in_frames += frame.size();
  }
  BOOST_TEST((reader.next().pending() && reader.finish().pending()));
  BOOST_TEST(bytes_in_frames == frames.size());
  BOOST_TEST(has_type);
}

BOOST_AUTO_TEST_CASE(harm_and_half_a_frame_are_still_refused) {
  std::array<std::uint8_t, data> image{};
  image[reverse_before] = max_fanfold_reverse + 1;
  BOOST_TEST((check_image(image) == Fault::reverse_too_far));
  Board board;
  Controller controller(board, board, {{Generator::ram, Generator::rom}});
  controller.take(frame_start);
  controller.flush();
  BOOST_TEST((board.last == Fault::cut_short));
}

BOOST_AUTO_TEST_SUITE_END()

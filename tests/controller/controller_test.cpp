#include "controller/controller.h"

#include <array>
#include <boost/test/unit_test.hpp>
#include <random>

#include "controller/bridge_705.h"
#include "tests/controller/simulated_350.h"

namespace centronics::test {
namespace {

using cram::Fault;
using cram::Generator;
using Lines = std::vector<Simulated350::Line>;
using Faults = std::vector<Fault>;

struct Lamps final : cram::Panel {
  void refused(Fault fault) noexcept override { faults.push_back(fault); }
  void wait_for_operator(std::uint8_t status) noexcept override { stops.push_back(status); }

  Faults faults;
  Bytes stops;
};

struct Rig {
  explicit Rig(bool bridged = false)
      : controller(bridged ? static_cast<cram::Memory&>(bridge) : printer, lamps,
                   {{Generator::ram, Generator::ram, Generator::rom, Generator::none}}) {
    std::fill_n(printer.generators.begin() + 0x1000, 0x800, 0);
  }

  void send(const Bytes& bytes) {
    for (const std::uint8_t byte : bytes) controller.take(byte);
  }

  Simulated350 printer;
  Simulated705 board{printer};
  cram::Bridge705 bridge{board};
  Lamps lamps;
  cram::Controller controller;
};

std::uint8_t any_byte(std::mt19937& random) { return static_cast<std::uint8_t>(random()); }

/// Ends in a dot, and is rich in what looks like the start of a frame.
Bytes safe_columns(std::mt19937& random, std::uint8_t mode) {
  Bytes columns(random() % 130 * 10 + 1);
  for (std::size_t at = 1; at + 2 < columns.size(); ++at) {
    columns[at] = any_byte(random) & (random() % 2 == 0 ? 0x03 : 0xFF);
    if (mode != 0) columns[at] &= static_cast<std::uint8_t>(~columns[at - 1]);
    if (mode == 1 && at % 10 >= 7) columns[at] = 0;
  }
  columns.back() = 0x80;
  return columns;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(controller)

BOOST_AUTO_TEST_CASE(a_short_frame_prints_nothing_that_was_left_in_cram) {
  for (const bool bridged : {false, true}) {
    Rig rig(bridged);
    rig.send(framed(feed(14)) + framed(pins(2, {0x01, 0x02})));
    BOOST_CHECK((rig.printer.lines == Lines{{14, {0x01, 0x02}, 2}}));
    BOOST_TEST(!rig.printer.harmed);
  }
}

BOOST_AUTO_TEST_CASE(a_font_arrives_whole_through_all_nine_pages) {
  Bytes glyphs(2016);
  for (std::size_t at = 0; at < glyphs.size(); at += 2) glyphs[at] = static_cast<std::uint8_t>(at % 251);
  Rig rig(true);
  rig.send(framed(font(glyphs)) + framed(text({'A', 0, 0xFF})));
  BOOST_TEST(Bytes(rig.printer.generators.begin(), rig.printer.generators.begin() + 2048) == font(glyphs));
  BOOST_TEST(rig.printer.lines.size() == 1U);
  BOOST_TEST(!rig.printer.harmed);
}

BOOST_AUTO_TEST_CASE(writing_the_mode_before_turning_a_705_page_would_harm_the_head) {
  const Bytes black = pins(0, Bytes(500, 0xFF));
  Rig right(true);
  right.send(framed(black));
  BOOST_CHECK((right.printer.lines == Lines{{0, Bytes(500, 0xFF), 0}}));
  BOOST_TEST(!right.printer.harmed);

  Rig wrong(true);
  wrong.send(framed(feed(0)));
  for (std::size_t at = 0; at < 0x20; ++at) wrong.board.write(at, black[at]);
  for (std::size_t column = 0; column < 500; ++column) {
    wrong.board.write(0x11, static_cast<std::uint8_t>(column / 224));
    wrong.board.write(0x20 + column % 224, 0xFF);
  }
  wrong.board.hand_over();
  BOOST_CHECK((wrong.printer.lines == Lines{{0, Bytes(500, 0xFF), 2}}));
  BOOST_TEST(wrong.printer.harmed);
}

BOOST_AUTO_TEST_CASE(a_font_prints_only_at_the_width_for_which_it_was_checked) {
  // Safe at fifteen, but every eighth byte would fire the ninth pin in adjacent columns; and the reverse.
  Bytes dense(2016), narrow(2016);
  for (std::size_t at = 1; at < dense.size(); at += 2) dense[at] = 0x0F;
  for (std::size_t at = 0; at < narrow.size(); at += 8) narrow[at] = narrow[at + 6] = narrow[at + 7] = 0x01;
  const Bytes dense_font = with(font(dense), {{0x0F, 0x50}});
  const Bytes dense_text = with(text({0, 'A', 'B'}), {{0x0F, 0x10}, {0x1F, 15}});
  Rig rig;
  rig.send(framed(dense_font) + framed(text({'A'})) + framed(dense_text) + framed(font(narrow)) +
           framed(dense_text) + framed(text({'C'})));
  BOOST_TEST(rig.lamps.faults == (Faults{Fault::wide_matrix, Fault::wide_matrix}));
  BOOST_CHECK((rig.printer.lines == Lines{{0, {0, 'A', 'B'}, 0}, {0, {'C'}, 0}}));
  BOOST_TEST(!rig.printer.harmed);

  Rig in_rom;
  in_rom.send(framed(with(dense_font, {{0x09, 0x04}})) + framed(with(dense_text, {{0x09, 0x14}})));
  BOOST_TEST(in_rom.lamps.faults == (Faults{Fault::no_generator, Fault::wide_matrix}));
  BOOST_TEST(in_rom.printer.hand_overs == 0);
}

BOOST_AUTO_TEST_CASE(high_density_is_refused_wherever_it_could_harm) {
  const auto dense = [](const Bytes& codes) { return with(text(codes), {{0x0F, 0x10}}); };
  BOOST_TEST(cram::check_dense_image(dense(Bytes(132, 'A'))) == Fault::none);
  BOOST_TEST(cram::check_image(dense({'A'})) == Fault::wide_matrix);
  BOOST_TEST(cram::check_dense_image(dense(Bytes(133, 'A'))) == Fault::line_too_long);
  for (const Bytes& image :
       {dense({'A', 0, 'B'}), dense({3}), dense({0x80}), with(dense({'A'}), {{0x09, 0x30}})})
    BOOST_TEST(cram::check_dense_image(image) == Fault::bad_dense_line);
  BOOST_TEST(cram::check_dense_image(with(pins(0, {1}), {{0x0F, 0x18}})) == Fault::wide_matrix);
  for (std::size_t at = 0x20; at < 0x7FF; ++at) {
    const Bytes image = with(font(Bytes(2016)), {{0x0F, 0x50}, {at, 0x81}, {at + 1, 0x80}});
    BOOST_TEST_REQUIRE(cram::check_dense_image(image) == Fault::adjacent_dots_in_font, "at " << at);
  }
}

BOOST_AUTO_TEST_CASE(a_failed_self_test_is_reported_before_it_is_cleared_and_only_once) {
  for (const bool bridged : {false, true}) {
    for (const std::uint8_t result : Bytes{0x00, 0x01, 0x02, 0x08}) {
      Rig rig(bridged);
      rig.printer.write(0x0E, result);
      rig.send(framed(feed(1)) + framed(feed(1)));
      BOOST_TEST(rig.lamps.faults == (result == 0 ? Faults{} : Faults{Fault::self_test_failed}));
      BOOST_TEST(rig.lamps.stops == (result == 0 ? Bytes{} : Bytes{0x02}));
      BOOST_TEST(rig.printer.position == 2);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_head_is_homed_after_an_abort) {
  for (int event = 1; event <= 5; ++event) {
    Rig rig;
    rig.printer.stop = {event};
    rig.send(framed(with(pins(0, {1}), {{0x07, 9}, {0x0C, 9}})));
    BOOST_TEST(rig.printer.homings == 1);
    BOOST_TEST(rig.printer.lines.size() == 1U);
  }
}

BOOST_AUTO_TEST_CASE(the_operator_is_asked_for_a_sheet_once_the_head_is_home) {
  Rig rig;
  rig.send(framed(image_of({{0x09, 0x86}})) + framed(image_of({{0x09, 0x80}, {0x10, 1}})));
  BOOST_TEST(rig.lamps.stops.empty());
  rig.send(framed(image_of({{0x09, 0x86}, {0x10, 1}})));
  BOOST_TEST(rig.lamps.stops == Bytes{0x01});
  BOOST_TEST(rig.printer.homings == 3);
}

BOOST_AUTO_TEST_CASE(characters_need_a_generator_with_a_font_in_it) {
  Rig rig;
  rig.send(framed(text({'A'})) + framed(with(text({'A'}), {{0x09, 0x16}})) +
           framed(with(font({}), {{0x09, 0x06}})));
  BOOST_TEST(rig.printer.hand_overs == 0);
  rig.send(framed(font({})) + framed(text({'B'})) + framed(with(text({'C'}), {{0x09, 0x12}})));
  BOOST_TEST(rig.lamps.faults ==
             (Faults{Fault::no_font, Fault::no_generator, Fault::no_generator, Fault::no_font}));
  BOOST_CHECK((rig.printer.lines == Lines{{0, {'B'}, 0}}));
}

BOOST_AUTO_TEST_CASE(a_failed_load_spoils_the_font_before_it) {
  Rig rig;
  rig.send(framed(font({})));
  rig.printer.generator_is_writable = false;
  rig.send(framed(font({})) + framed(text({'A'})));
  BOOST_TEST(rig.lamps.faults == (Faults{Fault::font_load_failed, Fault::no_font}));
  BOOST_TEST(rig.printer.lines.empty());
}

BOOST_AUTO_TEST_CASE(a_rom_prints_with_its_own_font) {
  Rig rig;
  rig.send(framed(with(font({}), {{0x09, 0x04}})) + framed(with(text({'A'}), {{0x09, 0x14}})));
  BOOST_TEST(rig.lamps.faults.empty());
  BOOST_TEST(rig.printer.hand_overs == 1);
  BOOST_TEST(rig.printer.lines.size() == 1U);
}

BOOST_AUTO_TEST_CASE(reverse_feeds_add_up_across_frames) {
  Rig rig;
  const Bytes back = framed(image_of({{0x05, 40}}));
  rig.send(back + back + framed(feed(20)) + back);
  BOOST_TEST(rig.lamps.faults == Faults{Fault::reverse_too_far});
  BOOST_TEST(rig.printer.position == -60);
}

BOOST_AUTO_TEST_CASE(after_a_stop_the_line_prints_once_and_in_its_place) {
  for (int event = 0; event <= 5; ++event) {
    Rig rig(event % 2 == 0);
    rig.printer.stop = {.event = event, .after_steps = 3};
    rig.send(framed(with(pins(0, {0xFF}), {{0x05, 10}, {0x07, 44}, {0x08, 1}, {0x0A, 5}, {0x0C, 14}})));
    BOOST_TEST(rig.lamps.stops.size() == 1U);
    BOOST_CHECK((rig.printer.lines == Lines{{290, {0xFF}, 0}}));
    BOOST_TEST(rig.printer.position == 299);
  }
}

BOOST_AUTO_TEST_CASE(an_unsafe_frame_is_dropped_whole_with_any_frame_in_its_dots) {
  Rig rig;
  rig.send(framed(pins(2, Bytes{1, 1} + framed(feed(99)))) + framed(feed(14)));
  BOOST_TEST(rig.lamps.faults == Faults{Fault::adjacent_dots});
  BOOST_TEST(rig.printer.position == 14);
}

BOOST_AUTO_TEST_CASE(silence_ends_a_frame_that_was_cut_short) {
  Rig rig;
  rig.send(Bytes{0x02, 0x00, 0x08, 0xFF} + framed(feed(14)));
  BOOST_TEST(rig.printer.hand_overs == 0);
  rig.controller.flush();
  BOOST_TEST(rig.lamps.faults == Faults{Fault::cut_short});
  BOOST_TEST(rig.printer.position == 14);
}

BOOST_AUTO_TEST_CASE(a_noisy_link_loses_the_damaged_frames_and_no_others) {
  std::mt19937 random(350);
  for (const bool bridged : {false, true}) {
    Rig rig(bridged);
    Lines intact;
    for (int count = 0; count < 300; ++count) {
      const auto mode = static_cast<std::uint8_t>(random() % 3);
      const Bytes columns = safe_columns(random, mode);
      Bytes frame = framed(pins(mode, columns));
      const auto place =
          frame.begin() + static_cast<int>(random() % 4 == 0 ? 2 : 2 + random() % (frame.size() - 4));
      switch (random() % 8) {
        case 0: *place ^= static_cast<std::uint8_t>(1U << random() % 8); break;
        case 1: frame.erase(place); break;
        case 2: frame.erase(place, frame.end()); break;
        case 3: frame.insert(place, any_byte(random)); break;
        case 4: rig.send({0x02, any_byte(random), 0x07}); [[fallthrough]];
        default: intact.push_back({0, columns, mode});
      }
      rig.send(frame);
    }
    rig.controller.flush();
    BOOST_CHECK(rig.printer.lines == intact);
    BOOST_TEST(!rig.printer.harmed);
  }
}

BOOST_AUTO_TEST_CASE(no_image_with_a_good_checksum_harms_the_head) {
  std::mt19937 random(705);
  for (int job = 0; job < 20; ++job) {
    Rig rig(job % 2 == 0);
    for (int count = 0; count < 100; ++count) {
      const auto mode = static_cast<std::uint8_t>(random() % 3);
      const std::array kinds{pins(mode, safe_columns(random, mode)), text({4, 0, 5, any_byte(random)}),
                             font({0x7F, 0, 0x7F, 0, 0x7F, 0, 0x7F, 0x55, 1, 2, 1, 2, 1, 2, 1, 0x2A})};
      Bytes image = kinds.at(random() % kinds.size());
      for (auto flips = random() % 3; flips > 0; --flips) {
        image[random() % (random() % 2 == 0 ? 0x20 : image.size())] ^=
            static_cast<std::uint8_t>(1U << random() % 8);
      }
      rig.send(framed(image));
    }
    BOOST_TEST(!rig.printer.harmed);
    BOOST_TEST(rig.printer.lines.size() > 10U);
    BOOST_TEST(rig.lamps.faults.size() > 10U);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace centronics::test

#include "tests/backend/frame_job.h"
#include "tests/backend/serial/simulation.h"
#include "tests/support/printing.h"

using namespace serial_simulation;
using namespace support;

namespace {

struct Link350 {
  PrintSettings settings{.model = find_model("350")};
  Host host;
  Bench bench;

  Link350() { bench.settings = {.bits = 8, .status = StatusUse::off}; }

  std::string refusal(PortError::Kind kind = PortError::Kind::bad_job) {
    try {
      deliver(host, bench, settings);
    } catch (const PortError& error) {
      BOOST_TEST((error.kind() == kind));
      return error.what();
    }
    return "none";
  }
};

const std::string band = frame_of("\x11\x13\x10\x05\x02\xFF", 14);

}  // namespace

BOOST_FIXTURE_TEST_SUITE(frames_for_the_350, Link350)

BOOST_AUTO_TEST_CASE(pass_untouched_through_a_controller_that_says_xoff) {
  for (int count = 0; count < 200; ++count) host.job += band;
  host.most_a_read = 7;
  BOOST_TEST((deliver(host, bench, settings) == Delivery::whole));
  BOOST_TEST(std::ranges::any_of(host.states, &PrinterStatus::busy));
  BOOST_TEST(bench.received == host.job);
}

BOOST_AUTO_TEST_CASE(each_cut_sheet_is_asked_for_in_turn) {
  settings.cut_sheets = true;
  host.job = encode(settings, {{}, {}, {}});
  BOOST_TEST((deliver(host, bench, settings) == Delivery::whole));
  std::vector<int> sheets;
  for (const PrinterStatus& status : host.states) {
    if (status.sheet_wanted > 0 && (sheets.empty() || sheets.back() != status.sheet_wanted))
      sheets.push_back(status.sheet_wanted);
  }
  BOOST_TEST(sheets == (std::vector{1, 2, 3}));
  BOOST_TEST(contains(sheet_request(host.states.back()), "Load sheet 3"));
}

BOOST_AUTO_TEST_CASE(high_density_passes_only_after_its_own_fonts) {
  const Page page{.runs = {{{}, {}, ten_cpi, ten_cpi, Face::multipass, Country::any, false, "A"}}};
  host.job = encode(settings, {page});
  BOOST_TEST((deliver(host, bench, settings) == Delivery::whole));
  Link350 without_fonts;
  without_fonts.host.job = host.job.substr(37 + 2 * 2053);
  BOOST_TEST(contains(without_fonts.refusal(), "another width"));
  BOOST_TEST(without_fonts.bench.received.empty());
}

BOOST_AUTO_TEST_CASE(a_line_too_long_for_the_measured_pitch_is_refused) {
  const auto measured = as_measured(*settings.model, {66, settings.model->grid.down});
  settings.model = measured.get();
  host.job = frame_of(std::string(871, '\1'), 14) + frame_of(std::string(872, '\1'), 14);
  BOOST_TEST(contains(refusal(), "Frame 2 of the job, at byte 908, was refused: its line is longer"));
}

BOOST_AUTO_TEST_CASE(no_byte_of_a_bad_frame_is_sent_and_the_form_is_finished) {
  std::string damaged = band;
  damaged[36] ^= 1;
  for (const std::string& bad : {frame_of("\x01\x01", 14, 2) + band, damaged + band, band.substr(0, 40),
                                 "text" + band, frame_of("", -61)}) {
    Link350 link;
    link.host.job = band + bad;
    link.host.most_a_read = 1;
    BOOST_TEST(contains(link.refusal(), "Frame 2 of the job, at byte 43, was refused"));
    BOOST_TEST(link.bench.received.starts_with(band));
    BOOST_TEST(link.bench.received.size() == band.size() + 37);
    BOOST_TEST(std::abs(print_cleanly(setup_for(settings), link.bench.received).fed - 11) < 1e-9);
  }
}

BOOST_AUTO_TEST_CASE(short_reverse_feeds_that_add_up_are_refused) {
  host.job = frame_of("", -40) + frame_of("", -40);
  BOOST_TEST(contains(refusal(), "Frame 2"));
}

BOOST_AUTO_TEST_CASE(a_7_bit_link_is_refused_before_anything_is_sent) {
  host.job = band;
  bench.settings.bits = 7;
  BOOST_TEST(contains(refusal(PortError::Kind::needs_attention), "bits=8"));
  BOOST_TEST((bench.received.empty() && bench.wire_is_empty()));
}

BOOST_AUTO_TEST_CASE(are_not_sent_unchecked_to_a_queue_of_another_model) {
  host.job = frame_of("\x01\x01", 14, 2);
  settings = {};
  BOOST_TEST(contains(refusal(), "model=350"));
  BOOST_TEST((bench.received.empty() && bench.wire_is_empty()));
}

BOOST_AUTO_TEST_CASE(a_cancel_stops_between_frames_at_the_top_of_a_form) {
  std::mt19937 random(350);
  for (int round = 0; round < 60; ++round) {
    BOOST_TEST_INFO_SCOPE("round " << round);
    Link350 link;
    link.settings.cut_sheets = round % 2 == 0;
    for (int count = 0; count < 60; ++count) {
      link.host.job += frame_of(std::string(1 + random() % 200, '\x13'), static_cast<int>(random() % 4) * 30,
                                0, link.settings.cut_sheets);
    }
    link.host.most_a_read = 1 + random() % 500;
    const std::size_t cancel_at = 1 + random() % (link.host.job.size() - 400);
    link.bench.on_byte = [&] { link.host.cancel = link.bench.received.size() >= cancel_at; };
    BOOST_TEST((deliver(link.host, link.bench, link.settings) == Delivery::cancelled));
    BOOST_TEST(link.bench.received.size() < cancel_at + 350);
    const auto paper = print_cleanly(setup_for(link.settings), link.bench.received);
    BOOST_TEST(std::abs(std::remainder(paper.fed, 11)) < 1e-9);
    BOOST_TEST(paper.dots.back().y < paper.fed);
  }
}

BOOST_AUTO_TEST_CASE(sprinter_graphics_are_refused_on_a_serial_link) {
  settings.model = find_model("sprinter40");
  host.job = "\v\2\a" + std::string(40, '\x01');
  BOOST_TEST(contains(refusal(), "only on its parallel port"));
  BOOST_TEST((bench.received.empty() && bench.wire_is_empty()));
}

BOOST_AUTO_TEST_SUITE_END()

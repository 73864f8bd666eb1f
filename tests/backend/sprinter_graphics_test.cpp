#include "backend/parallel/lp_link.h"
#include "backend/parallel/ppdev_link.h"
#include "backend/parallel/usblp_link.h"
#include "backend/sender.h"
#include "tests/support/printing.h"

using namespace centronics;
using namespace support;
using namespace std::chrono_literals;

namespace {

/// The emulator with the manual's timing at 4 lines a second, behind each kind of port. Every sleep, and
/// every report to the scheduler, takes longer than the printer waits for a byte of graphics.
struct Sprinter : Clock, JobHost, PinPort, LpPort {
  PrintSettings settings{.model = find_model("sprinter40")};
  std::unique_ptr<emulator::Printer> printer = make_printer(setup_for(settings));
  Duration time{1s}, ready_at{};
  std::optional<std::size_t> plotted;
  std::size_t taken = 0, stall_after = std::string::npos, cancel_after = std::string::npos;
  char data = 0, command = 0;
  bool acknowledge_due = false;
  std::string job, in_cable;
  std::size_t at = 0;
  int copies = 1;
  std::vector<std::string> warnings;

  void take(char byte, Duration when) {
    BOOST_TEST_REQUIRE((when >= ready_at));
    if (plotted && when > ready_at + 40us) {
      printer->pause();
      plotted.reset();
    }
    printer->receive({&byte, 1});
    ready_at = when + 60us;
    if (plotted) {
      if (++*plotted % 40 == 0) ready_at += 23ms;
    } else if (std::exchange(command, 0) == 0) {
      if (byte == '\v' || byte == '\x13') command = byte;
      if (byte == '\a') plotted = 0;
      if (byte == '\a') ready_at += 50ms;
    }
    if (++taken == stall_after) time += 1ms;
  }

  void run_cable() {
    for (; !in_cable.empty() && ready_at <= time; in_cable.erase(0, 1)) take(in_cable.front(), ready_at);
  }

  Duration now() const override { return time; }
  void spin(Duration span) override { time = std::max(time + span, std::min(time + 1ms, ready_at - 100us)); }
  void sleep(Duration span) override {
    time += span + 100us;
    run_cable();
  }

  PrinterLines lines() override { return {.busy = time < ready_at}; }
  Written write(std::string_view bytes) override {
    take(bytes.front(), time);
    return {1};
  }

  bool has_interrupt() const override { return true; }
  void set_data(char byte) override { data = byte; }
  void set_strobe(bool asserted) override {
    if (!asserted) take(data, time);
    acknowledge_due = !asserted;
  }
  bool take_acknowledge() override { return time >= ready_at && std::exchange(acknowledge_due, false); }
  void await_acknowledge(Duration most) override { sleep(std::clamp(ready_at - time, 0ns, most)); }

  std::optional<std::size_t> read(std::span<char> into) override {
    sleep(5ms);
    if (at == job.size() * copies) return 0;
    const std::size_t count = job.copy(into.data(), 1000, at % job.size());
    at += count;
    return count;
  }
  int copy() const override { return static_cast<int>((at - 1) / job.size()); }
  bool cancelled() const override { return taken >= cancel_after; }
  void progress(std::size_t, const PrinterStatus&, bool) override { sleep(100us); }
  void warn(const std::string& message) override { warnings.push_back(message); }

  emulator::Paper finish() {
    BOOST_TEST((in_cable.empty() && (!plotted || time > ready_at + 100ms)));
    printer->pause();
    printer->end_job();
    return printer->paper();
  }
};

/// It has a buffer of 64 bytes, and answers the printer at once.
struct Cable : UsblpPort {
  Sprinter& bench;
  explicit Cable(Sprinter& sprinter) : bench(sprinter) {}

  Written write(std::string_view bytes) override {
    if (bench.in_cable.empty()) {
      bench.take(bytes.front(), std::max(bench.time, bench.ready_at));
      bench.in_cable = bytes.substr(1);
    } else {
      bench.in_cable += bytes;
    }
    return {bytes.size()};
  }
  Transfer await_transfer(Duration most) override {
    for (const Duration end = bench.time + most; bench.in_cable.size() > 64 && bench.time < end;) sleep(1ms);
    return bench.in_cable.size() > 64 ? Transfer::pending : Transfer::done;
  }
  std::optional<PrinterLines> lines() override { return std::nullopt; }
  void sleep(Duration span) override { bench.sleep(span); }
};

Delivery deliver(Sprinter& bench, std::string_view port = "ppdev") {
  const Model& model = *bench.settings.model;
  Cable cable(bench);
  std::unique_ptr<Link> link;
  if (port == "ppdev") link = std::make_unique<PpdevLink>(bench, bench, model, "/dev/simulated");
  if (port == "lp") link = std::make_unique<LpLink>(bench, bench, model, "/dev/simulated");
  if (port == "usblp") link = std::make_unique<UsblpLink>(cable, bench, model, "/dev/simulated");
  return send_job(bench, *link, bench.settings, 2, bench);
}

Page picture() {
  Page page{.length = 2, .dots = Bitmap(280, 144)};
  for (int y = 20; y < 120; ++y) {
    for (int x = 0; x < 280; ++x) page.dots.set(x, y, y % 8 < 4);
  }
  return page;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sprinter_pictures)

BOOST_AUTO_TEST_CASE(every_port_sends_each_block_in_time_and_pauses_after_it) {
  for (const char* port : {"ppdev", "lp", "usblp"}) {
    BOOST_TEST_INFO_SCOPE(port);
    Sprinter bench;
    const Ticks pitch = bench.settings.model->type.pitches[0];
    const Page text{.length = 2, .runs = {{{}, {}, pitch, pitch, Face::standard, Country::any, false, "A"}}};
    bench.job = encode(bench.settings, {picture(), picture(), text, picture()});
    BOOST_TEST((deliver(bench, port) == Delivery::whole));
    BOOST_TEST((bench.finish() == print_cleanly(setup_for(bench.settings), bench.job)));
    for (const std::string& warning : bench.warnings) BOOST_TEST(!contains(warning, "came late"));
  }
}

BOOST_AUTO_TEST_CASE(each_copy_of_a_raw_file_is_a_block_of_its_own) {
  Sprinter bench;
  bench.job = '\a' + std::string(40, '\x40');
  bench.copies = 2;
  deliver(bench);
  const DotSet dots = dots_on(bench.finish(), {72, 72});
  BOOST_TEST((dots.size() == 80 && dots.contains({0, 2}) && dots.contains({0, 5})));
}

BOOST_AUTO_TEST_CASE(a_late_byte_costs_a_few_rows_and_a_warning) {
  for (std::size_t late = 500; late < 900; late += 23) {
    BOOST_TEST_INFO_SCOPE("byte " << late);
    Sprinter bench;
    bench.job = encode(bench.settings, {picture()});
    bench.stall_after = late;
    deliver(bench);
    const auto paper = bench.finish();
    BOOST_TEST(paper.dots.size() >= print(setup_for(bench.settings), bench.job).dots.size() - 4 * 280UL);
    BOOST_TEST(std::abs(paper.fed - 2) < 5.5 / 72);
    BOOST_TEST(paper.glyphs.empty());
    for (const auto& broken : paper.broken_rules) BOOST_TEST(!contains(broken.rule, "black"));
    // A stall while a row prints makes nothing late.
    BOOST_TEST(bench.warnings.size() == (paper.broken_rules.empty() ? 0U : 1U));
  }
}

BOOST_AUTO_TEST_CASE(a_lowered_speed_is_set_again_after_a_late_byte_s_nuls) {
  // Too black for full speed, with blank bytes that are NULs once graphics have ended.
  std::string block = "\a";
  for (int row = 0; row < 48; ++row) block += std::string(34, '\x7F') + std::string(6, '\0');
  const std::string job = "\x13\2" + block + "\x10\x04\x10\x04\v\x10" + block;
  for (const std::size_t late : {300, 1500, 1900}) {
    Sprinter bench;
    bench.job = job;
    bench.stall_after = late;
    deliver(bench);
    const auto paper = bench.finish();
    BOOST_TEST(std::ranges::any_of(paper.broken_rules,
                                   [](const auto& broken) { return contains(broken.rule, "NUL"); }));
    for (const auto& broken : paper.broken_rules)
      BOOST_TEST(!contains(broken.rule, "black"), "byte " << late);
  }
}

BOOST_AUTO_TEST_CASE(the_encoder_sets_a_lowered_speed_before_each_block) {
  const std::string bytes = encode({.model = find_model("sprinter40"), .speed = 3}, {picture(), picture()});
  int blocks = 0;
  for (auto at = bytes.find('\a'); at != std::string::npos; at = bytes.find('\a', at + 1), ++blocks)
    BOOST_TEST(bytes.substr(at - 2, 2) == "\x13\3");
  BOOST_TEST(blocks == 2);
}

BOOST_AUTO_TEST_CASE(a_cancel_ends_the_picture_on_a_whole_row_and_restores_the_speed_and_the_form) {
  for (std::size_t cancel = 1; cancel < 9000; cancel = cancel * 3 / 2 + 1) {
    BOOST_TEST_INFO_SCOPE("byte " << cancel);
    Sprinter bench;
    bench.settings.speed = 3;
    bench.job = encode(bench.settings, {picture(), picture()});
    bench.cancel_after = cancel;
    BOOST_TEST((deliver(bench) == Delivery::cancelled));
    const auto paper = bench.finish();
    BOOST_TEST(paper.broken_rules.empty());
    BOOST_TEST(bench.taken < cancel + 170);
    BOOST_TEST(std::abs(std::remainder(paper.fed, 2)) < 0.075);
    BOOST_TEST(bench.data == 4);
  }
}

BOOST_AUTO_TEST_CASE(raw_graphics_are_held_to_the_limits_of_their_speed_across_blocks) {
  const auto black = [](std::size_t rows) { return '\a' + std::string(rows * 40, '\x7F'); };
  const std::string pause = "\x10\x04\x10\x04";
  for (const auto& [job, safe] : {std::pair{black(4), true},
                                  {black(5), false},
                                  {"\x13\3" + black(5), true},
                                  {"\x13\2" + black(53), true},
                                  {"\x13\2" + black(54), false},
                                  {black(4) + pause + black(4), false},
                                  {black(4) + pause + "\v\1" + black(4), true}}) {
    Sprinter bench;
    bench.job = job;
    if (safe) {
      BOOST_TEST((deliver(bench) == Delivery::whole));
    } else {
      BOOST_CHECK_EXCEPTION(deliver(bench), PortError, [](const PortError& error) {
        return error.kind() == PortError::Kind::bad_job && contains(error.what(), "fuse");
      });
      BOOST_TEST(bench.finish().dots.size() <= (contains(job, pause) ? 4 * 280U : 0U));
    }
  }
}

BOOST_AUTO_TEST_CASE(raw_graphics_that_hold_commands_pass_with_a_warning) {
  Sprinter bench;
  bench.job = '\a' + std::string(40, '\a');
  deliver(bench);
  BOOST_TEST(bench.finish().dots.size() == 120U);
  BOOST_TEST(bench.warnings.size() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>

#include "tests/cups/fixture.h"

using namespace through_cups;
using namespace std::string_literals;

namespace {

std::u32string letters_of(const Paper& paper) {
  std::u32string letters;
  for (const auto& glyph : paper.glyphs) letters += glyph.character;
  return letters;
}

/// Runs `check(model, send, line)` for every model on fanfold, where `line` is its line spacing in inches.
template <typename Check>
void on_every_model(Check check) {
  static std::map<std::string, std::string> queues;
  for (const std::string& model : models()) {
    if (!queues.contains(model))
      queues[model] = scheduler().add_queue(ppd_path(model), {"InputSlot=Tractor"});
    const auto send = [&](const std::string& text, const support::Options& options) {
      return bytes_of(scheduler().print(queues[model], text, options));
    };
    BOOST_TEST_CONTEXT(model) { check(model, send, model == "sprinter40" ? 1 / 7.2 : 1 / 6.0); }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(text_jobs)

BOOST_AUTO_TEST_CASE(text_is_sent_as_characters_at_the_pitch_and_spacing_asked_for) {
  const Paper paper = print("ab\ncd\n", {"cpi=12", "lpi=8"});
  BOOST_TEST_REQUIRE((letters_of(paper) == U"abcd" && paper.dots.empty()));
  BOOST_TEST(std::abs(paper.glyphs[3].x - 1 / 12.0) < 0.003);
  BOOST_TEST(paper.glyphs[3].y == 1 / 8.0);
}

BOOST_AUTO_TEST_CASE(all_line_ends_print_alike) {
  const std::string unix_file = bytes_of(scheduler().print(plain_queue(), "one\ntwo\n"));
  for (const char* file : {"one\r\ntwo\r\n", "one\rtwo\r"})
    BOOST_TEST(bytes_of(scheduler().print(plain_queue(), file)) == unix_file);
}

BOOST_AUTO_TEST_CASE(one_nul_or_escape_does_not_make_a_file_raw) {
  for (const std::string& file : {"caf\xC3\xA9\0 ok\n"s, "caf\xC3\xA9\x1b[0m ok\n"s,
                                  "\xFF\xFE"
                                  "c\0a\0f\0\xE9\0 \0o\0k\0"s}) {
    BOOST_TEST((letters_of(print(file)) == U"caféok"));
  }
}

BOOST_AUTO_TEST_CASE(a_binary_file_is_refused_and_not_sent_raw) {
  const support::Job job = scheduler().print(plain_queue(),
                                             "\x7f"
                                             "ELF\2\1\1"s +
                                                 std::string(500, 0));
  BOOST_TEST((job.state != "completed" && job.bytes.empty() && !job.errors.empty()));
}

BOOST_AUTO_TEST_CASE(copies_come_out_as_asked) {
  BOOST_TEST((letters_of(print("a\fb\n", {"Collate=True"}, 3)) == U"ababab"));
  BOOST_TEST((letters_of(print("a\fb\n", {"Collate=False"}, 3)) == U"aaabbb"));
}

BOOST_AUTO_TEST_CASE(a_hundred_pages_advance_a_hundred_forms) {
  std::string pages;
  for (int page = 0; page < 100; ++page) pages += std::string(page % 60, '\n') + "page \xE2\x82\xAC\f";
  on_every_model([&](const std::string& model, auto send, double line) {
    BOOST_TEST(std::abs(emulate({send(pages, {})}, model).fed - 1100) < line / 2);
  });
}

BOOST_AUTO_TEST_CASE(full_half_size_pages_take_a_form_each) {
  on_every_model([&](const std::string& model, auto send, double line) {
    std::string page;
    for (int row = 0; row < static_cast<int>(5.5 / line + 0.01); ++row) page += "line\n";
    BOOST_TEST(std::abs(emulate({send(page + page + "\f" + page, {"PageSize=8.5x5.5"})}, model).fed - 16.5) <
               line / 2);
  });
}

BOOST_AUTO_TEST_CASE(labels_feed_their_own_length_and_the_next_job_its_own) {
  on_every_model([&](const std::string& model, auto send, double line) {
    const std::string labels = send("1\f2\f3\f4\f5\f6\f7\f8\f9\f10\n", {"PageSize=3.5x1"});
    BOOST_TEST(std::abs(emulate({labels, send("letter\n", {"PageSize=Letter"})}, model).fed - 21) < line / 2);
  });
}

BOOST_AUTO_TEST_CASE(an_a4_job_keeps_to_the_loaded_forms) {
  on_every_model([&](const std::string& model, auto send, double line) {
    BOOST_TEST(std::abs(emulate({send("a\fb\n", {"media=A4", "LoadedForm=Letter"})}, model).fed - 22) <
               line / 2);
  });
}

BOOST_AUTO_TEST_CASE(without_ejecting_short_jobs_print_on_consecutive_lines) {
  on_every_model([&](const std::string& model, auto send, double line) {
    const Paper paper = emulate({send("A\n", {"EndOfJob=Stay"}), send("B", {"EndOfJob=Stay"})}, model);
    BOOST_TEST(std::abs(paper.fed - 2 * line) < 0.01);
  });
}

BOOST_AUTO_TEST_SUITE_END()

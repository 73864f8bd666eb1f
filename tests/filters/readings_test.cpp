#include "tests/support/readings.h"

#include <random>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/random_page.h"
#include "tests/support/images.h"

using namespace centronics;
using namespace support;

namespace {

/// Lines of any length up to more than the carriage's, with boxes and letters that no printer has.
std::string random_text(std::mt19937& random, int pages) {
  const std::array<std::string, 8> pieces{"word ", "\t", "é", "Ж", "─", "│", "1,250.50", "  "};
  std::string text;
  for (int page = 0; page < pages; ++page) {
    text += page == 0 ? "Start\n" : "\fMore\n";
    for (int line = 0; line < 5; ++line) {
      for (auto count = random() % 30; count > 0; --count) text += pieces[random() % pieces.size()];
      text += std::string(1 + random() % 2, '\n');
    }
    text += std::string(132, 'X') + '\n';
  }
  return text;
}

std::string bytes_of(const std::string& document, const std::string& options, const std::string& model) {
  const Outcome outcome = convert(document, options, model);
  BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
  return outcome.out;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(documents_on_any_reading)

BOOST_AUTO_TEST_CASE(text_pdf_and_pictures_give_one_paper_and_end_at_a_fold) {
  std::mt19937 random(14);
  for (const Model& printer : all_models()) {
    const std::string model(printer.id);
    const std::string pdf = make_pdf(
        {make_random_page(random() % 1000, 612, 792).page, make_random_page(random() % 1000, 612, 792).page});
    std::vector<std::pair<std::string, int>> documents{{random_text(random, 3), 3}, {pdf, 2}};
    if (printer.has_graphics())
      documents.emplace_back(make_png(blocks({"ab", "ba"}, {"\xE0", "\xF4"}, 90)), 1);
    for (const auto& [document, pages] : documents) {
      BOOST_TEST_CONTEXT(model << ", " << pages << " pages") {
        // The Sprinter has a roll, and the widest paper lets lines fill the carriage.
        const bool has_forms = printer.language != Language::sprinter;
        const std::string options = has_forms && random() % 2 == 0 ? "LoadedForm=FanFoldUS" : "";
        const auto paper = print_on_any_reading({.model = model}, bytes_of(document, options, model));
        const double forms = paper.fed / 11;
        // A 703 carries what does not fit onto further forms.
        if (has_forms)
          BOOST_TEST((std::abs(forms -
                               (model == "703" ? std::max<double>(pages, std::round(forms)) : pages)) < 1e-9),
                     forms);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_703_s_widest_elongated_line_stops_short_of_a_full_buffer) {
  const auto paper = print_on_any_reading({.model = "703"},
                                          bytes_of(std::string(70, 'X'), "PageSize=FanFoldUS cpi=5", "703"));
  BOOST_TEST(paper.glyphs.size() == 70U);
  BOOST_TEST(paper.fed == 11);
}

BOOST_AUTO_TEST_CASE(a_353_gets_multipass_at_12_cpi_only_if_both_are_asked_for) {
  const auto first = [](const std::string& options, const std::string& model = "353") {
    return paper_from(std::string(90, 'X'), options, model).glyphs.at(0);
  };
  BOOST_TEST(first("cupsPrintQuality=High").multipass);
  BOOST_TEST(!first("cupsPrintQuality=High cpi=12").multipass);
  BOOST_TEST(first("cupsPrintQuality=High cpi=12", "351-3").multipass);
  BOOST_TEST(near(first("Typeface=Multipass cpi=Auto").width * 120, 12));
  const auto asked = first("Typeface=Multipass cpi=12");
  BOOST_TEST((asked.multipass && near(asked.width * 120, 10)));
}

BOOST_AUTO_TEST_CASE(each_finding_s_option_puts_the_paper_right_on_a_printer_that_reads_the_other_way) {
  const std::string picture = make_png(blocks({"ab", "ba"}, {"\x90", "\xF4"}, 45));
  const auto dots = [](const emulator::Paper& paper) { return dots_on(paper); };
  BOOST_CHECK(dots(print_cleanly({.other_readings = {"A1"}}, bytes_of(picture, "GraphicsBitZero=Bottom",
                                                                      "351"))) == dots(paper_from(picture)));

  const std::string square = one_page(box(144, 500, 216, 144));
  for (const double columns : {66, 110}) {
    const auto paper =
        print_cleanly({.model = "350", .columns_an_inch = columns},
                      bytes_of(square, "ColumnsPerInch=" + std::to_string(static_cast<int>(columns)), "350"));
    const Extent extent(paper, {columns, 68.57});
    BOOST_TEST((near(extent.left, 2) && near(extent.right, 5)), extent.left << " to " << extent.right);
  }

  const std::string strip = make_pdf({{216, 360, box(20, 300, 72, 4)}, {216, 360, box(20, 300, 72, 4)}});
  const std::string forms = "PageSize=Custom.3x5in InputSlot=Tractor ";
  const auto sprinter = [&](const std::string& options, const emulator::OpenPointNames& readings) {
    return print_cleanly({.model = "sprinter40", .other_readings = readings},
                         bytes_of(strip, forms + options, "sprinter40"));
  };
  const auto assumed = sprinter("", {});
  BOOST_TEST(emulator::looks_the_same(sprinter("StoppingRows=3", {"A24"}), assumed));
  const auto finer = sprinter("ColumnsPerInch=80 RowsPerInch=80", {"A10"});
  BOOST_TEST((near(finer.fed, 10) && near(assumed.fed, 10)), finer.fed);
  BOOST_TEST((near(Extent(finer).right, Extent(assumed).right) &&
              near(Extent(finer).bottom, Extent(assumed).bottom)));

  const std::string boxed = "┌──┐\n│  │\n└──┘\n";
  const std::string drawn = bytes_of(boxed, "Rules=Dots", "351");
  BOOST_TEST(!print_on_any_reading({}, drawn, {"A20"}).dots.empty());
}

BOOST_AUTO_TEST_CASE(a_350_prints_text_and_pdf_in_high_density_only_on_request) {
  const std::string line =
      "A line of prose that is long enough to need another one at ten to the inch, or so";
  const std::string pdf =
      one_page(text(72, 700, 11, line) + text(72, 687, 11, line) + text(72, 674, 11, line));
  for (const std::string& document : {line, pdf}) {
    BOOST_TEST(std::ranges::none_of(paper_from(document, "cupsPrintQuality=High", "350").glyphs,
                                    &emulator::Glyph::multipass));
    const auto paper = paper_from(document, "Typeface=Multipass", "350");
    BOOST_TEST((paper.glyphs.size() > 100 && std::ranges::all_of(paper.glyphs, &emulator::Glyph::multipass)));
  }
  check_fails(convert(line, "Typeface=Multipass CharacterGenerator=False", "350"), "character generators");
}

BOOST_AUTO_TEST_CASE(the_commands_take_a_reading_and_explain_names_what_a_job_rests_on) {
  const TempFolder folder;
  const std::string job =
      folder.write("job.prn", "\x1b[66t\x1b%0!\r" + std::string(48, '\n') + "\x0f\f\x1b%0!\r\n\n\x0f");
  const Outcome listed = centronics_command({"explain", job});
  BOOST_TEST((contains(listed.out, "rests on A13 ") && !contains(listed.out, "A14")));
  BOOST_TEST(contains(centronics_command({"explain", "--other-reading", "a13,A14", job}).out,
                      "read the other way: not that two feeds"));
  BOOST_TEST(contains(centronics_command({"explain", "-"}, "A\r\n").out, "rests on nothing"));
  const std::string picture = (folder.path() / "job.png").string();
  BOOST_TEST(contains(centronics_command({"preview", job, "--output", picture}).out, "2 forms"));
  BOOST_TEST(contains(centronics_command({"preview", "--other-reading", "all", job, "--output", picture}).out,
                      "1 form,"));
  check_fails(centronics_command({"emulate", "--other-reading", "A99"}), "no open point");
}

BOOST_AUTO_TEST_SUITE_END()

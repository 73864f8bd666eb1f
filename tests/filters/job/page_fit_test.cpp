#include <fmt/format.h>

#include <random>

#include "filters/options/forms.h"
#include "tests/cli/fixture.h"
#include "tests/support/images.h"
#include "tests/support/pdf_parts.h"
#include "tests/support/rasters.h"
#include "tests/support/reading.h"

using namespace support;
using centronics::Form;

namespace {

/// Squares of a quarter of the page's shorter side, touching its edges.
double mark_size(const Form& page) { return std::min(page.width, page.length) / 4; }

PdfPage marked_corners(const Form& page) {
  const double side = mark_size(page) * 72;
  const double right = page.width * 72 - side;
  const double top = page.length * 72 - side;
  return {page.width * 72, page.length * 72,
          box(0, 0, side, side) + box(right, 0, side, side) + box(0, top, side, side) +
              box(right, top, side, side)};
}

/// The four squares must be whole: alike, square, and in the page's proportions. It returns their scale.
double check_corners(const centronics::emulator::Paper& paper, centronics::DotGrid grid, const Form& page) {
  const Extent all(paper, grid);
  const double scale =
      std::max(all.right - all.left, all.bottom - all.top) / std::max(page.width, page.length);
  for (int corner = 0; corner < 4; ++corner) {
    centronics::emulator::Paper quarter;
    std::ranges::copy_if(paper.dots, std::back_inserter(quarter.dots), [&](const auto& dot) {
      return (2 * dot.x > all.left + all.right) == (corner % 2 == 1) &&
             (2 * dot.y > all.top + all.bottom) == (corner > 1);
    });
    const Extent mark(quarter, grid);
    for (const double side : {mark.right - mark.left, mark.bottom - mark.top})
      BOOST_TEST(std::abs(side - mark_size(page) * scale) < 0.04,
                 "corner " << corner << " measures " << side);
  }
  return scale;
}

std::string numbered_pages(int count) {
  std::vector<PdfPage> pages;
  for (int number = 1; number <= count; ++number)
    pages.push_back({288, 360, text(100, 180, 20, fmt::format("P{}", number), "F2")});
  return make_pdf(pages);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(page_fit)

BOOST_AUTO_TEST_CASE(all_four_corners_of_any_page_reach_any_form_and_each_page_takes_one) {
  const std::vector<std::string> forms{"Letter", "Legal",   "A4",      "FanFoldUS",    "9.5x11",
                                       "9.5x12", "8.5x5.5", "4x3.5in", "Custom.10x6in"};
  const std::vector<Form> usual{{8.5, 11},    {11, 8.5}, {8.5, 14}, {8.27, 11.69},
                                {14.875, 11}, {9.5, 11}, {33, 47}};
  const std::vector<std::string> turns{"", "", "landscape", "orientation-requested=5",
                                       "orientation-requested=6"};
  std::mt19937 random(29);
  const auto any = [&](const auto& list) { return list[random() % list.size()]; };
  const auto inches = [&] { return 3 + static_cast<double>(random() % 1400) / 100; };
  for (int round = 0; round < 40; ++round) {
    const std::string model = any(std::vector<std::string>{"350", "351", "351", "353", "sprinter40"});
    const std::string name = any(forms);
    const Form form = centronics::find_form(name).value_or(Form{});
    std::vector<Form> sizes(1 + random() % 3);
    for (Form& size : sizes) size = random() % 2 == 0 ? any(usual) : Form{inches(), inches()};
    const bool as_raster = round % 5 == 4;
    if (as_raster) sizes.assign(sizes.size(), {std::round(inches() / 2 + 2), std::round(inches() / 2 + 2)});
    const std::string options = fmt::format("{}={} {} InputSlot=Tractor Dither=Threshold LeftMargin={} {}",
                                            random() % 2 == 0 ? "media" : "LoadedForm", name, any(turns),
                                            any(std::vector<std::string>{"0in", "0in", "-0.5in", "0.5in"}),
                                            round % 8 == 0 ? "" : "PdfText=Graphics");
    std::vector<PdfPage> pages;
    std::ranges::transform(sizes, std::back_inserter(pages), marked_corners);
    const Drawing corners = [page = sizes[0]](double x, double y) {
      return std::max(std::min(x, page.width - x), std::min(y, page.length - y)) < mark_size(page);
    };
    BOOST_TEST_CONTEXT("round " << round << " on the " << model << " with " << options) {
      const auto paper =
          paper_from(as_raster ? make_raster(raster_header(sizes[0].width, sizes[0].length, 72, 72),
                                             std::vector(sizes.size(), corners))
                               : make_pdf(pages),
                     options, model);
      // The Sprinter lightens solid black, and rounds each form to its lines.
      const double length = feed_length(form);
      BOOST_TEST(std::abs(paper.fed - length * static_cast<double>(sizes.size())) <
                 (model == "sprinter40" ? 0.3 : 0.01));
      for (std::size_t at = 0; at < sizes.size() && model != "sprinter40"; ++at) {
        centronics::emulator::Paper one;
        std::ranges::copy_if(paper.dots, std::back_inserter(one.dots), [&](const auto& dot) {
          return static_cast<std::size_t>((dot.y + 0.004) / length) == at;
        });
        BOOST_TEST(check_corners(one, centronics::find_model(model)->grid, sizes[at]) < 1.01);
        const double shift = contains(options, "=-0.5in") ? -0.5 : contains(options, "=0.5in") ? 0.5 : 0;
        BOOST_TEST(Extent(one).right < form.width - 2 * strip_width(form) + shift + 0.02);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_page_whose_ink_fits_keeps_its_size_and_place_on_any_form) {
  for (const Form& page : {Form{8.5, 11}, Form{8.27, 11.69}, Form{8.5, 14}, Form{5, 4}, Form{8.5, 5.5}}) {
    const std::string document =
        make_pdf({{page.width * 72, page.length * 72, box(144, page.length * 72 - 144, 144, 72)}});
    for (const char* form : {"Letter", "FanFoldUS", "8.5x5.5"}) {
      const Outcome outcome =
          convert(document, fmt::format("media={} PdfText=Graphics Resolution=66x72dpi", form));
      const Extent ink(print_cleanly({}, outcome.out));
      BOOST_TEST((near(ink.left, 2) && near(ink.right, 4) && near(ink.top, 1) && near(ink.bottom, 2)),
                 page.width << " x " << page.length << " on " << form);
      BOOST_TEST(outcome.err == "");
    }
  }
}

BOOST_AUTO_TEST_CASE(blank_margins_are_used_before_a_page_is_shrunk) {
  const Outcome outcome = convert(make_pdf({{612, 1008, box(72, 72, 72, 720)}}));
  const Extent ink(print_cleanly({}, outcome.out));
  BOOST_TEST(
      (near(ink.bottom - ink.top, 10) && near(ink.left, 1) && near(ink.right, 2) && ink.bottom < 10.9));
  BOOST_TEST(contains(outcome.err, "moved up"));
}

BOOST_AUTO_TEST_CASE(an_explicit_scaling_rules) {
  const std::string legal = make_pdf({{612, 1008, box(72, 0, 72, 1008)}});
  const auto width_with = [&](const std::string& scaling, bool cuts) {
    const Outcome outcome = convert(legal, "PdfText=Graphics print-scaling=" + scaling);
    BOOST_TEST(contains(outcome.err, "cut off") == cuts, scaling << ": " << outcome.err);
    const Extent ink(print_cleanly({}, outcome.out));
    return ink.right - ink.left;
  };
  BOOST_TEST(near(width_with("none", true), 1));
  BOOST_TEST(near(width_with("fill", true), 1));
  BOOST_TEST(near(width_with("fit", false), 11.0 / 14));
  const Extent enlarged(paper_from(make_pdf({{306, 396, box(36, 36, 72, 72)}}), "print-scaling=fit"));
  BOOST_TEST((near(enlarged.left, 1) && near(enlarged.right, 3)));
}

BOOST_AUTO_TEST_CASE(a_pages_own_rotation_unit_and_origin_are_heeded) {
  const auto paper =
      paper_from(pdf_from({.content = "/Half gs 0 1 -1 0 496 100 cm " + text(36, 350, 5, "Upright"),
                           .page_keys = "/Rotate 90 /UserUnit 2 /Group << /S /Transparency >>",
                           .resources = "/ExtGState << /Half << /ca 0.9 >> >>",
                           .media_box = "[100 100 496 406]"}));
  check_place(only_word(paper, "Upright"), 72, 700);
}

BOOST_AUTO_TEST_CASE(a_shrunk_page_with_transparency_keeps_its_text) {
  const std::string document = pdf_from({.content = "/Half gs " + text(72, 750, 20, "Heading"),
                                         .page_keys = "/Group << /S /Transparency >>",
                                         .resources = "/ExtGState << /Half << /ca 0.9 >> >>"});
  BOOST_TEST(reading_of(paper_from(document, "fit-to-page media=8.5x5.5")) == "Heading");
}

BOOST_AUTO_TEST_CASE(pages_come_in_the_order_asked) {
  const std::string five = numbered_pages(5);
  const auto order = [&](const std::string& options) {
    return reading_of(paper_from(five, "media=8x5in PdfText=Native nopdfAutoRotate " + options));
  };
  BOOST_TEST(order("outputorder=reverse page-ranges=2-4 copies=2 Collate") == "P4 P3 P2 P4 P3 P2");
  BOOST_TEST(order("page-set=even") == "P2 P4");
  BOOST_TEST(order("number-up=2 page-set=odd") == "P1 P2 P5");
  BOOST_TEST(order("number-up=4 number-up-layout=tbrl") == "P3 P1 P4 P2 P5");
  BOOST_TEST(order("booklet") == "P1 P2 P3 P4 P5");
  BOOST_TEST(order("booklet booklet-signature=4") == "P4 P1 P2 P3 P5");
}

BOOST_AUTO_TEST_CASE(the_703_prints_a_landscape_page_upright_and_a_long_one_whole) {
  BOOST_TEST(reading_of(paper_from(make_pdf({{792, 612, text(72, 500, 10, "WIDE")}}), "", "703")) == "WIDE");
  const auto paper =
      paper_from(make_pdf({{612, 1008, text(72, 980, 12, "FIRST") + text(72, 20, 12, "LAST")}}), "", "703");
  BOOST_TEST(reading_of(paper) == "FIRST LAST");
  BOOST_TEST(near(paper.fed, 11));
}

BOOST_AUTO_TEST_CASE(postscript_that_names_no_size_loses_nothing_on_a_short_form) {
  const std::string font = "%!\n/Courier 12 selectfont ";
  BOOST_TEST(reading_of(paper_from(font + "72 700 moveto (High) show showpage\n", "media=8.5x5.5")) ==
             "High");
  const auto low = paper_from(font + "72 72 moveto (Low) show showpage\n", "media=8.5x5.5");
  check_place(only_word(low, "Low"), 72, 72 + 396);
}

BOOST_AUTO_TEST_CASE(pictures_share_a_form_and_come_in_reverse_when_asked) {
  const auto bar = [](int length) { return blocks({std::string(length, 'a')}, {std::string(1, '\0')}, 50); };
  const std::string file = make_tiff({bar(1), bar(2), bar(3), bar(1), bar(2)});
  const auto paper = paper_from(file, "number-up=4");
  BOOST_TEST(near(paper.fed, 22));
  const auto length_in = [](const auto& on, double left, double top) {
    return std::lround(static_cast<double>(dots_in(on, left, top, left + 4.25, top + 5.5)) / (66 * 72));
  };
  BOOST_TEST((std::vector{length_in(paper, 0, 0), length_in(paper, 4.25, 0), length_in(paper, 0, 5.5),
                          length_in(paper, 4.25, 5.5), length_in(paper, 0, 11)}) ==
             (std::vector{1L, 2L, 3L, 1L, 2L}));
  const auto reversed = paper_from(file, "number-up=4 outputorder=reverse");
  BOOST_TEST((length_in(reversed, 0, 0) == 2 && length_in(reversed, 0, 11) == 1));
  BOOST_TEST(reversed.dots.size() == paper.dots.size());
  BOOST_TEST(length_in(paper_from(file, "number-up=4 page-ranges=2"), 0, 0) == 2);
}

BOOST_AUTO_TEST_SUITE_END()

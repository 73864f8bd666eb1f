#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <filesystem>
#include <sstream>

#include "tests/cups/fixture.h"
#include "tests/filters/fixture.h"
#include "tests/support/pdf.h"
#include "tests/support/run.h"
#include "tests/support/temp_folder.h"

using namespace through_cups;

namespace {

struct Choice {
  std::string keyword;
  std::string value;
};

/// Reads the lines of the form: *NAME keyword/text: "value"
std::vector<Choice> choices(const std::string& model, const std::string& name) {
  const std::string start = '*' + name + ' ';
  std::vector<Choice> found;
  std::istringstream ppd(support::read_file(ppd_path(model)));
  for (std::string line; std::getline(ppd, line);) {
    if (!line.starts_with(start)) continue;
    found.push_back({line.substr(start.size(), line.find_first_of("/:") - start.size()),
                     line.substr(line.find(": \"") + 3)});
  }
  BOOST_TEST_REQUIRE(!found.empty());
  return found;
}

bool has_graphics(const std::string& model) {
  return support::read_file(ppd_path(model)).find("rastertocentronics") != std::string::npos;
}

struct Square {
  std::string model;
  std::string option;
  double page_width = 0;
  double page_length = 0;
  int job = 0;
};

/// The square lies an inch from the left edge, and half an inch from the top where there is room.
double top_margin(double page_length) { return std::min(36.0, page_length - 72); }

Square submit_square(const std::string& model, const std::string& queue, const std::string& option,
                     double width = 612, double length = 792) {
  const std::string page = box(72, length - top_margin(length) - 72, 72, 72);
  return {model, option, width, length,
          scheduler().submit(queue, support::make_pdf({{width, length, page}}), {option})};
}

void check_square(const Square& square) {
  BOOST_TEST_CONTEXT(square.model << " with " << square.option) {
    const Paper paper =
        support::print_cleanly({.model = square.model}, bytes_of(scheduler().wait(square.job)));
    const bool sprinter = square.model == "sprinter40";
    const support::Extent ink(paper, centronics::find_model(square.model)->grid);
    // The Sprinter shrinks a page that is wider than its paper, and starts graphics two rows down.
    const double scale = sprinter && square.page_width > 312 ? 280 / square.page_width : 1;
    BOOST_TEST(support::near(ink.right - ink.left, scale), "the width is " << ink.right - ink.left);
    BOOST_TEST(support::near(ink.bottom - ink.top, scale), "the height is " << ink.bottom - ink.top);
    BOOST_TEST(std::abs(ink.top * 72 - top_margin(square.page_length) * scale) < (sprinter ? 3.1 : 1.1),
               "the top is " << ink.top);
    // Forms are whole lines of 12 points, except on a roll.
    if (!sprinter) BOOST_TEST(rows_fed(paper) == 12 * std::lround(square.page_length / 12));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(ppds)

BOOST_AUTO_TEST_CASE(every_ppd_passes_cupstestppd) {
  for (const std::string& model : models()) {
    // The filters are not installed; every other test here shows that the PPDs name them rightly.
    const support::Outcome outcome = support::run({"cupstestppd", "-I", "filters", ppd_path(model)});
    BOOST_TEST(outcome.exit_code == 0, outcome.out << outcome.err);
  }
}

BOOST_AUTO_TEST_CASE(a_one_inch_square_measures_one_inch_on_every_page_size_of_every_ppd) {
  std::vector<Square> squares;
  for (const std::string& model : models()) {
    if (!has_graphics(model)) continue;
    // The cheapest rendering, since there are some seventy pages. The next test has the others.
    const std::string queue = scheduler().add_queue(
        ppd_path(model), {as_drawn, "Resolution=" + choices(model, "Resolution").back().keyword});
    for (const Choice& size : choices(model, "PaperDimension")) {
      double width = 0;
      double length = 0;
      std::istringstream(size.value) >> width >> length;
      if (length < 72) continue;
      squares.push_back(submit_square(model, queue, "PageSize=" + size.keyword, width, length));
    }
  }
  std::ranges::for_each(squares, check_square);
}

BOOST_AUTO_TEST_CASE(a_one_inch_square_measures_one_inch_at_every_resolution_of_every_ppd) {
  std::vector<Square> squares;
  for (const std::string& model : models()) {
    if (!has_graphics(model)) continue;
    const std::string queue = scheduler().add_queue(ppd_path(model), {"PageSize=Letter", as_drawn});
    for (const Choice& resolution : choices(model, "Resolution")) {
      squares.push_back(submit_square(model, queue, "Resolution=" + resolution.keyword));
    }
    squares.push_back(submit_square(model, queue, "PdfText=Auto"));
  }
  std::ranges::for_each(squares, check_square);
}

BOOST_AUTO_TEST_SUITE_END()

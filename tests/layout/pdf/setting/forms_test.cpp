#include "layout/pdf/setting/forms.h"

#include <boost/test/unit_test.hpp>

using namespace centronics;
using namespace centronics::pdf;

namespace {

/// Rows at six to the inch, for forms of 24 lines.
struct LongLayout {
  Content content;
  Layout layout;
  Limits limits{.unit = Steps{5}, .apart = eight_lpi, .first = Steps{10}, .length = six_lpi * 24};

  void add_paragraph(int lines) {
    for (int line = 0; line < lines; ++line) {
      const std::size_t row = layout.rows.size();
      layout.lines.push_back({.continues = line > 0, .row = row});
      layout.rows.push_back({.lines = {row}, .y = six_lpi * static_cast<int>(row + 1)});
    }
  }

  void add_picture(double top, double bottom) {
    content.pictures.push_back({{300, top, 400, bottom}});
    layout.shifts.emplace_back();
  }

  /// Checks that each row lies wholly on one form.
  [[nodiscard]] std::vector<FormPart> cut() const {
    std::vector<FormPart> parts = cut_into_forms(content, limits, layout);
    for (const Row& row : layout.rows) {
      const auto has_row = [&](const FormPart& part) { return part.has(row.y); };
      BOOST_TEST_REQUIRE(std::ranges::count_if(parts, has_row) == 1);
      const Steps y = row.y - std::ranges::find_if(parts, has_row)->origin;
      BOOST_TEST((y >= limits.first && y + limits.apart <= limits.length && y % limits.unit == Steps{}));
    }
    return parts;
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(forms, LongLayout)

BOOST_AUTO_TEST_CASE(what_fills_one_form_takes_one) {
  add_paragraph(23);
  BOOST_TEST(cut().size() == 1U);
}

BOOST_AUTO_TEST_CASE(the_cut_falls_between_paragraphs) {
  add_paragraph(15);
  add_paragraph(15);
  const std::vector<FormPart> parts = cut();
  BOOST_TEST_REQUIRE(parts.size() == 2U);
  BOOST_TEST((parts[1].first == layout.rows[15].y));
}

BOOST_AUTO_TEST_CASE(a_paragraph_that_no_form_can_hold_is_cut_between_lines) {
  add_paragraph(50);
  BOOST_TEST(cut().size() == 3U);
}

BOOST_AUTO_TEST_CASE(a_ruled_table_is_cut_below_a_level_rule) {
  for (int row = 0; row < 30; ++row) add_paragraph(1);
  content.rules = {{.upright = true, .line = {500, 0, 500, 400}}, {.line = {0, 200, 500, 200}}};
  layout.rules = {{.top_row = 0, .bottom_row = 29}, {.top_row = 15, .bottom_row = 15}};
  layout.rows[15].levels = {1};
  BOOST_TEST((cut().at(1).first == layout.rows[16].y));
}

BOOST_AUTO_TEST_CASE(a_picture_goes_whole_onto_the_next_form) {
  for (int row = 0; row < 30; ++row) add_paragraph(1);
  add_picture(200, 320);
  const std::vector<FormPart> parts = cut();
  BOOST_TEST_REQUIRE(parts.size() == 2U);
  BOOST_TEST(parts[1].has(height_of_picture(0, content, layout)));
  BOOST_TEST((parts[1].origin <= steps(200) && steps(320) <= parts[1].origin + limits.length));
}

BOOST_AUTO_TEST_CASE(there_is_no_cut_if_a_picture_would_be_parted) {
  add_paragraph(40);
  add_picture(100, 380);
  BOOST_TEST(cut_into_forms(content, limits, layout).empty());
}

BOOST_AUTO_TEST_SUITE_END()

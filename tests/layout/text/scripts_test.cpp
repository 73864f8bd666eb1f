#include "tests/layout/text/fixture.h"
#include "tests/support/reading.h"

using namespace support;

BOOST_AUTO_TEST_SUITE(superscripts_in_text)

BOOST_AUTO_TEST_CASE(an_index_or_a_fraction_never_joins_the_figure_before_it) {
  for (const centronics::Model& model : centronics::all_models()) {
    for (const char* options : {"", "AutoLineFeed=True"}) {
      const std::string id(model.id);
      const TextJob job("10² A\n20⁻³ B\n30₂ C\n40½ D\n", options, id);
      BOOST_TEST_CONTEXT(id << ' ' << options << ": " << reading_of(job.paper)) {
        for (const std::string figure : {"10", "20", "30", "40"}) {
          const std::vector<Word> words = words_on(job.paper);
          const auto word =
              std::ranges::find_if(words, [&](const Word& one) { return one.text.starts_with(figure); });
          BOOST_TEST_REQUIRE((word != words.end()));
          // A digit would multiply it by ten, and a minus would make a difference of a power.
          BOOST_TEST(word->text.find_first_of("0123456789-", 2) != 2U, word->text);
          const bool spelt = word->text.size() > 2 || (word + 1)->text.size() > 1;
          const bool drawn = dots_in(job.paper, word->right - 0.02, word->top - 0.02, word->right + 0.2,
                                     word->top + type_height) > 0;
          BOOST_TEST((spelt || drawn), "what follows " << figure << " is lost");
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_printer_of_text_alone_spells_a_power_with_a_caret_and_warns) {
  const TextJob job("10² M³\n", "", "703");
  BOOST_TEST(reading_of(job.paper) == "10^2 M^3");
  BOOST_TEST(contains(job.outcome.err, "WARNING"));
}

BOOST_AUTO_TEST_SUITE_END()

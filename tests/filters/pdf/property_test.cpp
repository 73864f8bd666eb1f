#include <fmt/format.h>

#include <array>
#include <random>

#include "filters/options/table.h"
#include "filters/options/values.h"
#include "tests/cli/fixture.h"
#include "tests/filters/pdf/random_page.h"
#include "tests/filters/pdf/rule_reading.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

constexpr std::array models{"351", "351-3", "352", "353", "350", "703"};

struct Trial {
  centronics::emulator::Setup setup;
  std::string options;
  RandomPage drawn;
};

bool offers(const std::string& model, const char* keyword, const char* choice) {
  const auto options = options_for(*centronics::find_model(model));
  const auto* option = find_option(options, keyword);
  return option != nullptr && option->find_choice(choice) != nullptr;
}

Trial make_trial(unsigned seed) {
  constexpr std::array<std::pair<double, double>, 4> forms{{{4, 5}, {8.5, 5.5}, {8.5, 11}, {12, 8.5}}};
  constexpr std::array qualities{"Draft", "Normal", "High"};
  std::mt19937 random(seed);
  const auto [width, length] = forms.at(random() % forms.size());
  Trial trial{{.model = models.at(seed % models.size())},
              fmt::format("PageSize=Custom.{}x{}in", width, length),
              make_random_page(seed, 72 * width, 72 * length)};
  const std::string& model = trial.setup.model;
  if (const char* quality = qualities.at(random() % 3); offers(model, "cupsPrintQuality", quality))
    trial.options += fmt::format(" cupsPrintQuality={}", quality);
  if (offers(model, "AutoLineFeed", "True")) {
    trial.setup.auto_line_feed = random() % 3 == 0;
    trial.options += *trial.setup.auto_line_feed ? " AutoLineFeed=True" : " AutoLineFeed=False";
  }
  trial.setup.cut_sheets = offers(model, "InputSlot", "Manual") && random() % 4 == 0;
  if (trial.setup.cut_sheets) trial.options += " InputSlot=Manual";
  return trial;
}

/// In points: a square of this side holds a dot wherever the paper is black, in any quality.
constexpr double square = 3;

/// Takes a black box off the dots, wherever it is, and says whether it was there.
bool take_box(const RandomPage::Item& box, DotSet& squares) {
  // Cut sheets have margins, for which a page may shrink.
  const auto across = static_cast<long>(0.8 * box.width / square);
  const auto down = static_cast<long>(0.8 * box.height / square);
  const auto cells_from = [&](const std::pair<long, long>& corner) {
    DotSet cells;
    for (long at = 0; at < across * down; ++at) {
      const std::pair cell(corner.first + at % across, corner.second + at / across);
      if (!squares.contains(cell)) return DotSet{};
      cells.insert(cell);
    }
    return cells;
  };
  const auto corner = std::ranges::find_if(squares, [&](const auto& cell) {
    return std::abs(static_cast<double>(cell.first) * square - box.left) < 54 &&
           std::abs(static_cast<double>(cell.second) * square - box.top) < 144 && !cells_from(cell).empty();
  });
  if (corner == squares.end()) return false;
  for (const auto& cell : cells_from(*corner)) squares.erase(cell);
  return true;
}

void check_pictures(const Paper& paper, std::vector<RandomPage::Item> pictures) {
  DotSet squares = dots_on(paper, {72 / square, 72 / square});
  std::ranges::sort(pictures, std::greater{}, [](const auto& box) { return box.width * box.height; });
  for (const auto& picture : pictures)
    BOOST_TEST(take_box(picture, squares), "the picture " << picture.top << " points down is not whole");
}

void check_words(const Paper& paper, const RandomPage& drawn, bool has_dots) {
  std::multiset<std::string> typed;
  for (const Word& word : words_on(without_rules(paper))) typed.insert(centronics::lower_case(word.text));
  std::string lost;
  std::size_t letters_in_dots = 0;
  for (const auto& word : drawn.words) {
    if (!typed.extract(word.text).empty()) continue;
    // Without dots, a mark stands for a word that is too small to be proved.
    if (!has_dots && word.height < 6 && !typed.extract("[?]").empty()) continue;
    letters_in_dots += word.text.size();
    // It may have made way for type above or beside it.
    if (dots_in(paper, word.left / 72 - 0.5, word.top / 72 - 1, (word.left + word.width) / 72 + 0.5,
                word.top / 72 + 1) == 0)
      lost += ' ' + word.text;
  }
  BOOST_TEST(lost.empty(), "neither in type nor in dots:" << lost.substr(0, 80));
  BOOST_TEST(typed.empty(), "typed, but no word of the page: " << (typed.empty() ? "" : *typed.begin()));
  if (has_dots) BOOST_TEST(paper.dots.size() >= 2 * letters_in_dots);
}

void check_nothing_shares_paper(Paper paper, const std::string& model) {
  std::erase_if(paper.glyphs, is_blank);
  for (auto& glyph : paper.glyphs) glyph.underlined = false;
  // The 350 has eight pins.
  check_nothing_is_struck_over(paper, model == "350" ? 8.0 / 72 : type_height);
  std::string smudged;
  for (const Word& word : words_on(without_rules(paper))) {
    if (dots_in(paper, word.left + 0.03, word.top + 0.02, word.right - 0.04, word.top + 0.07) > 0)
      smudged += ' ' + word.text;
  }
  BOOST_TEST(smudged.empty(), "dots lie over" << smudged.substr(0, 80));
}

void check(const Trial& trial) {
  const Outcome outcome = convert(make_pdf({trial.drawn.page}), trial.options, trial.setup.model);
  BOOST_TEST(outcome.exit_code == 0, outcome.err);
  if (outcome.exit_code != 0) return;
  const Paper paper = print_cleanly(trial.setup, outcome.out);
  const bool has_dots = trial.setup.model != "703";
  const double forms = paper.fed * 72 / trial.drawn.page.height;
  // With no dots to fall back on, text is carried over.
  const double whole_forms = has_dots ? 1 : std::max(1.0, std::round(forms));
  // A cut sheet goes a little further, to leave the printer.
  BOOST_TEST(std::abs(forms - whole_forms) < (trial.setup.cut_sheets ? 0.1 : 0.001), forms << " forms");
  check_words(paper, trial.drawn, has_dots);
  check_nothing_shares_paper(paper, trial.setup.model);
  if (has_dots) check_pictures(paper, trial.drawn.pictures);
}

}  // namespace

/// For other seeds, give the first and the last after `--`.
BOOST_AUTO_TEST_CASE(a_random_page_prints_whole_and_clear_on_its_form) {
  const auto& suite = boost::unit_test::framework::master_test_suite();
  const unsigned first = suite.argc == 3 ? std::stoul(suite.argv[1]) : 1;
  const unsigned last = suite.argc == 3 ? std::stoul(suite.argv[2]) : models.size();
  for (unsigned seed = first; seed <= last; ++seed) {
    const Trial trial = make_trial(seed);
    BOOST_TEST_CONTEXT("seed " << seed << ", " << trial.setup.model << ' ' << trial.options) { check(trial); }
  }
}

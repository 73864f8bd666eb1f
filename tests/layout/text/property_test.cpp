#include <random>

#include "tests/layout/text/fixture.h"

using namespace support;

namespace {

struct Letter {
  std::string utf8;
  char32_t character;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(text_properties)

BOOST_AUTO_TEST_CASE(each_character_lands_in_its_cell) {
  std::mt19937 random(3);
  const auto below = [&](std::size_t limit) { return static_cast<int>(random() % limit); };
  for (int round = 0; round < 150; ++round) {
    const centronics::Model& model = centronics::all_models()[below(centronics::all_models().size())];
    const bool ansi = model.language == centronics::Language::ansi;
    const bool is_703 = model.id == "703", sprinter = model.id == "sprinter40";
    const double cpi =
        is_703 ? 5.0 * (1 + below(2)) : 1 / model.type.pitches[below(model.type.pitches.size())].inches();
    const double lpi = is_703 ? 6 : model.type.spacings[below(model.type.spacings.size())].lines_per_inch;
    const bool auto_line_feed = !sprinter && below(3) == 0;
    const int left = below(6), top = below(7), tab = 1 + below(9), width = 3 + below(13), rows = 1 + below(7);
    const double length = 5;
    const int form_lines = static_cast<int>(std::lround(length * lpi));
    const auto points = [](double inches) { return std::to_string(inches * 72); };
    const std::string options =
        "PageSize=Custom.8x5in CharacterROM=Full InputSlot=Tractor cpi=" + std::to_string(cpi) +
        " lpi=" + std::to_string(lpi) + " TabWidth=" + std::to_string(tab) +
        " page-left=" + points(left / cpi) + " page-right=" + points(8 - (left + width) / cpi) +
        " page-top=" + points(top / lpi) + " page-bottom=" + points(length - (top + rows) / lpi) +
        (auto_line_feed ? " AutoLineFeed=True" : " AutoLineFeed=False") +
        (below(3) == 0 ? " EndOfJob=Stay" : "") +
        (below(2) == 0   ? " CommandSet=ANSI"
         : below(2) == 0 ? " VerticalFormatUnit=True"
                         : "") +
        (below(4) == 0 ? " PageMode=True" : "");

    std::vector<Letter> letters;
    for (char c = '!'; c <= '~'; ++c) letters.push_back({std::string(1, c), static_cast<char32_t>(c)});
    if (ansi && !auto_line_feed) {
      letters.insert(letters.end(), {{"ä", U'ä'},
                                     {"ß", U'ß'},
                                     {"é", U'é'},
                                     {"£", U'£'},
                                     {"ø", U'ø'},
                                     {"ì", U'ì'},
                                     {"Ñ", U'Ñ'},
                                     {"É", U'É'}});
    }
    std::string text = "A";
    std::map<std::pair<long, long>, char32_t> wanted{{{top, left}, U'A'}};
    int page = 0, row = 0, column = 1;
    const auto settle = [&] {
      if (row == rows) ++page, row = 0;
    };
    for (int count = below(300); count > 0; --count) {
      const int kind = below(24);
      if (kind < 3) {
        text += kind == 0 ? "\r\n" : "\n";
        settle();
        ++row, column = 0;
      } else if (kind == 3) {
        text += '\t';
        column = std::min(width, (column / tab + 1) * tab);
      } else if (kind == 4) {
        // Drawn in dots, where the printer can, and so not among the glyphs.
        if (!ansi || auto_line_feed || column >= width) continue;
        text += "Ж";
        ++column;
      } else if (kind == 5) {
        text += std::array{"\x1b[1m", "\x1b[0m", ansi ? "\x1b[4m" : ""}[below(3)];
      } else {
        const Letter& letter = kind < 9 ? Letter{" ", U' '} : letters[below(letters.size())];
        text += letter.utf8;
        if (column == width) settle(), ++row, column = 0;
        settle();
        if (kind >= 9) wanted[{page * form_lines + top + row, left + column}] = letter.character;
        ++column;
      }
    }
    BOOST_TEST_CONTEXT("round " << round << " on the " << model.id << " with " << options) {
      std::map<std::pair<long, long>, char32_t> printed;
      for (const auto& [place, struck] : TextJob(text, options, std::string(model.id)).cells(cpi, lpi)) {
        BOOST_TEST((struck.size() <= 2 && struck.front() == struck.back()));
        printed[place] = struck.front();
      }
      BOOST_TEST((printed == wanted));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_line_dealt_into_passes_prints_as_the_line) {
  std::mt19937 random(5);
  for (int round = 0; round < 40; ++round) {
    const std::string end = std::array{"\n", "\r\n", "\r\r\n", "\n\r"}[random() % 4];
    std::string whole;
    std::string dealt;
    for (int line = 0; line < 6; ++line) {
      std::array<std::string, 3> passes;
      for (std::size_t column = 0, length = 1 + random() % 120; column < length; ++column) {
        const char letter = static_cast<char>('A' + random() % 26);
        const bool bold = random() % 4 == 0, underlined = random() % 4 == 0;
        whole += std::string("\x1b[0") + (bold ? ";1" : "") + (underlined ? ";4m" : "m") + letter;
        const std::array marks{letter, bold ? letter : ' ', underlined ? '_' : ' '};
        const std::size_t first = random() % passes.size();
        for (std::size_t mark = 0; mark < marks.size(); ++mark) passes[(first + mark) % 3] += marks[mark];
      }
      whole += "\n";
      dealt += passes[0] + "\r" + passes[1] + "\r" + passes[2] + end;
    }
    const std::string model = std::array{"351", "353", "703", "sprinter40"}[random() % 4];
    BOOST_TEST((TextJob(dealt, "", model).outcome.out == TextJob(whole, "", model).outcome.out),
               "round " << round);
  }
}

BOOST_AUTO_TEST_CASE(any_mix_of_characters_and_options_breaks_no_rule) {
  const std::vector<std::string> pieces{"a",  "W",       "_",       " ",      "\t",    "\b",
                                        "\n", "\r",      "\f",      "{",      "#",     "ö",
                                        "é",  "ñ",       "€",       "漢",     "─",     "\xCC\x81",
                                        "…",  "\x1b[1m", "\x1b[4m", "\x1b[m", "\x1b[", "wide words go here "};
  const std::vector<std::string> options{"AutoLineFeed=True",
                                         "AutoLineFeed=False",
                                         "columns=3",
                                         "prettyprint",
                                         "nowrap",
                                         "cpi=Auto",
                                         "cpi=5",
                                         "lpi=8",
                                         "lpi=12",
                                         "lpi=3",
                                         "PageSize=FanFoldUS",
                                         "PageSize=A4",
                                         "EndOfJob=Stay",
                                         "PageSize=Custom.4x3.1in",
                                         "page-top=50",
                                         "LeftMargin=1in",
                                         "DoubtfulCharacters"};
  std::mt19937 random(4);
  for (int round = 0; round < 200; ++round) {
    const centronics::Model& model = centronics::all_models()[random() % centronics::all_models().size()];
    std::string text = "a";
    for (int count = 0; count < 400; ++count) text += pieces[random() % pieces.size()];
    std::string chosen;
    for (int count = 0; count < 4; ++count) chosen += options[random() % options.size()] + " ";
    if (model.type.proportional && random() % 3 == 0) chosen += "Typeface=Proportional";
    BOOST_TEST_CONTEXT("round " << round << " on the " << model.id << " with " << chosen) {
      BOOST_TEST(!TextJob(text, chosen, std::string(model.id)).paper.glyphs.empty());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

#include "filters/pdf/glyph_names.h"

#include <boost/test/unit_test.hpp>

using centronics::character_named;

BOOST_AUTO_TEST_SUITE(glyph_names)

BOOST_AUTO_TEST_CASE(letters_signs_ligatures_and_numbers_name_their_characters) {
  std::u32string characters;
  for (const char* name :
       {"u", "Zcaron", "nine", "asciitilde", "dotlessi", "f_f_l", "uni20AC", "u00E9", "one.osf"})
    characters += character_named(name);
  BOOST_TEST((characters == U"uŽ9~ıﬄ€é1"));
}

BOOST_AUTO_TEST_CASE(a_name_that_says_nothing_or_reads_differently_names_none) {
  for (const char* name : {"", ".notdef", ".alt", "g36", "uni", "uni20A", "uniD800", "uniE000", "uni0007",
                           "u1D400", "qacute", "T_h", "two.sups", "a.sc"})
    BOOST_TEST((character_named(name) == 0), name);
}

BOOST_AUTO_TEST_SUITE_END()

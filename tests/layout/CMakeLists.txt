centronics_test(characters SOURCES bitmap_font_test.cpp decoder_test.cpp glyph_drawer_test.cpp transliterate_test.cpp
  USES centronics_characters)

centronics_test(characters
  SOURCES bitmap_font_test.cpp decoder_test.cpp encoding_guess_test.cpp glyph_drawer_test.cpp padding_test.cpp
    transliterate_test.cpp
  USES centronics_characters)
if(HAVE_UCHARDET)
  target_sources(characters_test PRIVATE charset_detector_test.cpp)
endif()
centronics_test(pdf_contrast SOURCES pdf_contrast_test.cpp USES centronics_pdf_layout)

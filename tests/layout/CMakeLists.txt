centronics_test(characters
  SOURCES characters/bitmap_font_test.cpp characters/decoder_test.cpp characters/encoding_guess_test.cpp
    characters/glyph_drawer_test.cpp characters/padding_test.cpp characters/transliterate_test.cpp
  USES centronics_characters)
suite_needs(charset_detector UCHARDET)
if(can_run)
  target_sources(characters_test PRIVATE characters/charset_detector_test.cpp)
endif()

centronics_test(text
  SOURCES text/box_drawing_test.cpp text/models_test.cpp text/property_test.cpp text/scripts_test.cpp text/text_test.cpp
  USES centronics_filters centronics_emulator test_support)
add_dependencies(text_test texttocentronics ppds)

centronics_test(escapes
  SOURCES escapes/graphics_test.cpp escapes/motion_test.cpp escapes/sequences_test.cpp escapes/type_test.cpp
  USES centronics_filters centronics_emulator test_support fmt::fmt)
target_compile_definitions(escapes_test PRIVATE CUPS_SERVERBIN="${CUPS_SERVERBIN}" CUPS_DATADIR="${CUPS_DATADIR}")
add_dependencies(escapes_test centronics texttocentronics ppds)

centronics_test(pdf_layout
  SOURCES pdf/contrast_test.cpp pdf/sketch.cpp
    pdf/setting/chain_test.cpp pdf/setting/forms_test.cpp pdf/setting/lines_test.cpp
    pdf/structure/blocks_test.cpp pdf/structure/decoration_test.cpp pdf/structure/rules_test.cpp
  USES centronics_pdf_layout)

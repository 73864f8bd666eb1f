centronics_library(characters
  SOURCES binary_sniffer.cpp bitmap_font.cpp box_drawing.cpp charset.cpp composer.cpp decoder.cpp encoding_guesser.cpp
    font_file.cpp glyph_drawer.cpp glyph_fit.cpp line_ends.cpp padding.cpp plausibility.cpp signatures.cpp
    transliterate.cpp utf8.cpp
  USES Iconv::Iconv PkgConfig::UTF8PROC ZLIB::ZLIB)
centronics_optional(characters IF HAVE_FONTS SOURCES system_fonts.cpp USES PkgConfig::FREETYPE PkgConfig::FONTCONFIG
  OTHERWISE system_fonts_absent.cpp)
centronics_optional(characters IF HAVE_UCHARDET SOURCES charset_detector.cpp OTHERWISE charset_detector_absent.cpp)
if(HAVE_UCHARDET)
  # Privately, so that its headers' folder is not searched for every file above.
  target_link_libraries(centronics_characters PRIVATE PkgConfig::UCHARDET)
endif()

centronics_library(layout
  SOURCES highlight.cpp line_builder.cpp national_sets.cpp overprinter.cpp paginator.cpp speller.cpp struck_line.cpp
    tally.cpp text_format.cpp text_layout.cpp text_scanner.cpp typesetter.cpp
  USES centronics_characters centronics_encoder fmt::fmt)

centronics_library(pdf_layout
  SOURCES pdf/across.cpp pdf/artwork.cpp pdf/baselines.cpp pdf/blots.cpp pdf/claims.cpp pdf/contrast.cpp
    pdf/figures.cpp pdf/known_shapes.cpp pdf/obstacles.cpp pdf/plain.cpp pdf/retype.cpp pdf/rows.cpp pdf/shape.cpp
    pdf/spacing.cpp pdf/strays.cpp pdf/style.cpp pdf/text_ink.cpp pdf/witness.cpp pdf/words.cpp
  USES centronics_layout)
# Only the PDF reader needs it.
set_target_properties(centronics_pdf_layout PROPERTIES EXCLUDE_FROM_ALL ON)

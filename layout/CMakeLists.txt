centronics_library(characters
  SOURCES bitmap_font.cpp box_drawing.cpp charset.cpp composer.cpp decoder.cpp font_file.cpp glyph_drawer.cpp
    glyph_fit.cpp survey.cpp system_fonts.cpp transliterate.cpp utf8.cpp
  USES Iconv::Iconv PkgConfig::UTF8PROC PkgConfig::FREETYPE PkgConfig::FONTCONFIG ZLIB::ZLIB)

centronics_library(layout
  SOURCES highlight.cpp line_builder.cpp national_sets.cpp paginator.cpp speller.cpp tally.cpp text_format.cpp
    text_layout.cpp text_scanner.cpp typesetter.cpp
  USES centronics_characters centronics_encoder fmt::fmt)

centronics_library(pdf_layout
  SOURCES pdf/across.cpp pdf/artwork.cpp pdf/plain.cpp pdf/retype.cpp pdf/rows.cpp pdf/shape.cpp pdf/spacing.cpp
    pdf/style.cpp pdf/witness.cpp pdf/words.cpp
  USES centronics_layout)

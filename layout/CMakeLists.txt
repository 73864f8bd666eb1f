centronics_library(characters
  SOURCES characters/binary_sniffer.cpp characters/bitmap_font.cpp characters/box_drawing.cpp characters/charset.cpp
    characters/composer.cpp characters/decoder.cpp characters/encoding_guesser.cpp characters/font_file.cpp
    characters/glyph_drawer.cpp characters/glyph_fit.cpp characters/line_ends.cpp characters/padding.cpp
    characters/plausibility.cpp characters/signatures.cpp characters/transliterate.cpp characters/utf8.cpp
  USES Iconv::Iconv PkgConfig::UTF8PROC ZLIB::ZLIB)
centronics_optional(characters IF HAVE_FONTS SOURCES characters/system_fonts.cpp USES PkgConfig::FREETYPE
  PkgConfig::FONTCONFIG
  OTHERWISE characters/system_fonts_absent.cpp)
centronics_optional(characters IF HAVE_UCHARDET SOURCES characters/charset_detector.cpp OTHERWISE
  characters/charset_detector_absent.cpp)
if(HAVE_UCHARDET)
  # Privately, so that its headers' folder is not searched for every file above.
  target_link_libraries(centronics_characters PRIVATE PkgConfig::UCHARDET)
endif()

centronics_library(layout
  SOURCES characters/loss_counter.cpp characters/national_sets.cpp characters/speller.cpp text/format.cpp
    text/highlight.cpp text/layout.cpp text/line_builder.cpp text/overprinter.cpp text/paginator.cpp text/scanner.cpp
    text/struck_line.cpp text/typesetter.cpp
  USES centronics_characters centronics_encoder fmt::fmt)

centronics_library(escapes
  SOURCES escapes/character_table.cpp escapes/command.cpp escapes/command_reader.cpp escapes/form_setter.cpp
    escapes/head.cpp escapes/interpreter.cpp escapes/layout.cpp escapes/line_setter.cpp escapes/paper.cpp
    escapes/pin_canvas.cpp escapes/recognition.cpp escapes/type_modes.cpp
  USES centronics_layout fmt::fmt)

centronics_library(pdf_layout
  SOURCES pdf/glyphs/baselines.cpp pdf/glyphs/blots.cpp pdf/glyphs/claims.cpp pdf/glyphs/contrast.cpp
    pdf/glyphs/figures.cpp pdf/glyphs/glyph_verifier.cpp pdf/glyphs/known_shapes.cpp pdf/glyphs/shape.cpp
    pdf/glyphs/spacing.cpp pdf/glyphs/strays.cpp pdf/glyphs/text_ink.cpp pdf/reflow.cpp pdf/retype.cpp
    pdf/setting/across.cpp pdf/setting/chain.cpp pdf/setting/collisions.cpp pdf/setting/columns.cpp
    pdf/setting/down.cpp pdf/setting/drawing.cpp pdf/setting/fitting.cpp pdf/setting/forms.cpp pdf/setting/leading.cpp
    pdf/setting/lines.cpp pdf/setting/neighbours.cpp pdf/setting/pitches.cpp pdf/setting/rows.cpp
    pdf/setting/spelling.cpp pdf/setting/typing.cpp pdf/structure/alignment.cpp pdf/structure/blocks.cpp
    pdf/structure/decoration.cpp pdf/structure/fills.cpp pdf/structure/lifting.cpp pdf/structure/patches.cpp
    pdf/structure/phrases.cpp pdf/structure/pictures.cpp pdf/structure/rules.cpp pdf/structure/shade_map.cpp
    pdf/structure/shading.cpp pdf/structure/strokes.cpp pdf/structure/text_lines.cpp pdf/structure/words.cpp
  USES centronics_layout)
# Only the PDF reader needs it.
set_target_properties(centronics_pdf_layout PROPERTIES EXCLUDE_FROM_ALL ON)

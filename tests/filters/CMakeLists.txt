centronics_test(filters
  SOURCES diagnostics/probe_test.cpp diagnostics/test_page_test.cpp options/graphics_test.cpp raster/raster_test.cpp
  USES centronics_filters centronics_emulator test_support)
add_dependencies(filters_test rastertocentronics texttocentronics ppds)

suite_needs(documents GHOSTSCRIPT IMAGES)
if(can_run)
  centronics_test(documents
    SOURCES image/image_test.cpp job/page_fit_test.cpp pdf/amounts_test.cpp pdf/contrast_test.cpp pdf/layout_test.cpp
      pdf/text_test.cpp pdf/visibility_test.cpp
      job/page_set_test.cpp pdf/limits_test.cpp pdf/marks_test.cpp
    USES centronics_filters centronics_emulator test_images test_support fmt::fmt)
  add_dependencies(documents_test centronics pdftocentronics ppds)
  set_tests_properties(documents PROPERTIES COST 90)

  centronics_test(pdf_setting
    SOURCES pdf/evenness_test.cpp pdf/landscape_test.cpp pdf/property_test.cpp pdf/random_page.cpp pdf/rules_test.cpp
      pdf/small_print_test.cpp readings_test.cpp
    USES centronics_filters centronics_emulator test_images test_support fmt::fmt)
  add_dependencies(pdf_setting_test centronics)

  centronics_test(pdf_fonts SOURCES pdf/glyph_names_test.cpp pdf/honest_text_test.cpp pdf/missing_maps_test.cpp
    USES centronics_documents centronics_emulator test_support fmt::fmt)
  target_compile_definitions(pdf_fonts_test PRIVATE CUPS_SERVERBIN="${CUPS_SERVERBIN}")
  add_dependencies(pdf_fonts_test centronics)
endif()

suite_needs(barcodes GHOSTSCRIPT IMAGES BARCODES)
if(can_run)
  centronics_test(barcodes SOURCES barcode/barcode_test.cpp USES centronics_filters centronics_emulator test_support fmt::fmt)
  add_dependencies(barcodes_test centronics)
endif()

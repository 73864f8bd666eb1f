# The backend needs only these.
centronics_library(options
  SOURCES options/findings.cpp options/forms.cpp options/graphics.cpp options/ipp_names.cpp options/job_options.cpp
    options/pages.cpp options/paper.cpp options/ppd_text.cpp options/printer.cpp options/queue_ppd.cpp
    options/reader.cpp options/table.cpp options/text.cpp options/values.cpp options/warnings.cpp
  USES centronics_dither centronics_layout centronics_system Cups::Cups fmt::fmt)
set_source_files_properties(options/ppd_text.cpp PROPERTIES COMPILE_DEFINITIONS CENTRONICS_VERSION="${PROJECT_VERSION}")

centronics_library(barcodes
  SOURCES barcode/candidates.cpp barcode/drawing.cpp barcode/lattice.cpp barcode/modules.cpp barcode/plan.cpp
    barcode/room.cpp barcode/search.cpp
  USES centronics_options)
centronics_optional(barcodes IF HAVE_BARCODES SOURCES barcode/symbols.cpp OTHERWISE barcode/symbols_absent.cpp)
if(HAVE_BARCODES)
  # Privately, so that its headers' folder is not searched for every file above.
  target_link_libraries(centronics_barcodes PRIVATE PkgConfig::ZXING)
endif()

centronics_library(filters
  SOURCES cups_filter.cpp diagnostics/command_file.cpp diagnostics/probe.cpp diagnostics/probe_350.cpp
    diagnostics/probe_ansi.cpp diagnostics/probe_answers.cpp diagnostics/probe_sprinter.cpp
    diagnostics/probe_paper.cpp diagnostics/test_chart.cpp diagnostics/test_page.cpp job/arrangement.cpp
    job/coded_document.cpp job/document_kind.cpp job/job.cpp job/page_order.cpp job/page_spool.cpp job/pgm_stream.cpp
    job/placing.cpp job/text_document.cpp raster/document.cpp raster/pixels.cpp raw_job.cpp
  USES centronics_barcodes centronics_escapes centronics_options ZLIB::ZLIB)
set_source_files_properties(cups_filter.cpp PROPERTIES COMPILE_DEFINITIONS CUPS_SERVERBIN="${CUPS_SERVERBIN}")

centronics_library(images USES centronics_filters)
centronics_optional(images IF HAVE_IMAGES
  SOURCES image/decoder.cpp image/document.cpp image/jpeg.cpp image/layout.cpp image/netpbm.cpp image/pixels.cpp
    image/png.cpp image/tiff.cpp
  USES PkgConfig::EXIF PkgConfig::JPEG PkgConfig::PNG PkgConfig::TIFF
  OTHERWISE image/absent.cpp)
if(HAVE_IMAGES)
  centronics_optional(images IF HAVE_CUPSFILTERS SOURCES image/cupsfilters.cpp USES PkgConfig::CUPSFILTERS
    OTHERWISE image/cupsfilters_absent.cpp)
endif()

# Ghostscript is under the AGPL, so what links it is kept apart from the filters that do not need it.
centronics_library(documents SOURCES convert.cpp USES centronics_images)
centronics_optional(documents IF HAVE_GHOSTSCRIPT
  SOURCES pdf/annotations.cpp pdf/barcodes.cpp pdf/document.cpp pdf/fields.cpp pdf/font_units.cpp pdf/ghostscript.cpp
    pdf/layers.cpp pdf/postscript.cpp pdf/preparation.cpp pdf/renderer.cpp pdf/saving.cpp pdf/sheet_typer.cpp
    pdf/sheets.cpp pdf/specimen.cpp pdf/text_box.cpp pdf/txtwrite.cpp pdf/unicode_maps.cpp pdf/upright.cpp
  USES centronics_pdf_layout pugixml::pugixml PkgConfig::QPDF "${GHOSTSCRIPT_LIBRARY}"
  OTHERWISE pdf/absent.cpp)
if(HAVE_GHOSTSCRIPT)
  target_include_directories(centronics_documents SYSTEM PRIVATE "${GHOSTSCRIPT_HEADERS}")
  centronics_optional(documents IF HAVE_FONTS
    SOURCES pdf/font_codes.cpp pdf/font_program.cpp pdf/glyph_names.cpp pdf/missing_maps.cpp USES PkgConfig::FREETYPE
    OTHERWISE pdf/missing_maps_absent.cpp)
endif()
target_compile_definitions(centronics_documents PRIVATE POINTERHOLDER_TRANSITION=4)

foreach(filter commandtocentronics rastertocentronics texttocentronics)
  centronics_program(${filter} SOURCES ${filter}.cpp USES centronics_filters)
  # Each filter then loads only the libraries that it calls.
  target_link_options(${filter} PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed,--gc-sections>)
  install(TARGETS ${filter} DESTINATION "${CUPS_SERVERBIN}/filter" ${driver_part})
endforeach()

# A route is installed only with the filter that it names.
install(FILES ../ppd/centronics.types DESTINATION "${CUPS_DATADIR}/mime" ${driver_part})
if(HAVE_GHOSTSCRIPT)
  centronics_program(pdftocentronics SOURCES pdftocentronics.cpp USES centronics_documents)
  install(TARGETS pdftocentronics DESTINATION "${CUPS_SERVERBIN}/filter" ${driver_part})
  configure_file(universaltocentronics "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/universaltocentronics" COPYONLY)
  install(PROGRAMS universaltocentronics DESTINATION "${CUPS_SERVERBIN}/filter" ${driver_part})
  install(FILES ../ppd/centronics.convs DESTINATION "${CUPS_DATADIR}/mime" ${driver_part})
endif()
if(HAVE_IMAGES)
  centronics_program(imagetocentronics SOURCES imagetocentronics.cpp USES centronics_images)
  install(TARGETS imagetocentronics DESTINATION "${CUPS_SERVERBIN}/filter" ${driver_part})
  install(FILES ../ppd/centronics-images.convs DESTINATION "${CUPS_DATADIR}/mime" ${driver_part})
endif()

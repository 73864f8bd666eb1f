centronics_library(filters
  SOURCES arrangement.cpp cancel.cpp command_file.cpp cups_filter.cpp document_kind.cpp file.cpp forms.cpp
    graphics_options.cpp job.cpp job_options.cpp option_reader.cpp option_table.cpp option_values.cpp
    option_warnings.cpp page_options.cpp page_order.cpp page_spool.cpp paper_options.cpp placing.cpp ppd_text.cpp
    printer_options.cpp queue_ppd.cpp raster_document.cpp raster_pixels.cpp text_document.cpp type_options.cpp
    probe.cpp probe_ansi.cpp probe_paper.cpp test_chart.cpp test_page.cpp
  USES centronics_dither centronics_layout Cups::Cups fmt::fmt ZLIB::ZLIB)
set_source_files_properties(cups_filter.cpp PROPERTIES COMPILE_DEFINITIONS CUPS_SERVERBIN="${CUPS_SERVERBIN}")
set_source_files_properties(ppd_text.cpp PROPERTIES COMPILE_DEFINITIONS CENTRONICS_VERSION="${PROJECT_VERSION}")

find_package(Threads REQUIRED)
centronics_library(child SOURCES child.cpp pgm_stream.cpp watchdog.cpp USES centronics_filters Threads::Threads)

centronics_library(images USES centronics_child)
centronics_optional(images IF HAVE_IMAGES
  SOURCES image_cupsfilters.cpp image_decoder.cpp image_document.cpp image_jpeg.cpp image_layout.cpp
    image_netpbm.cpp image_pixels.cpp image_png.cpp image_tiff.cpp
  USES PkgConfig::CUPSFILTERS PkgConfig::EXIF PkgConfig::JPEG PkgConfig::PNG PkgConfig::TIFF
  OTHERWISE image_absent.cpp)

# Ghostscript is under the AGPL, so what links it is kept apart from the filters that do not need it.
centronics_library(documents SOURCES convert.cpp USES centronics_images)
centronics_optional(documents IF HAVE_GHOSTSCRIPT
  SOURCES ghostscript.cpp pdf_annotations.cpp pdf_document.cpp pdf_fields.cpp pdf_layers.cpp pdf_preparation.cpp
    pdf_renderer.cpp pdf_sheets.cpp pdf_text_box.cpp postscript.cpp
    specimen.cpp txtwrite.cpp unicode_maps.cpp
  USES centronics_pdf_layout pugixml::pugixml PkgConfig::QPDF "${GHOSTSCRIPT_LIBRARY}"
  OTHERWISE pdf_absent.cpp)
target_compile_definitions(centronics_documents PRIVATE POINTERHOLDER_TRANSITION=4)

foreach(filter commandtocentronics rastertocentronics texttocentronics)
  centronics_program(${filter} SOURCES ${filter}.cpp USES centronics_filters)
  # Each filter then loads only the libraries that it calls.
  target_link_options(${filter} PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed,--gc-sections>)
  install(TARGETS ${filter} DESTINATION "${CUPS_SERVERBIN}/filter")
endforeach()

# A route is installed only with the filter that it names.
install(FILES ../ppd/centronics.types DESTINATION "${CUPS_DATADIR}/mime")
if(HAVE_GHOSTSCRIPT)
  centronics_program(pdftocentronics SOURCES pdftocentronics.cpp USES centronics_documents)
  install(TARGETS pdftocentronics DESTINATION "${CUPS_SERVERBIN}/filter")
  install(FILES ../ppd/centronics.convs DESTINATION "${CUPS_DATADIR}/mime")
endif()
if(HAVE_IMAGES)
  centronics_program(imagetocentronics SOURCES imagetocentronics.cpp USES centronics_images)
  install(TARGETS imagetocentronics DESTINATION "${CUPS_SERVERBIN}/filter")
  install(FILES ../ppd/centronics-images.convs DESTINATION "${CUPS_DATADIR}/mime")
endif()

centronics_test(cups
  SOURCES commands_test.cpp copies_test.cpp documents_test.cpp failures_test.cpp fixture.cpp forms_test.cpp
    image_test.cpp options_test.cpp pdf_test.cpp pictures_test.cpp ppds_test.cpp raw_test.cpp serial_test.cpp
    setup_test.cpp socket_test.cpp text_test.cpp universal_test.cpp
  USES centronics_filters centronics_emulator centronics_pseudo_terminal test_images test_support fmt::fmt)
add_dependencies(cups_test centronics centronics_backend imagetocentronics pdftocentronics rastertocentronics
  texttocentronics ppds)
add_dependencies(cups_test commandtocentronics)
# The longest starts first.
set_tests_properties(cups PROPERTIES COST 100)
target_compile_definitions(cups_test PRIVATE CUPS_DATADIR="${CUPS_DATADIR}")

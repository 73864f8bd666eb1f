centronics_test(cli
  SOURCES file_commands_test.cpp image_test.cpp owner_commands_test.cpp
    pdf_amounts_test.cpp pdf_contrast_test.cpp
    pdf_layout_test.cpp pdf_text_test.cpp port_commands_test.cpp
    faults_test.cpp page_fit_test.cpp pdf_visibility_test.cpp
  USES centronics_child centronics_emulator centronics_pseudo_terminal test_images test_support fmt::fmt)
add_dependencies(cli_test centronics pdftocentronics ppds)

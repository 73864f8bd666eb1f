centronics_test(emulator
  SOURCES form_test.cpp graphics_test.cpp model_350_test.cpp model_350_type_test.cpp model_353_test.cpp
    model_703_test.cpp open_points_test.cpp picture_test.cpp serial_printer_test.cpp sprinter_test.cpp
    stream_test.cpp text_test.cpp
  USES centronics_emulator)

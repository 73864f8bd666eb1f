add_library(app_server STATIC server.cpp visitor.cpp)
target_link_libraries(app_server PUBLIC test_main test_support Cups::Cups fmt::fmt centronics_encoder
  centronics_emulator)
add_dependencies(app_server centronics-printer-app)

centronics_test(app SOURCES options_test.cpp documents_test.cpp login_test.cpp queue_test.cpp server_test.cpp
  setup_test.cpp USES app_server centronics_filters test_images)
target_compile_definitions(app_test PRIVATE LPADMIN="${LPADMIN}")
add_dependencies(app_test pdftocentronics texttocentronics ppds)

# scripts/test-web builds and runs this.
add_executable(web_test EXCLUDE_FROM_ALL sharing_test.cpp web_test.cpp)
target_link_libraries(web_test PRIVATE app_server)

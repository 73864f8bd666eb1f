find_package(Cups REQUIRED)
# Debian keeps it off an ordinary user's PATH.
find_program(LPADMIN lpadmin PATHS /usr/sbin REQUIRED)

add_library(test_support STATIC background.cpp pdf.cpp pdf_parts.cpp run.cpp scheduler.cpp temp_folder.cpp)
centronics_link(test_support PRIVATE Cups::Cups fmt::fmt)
target_compile_definitions(test_support PRIVATE
  LPADMIN="${LPADMIN}" PRIVATE_CUPS="${PROJECT_SOURCE_DIR}/scripts/private-cups")
centronics_strict(test_support)

if(HAVE_IMAGES)
  add_library(test_images STATIC images.cpp)
  target_link_libraries(test_images PRIVATE test_support PkgConfig::JPEG PkgConfig::PNG PUBLIC PkgConfig::TIFF)
  centronics_strict(test_images)
endif()

add_library(apple_dev_fd MODULE apple_dev_fd.cpp)
target_compile_options(apple_dev_fd PRIVATE -fno-sanitize=all -fno-builtin
  $<$<CXX_COMPILER_ID:Clang>:-fno-sanitize-coverage=inline-8bit-counters,pc-table>)
add_dependencies(test_support apple_dev_fd)

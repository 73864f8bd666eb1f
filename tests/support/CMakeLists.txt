add_library(test_support STATIC pdf.cpp run.cpp temp_folder.cpp)
target_link_libraries(test_support PRIVATE fmt::fmt)
centronics_strict(test_support)

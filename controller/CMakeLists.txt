centronics_library(controller SOURCES bridge_705.cpp check.cpp controller.cpp fault.cpp frame_reader.cpp)
# The same sources go into a format controller's firmware.
target_compile_options(centronics_controller PRIVATE -ffreestanding -fno-exceptions)
set_target_properties(centronics_controller PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)

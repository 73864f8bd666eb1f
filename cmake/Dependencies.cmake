# Finds the distribution's libraries, and the folders in which its CUPS looks for drivers.

find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET cairo)

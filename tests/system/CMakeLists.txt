centronics_test(system SOURCES child_test.cpp USES centronics_system test_support)
centronics_test(no_rlimit SOURCES no_rlimit_test.cpp USES centronics_system test_support)

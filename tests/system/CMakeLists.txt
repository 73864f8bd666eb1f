centronics_test(system SOURCES child_test.cpp USES centronics_system test_support)

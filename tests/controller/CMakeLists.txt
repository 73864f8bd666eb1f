centronics_test(controller SOURCES check_test.cpp controller_test.cpp USES centronics_encoder)

centronics_test(parallel SOURCES lp_link_test.cpp usblp_link_test.cpp ppdev_link_test.cpp
  USES centronics_parallel centronics_links)

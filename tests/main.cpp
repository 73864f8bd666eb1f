#define BOOST_TEST_MODULE centronics
#include <boost/test/unit_test.hpp>

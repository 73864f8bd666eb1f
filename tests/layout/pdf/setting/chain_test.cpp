#include "layout/pdf/setting/chain.h"

#include <boost/test/unit_test.hpp>
#include <random>

using namespace centronics::pdf;

namespace {

struct Chain {
  std::vector<Stop> stops;
  std::vector<Link> links;

  [[nodiscard]] bool allows(const std::vector<int>& places) const {
    for (std::size_t at = 0; at < stops.size(); ++at) {
      if (places[at] < stops[at].least || places[at] > stops[at].most || places[at] % stops[at].unit != 0)
        return false;
    }
    return std::ranges::all_of(links, [&](const Link& link) {
      return stops[link.from].rank >= stops[link.to].rank || places[link.to] - places[link.from] >= link.gap;
    });
  }

  /// By trying every place for every stop.
  bool has_room(std::vector<int>& places) const {
    if (places.size() == stops.size()) return allows(places);
    const Stop& stop = stops[places.size()];
    for (places.push_back(stop.least); places.back() <= stop.most; ++places.back()) {
      if (places.back() % stop.unit == 0 && has_room(places)) return true;
    }
    places.pop_back();
    return false;
  }
};

Chain random_chain(unsigned seed) {
  std::mt19937 random(seed);
  const auto between = [&](int least, int most) {
    return least + static_cast<int>(random() % (most - least + 1));
  };
  Chain chain;
  for (int count = 0; count < 4; ++count)
    chain.stops.push_back(
        {1.0 * between(0, 9), between(-8, 8), between(1, 3), between(-6, 0), between(0, 6)});
  for (int count = between(0, 8); count > 0; --count)
    chain.links.push_back({random() % 4, random() % 4, between(-2, 7), between(0, 3) == 0});
  return chain;
}

std::vector<Stop> three_stops() { return {{0, 10}, {1, 20}, {2, 50}}; }

}  // namespace

BOOST_AUTO_TEST_SUITE(chain)

BOOST_AUTO_TEST_CASE(a_stop_pushes_the_next_along_only_as_far_as_it_must) {
  BOOST_TEST(place_stops(three_stops(), {{0, 1, 25}, {1, 2, 5}}).places == (std::vector{10, 35, 50}));
}

BOOST_AUTO_TEST_CASE(earlier_stops_give_way_to_a_bound) {
  std::vector<Stop> stops = three_stops();
  stops[2].most = 50;
  BOOST_TEST(place_stops(stops, {{0, 1, 25}, {1, 2, 20}}).places == (std::vector{5, 30, 50}));
}

BOOST_AUTO_TEST_CASE(an_exact_link_draws_a_stop_back) {
  BOOST_TEST(place_stops(three_stops(), {{1, 2, 10, true}}).places == (std::vector{10, 20, 30}));
}

BOOST_AUTO_TEST_CASE(without_room_it_says_how_much_is_lacking_and_where) {
  std::vector<Stop> stops = three_stops();
  stops[0].least = 0;
  stops[2].most = 50;
  const Placing placing = place_stops(stops, {{0, 1, 30}, {0, 2, 10}, {1, 2, 27}});
  BOOST_TEST(placing.places.empty());
  BOOST_TEST(placing.excess == 7);
  BOOST_TEST(std::ranges::is_permutation(placing.tight_links, std::vector<std::size_t>{0, 2}));
}

BOOST_AUTO_TEST_CASE(a_random_chain_is_placed_whenever_it_can_be_and_stays_put_if_it_may) {
  int placed = 0;
  for (unsigned seed = 1; seed <= 300; ++seed) {
    Chain chain = random_chain(seed);
    const Placing placing = place_stops(chain.stops, chain.links);
    std::vector<int> found;
    BOOST_TEST_REQUIRE(chain.has_room(found) == (placing.excess == 0), "seed " << seed);
    if (placing.excess > 0) continue;
    ++placed;
    BOOST_TEST(chain.allows(placing.places), "seed " << seed);
    for (std::size_t at = 0; at < found.size(); ++at) chain.stops[at].wanted = found[at];
    for (Link& link : chain.links) link.exact = false;
    BOOST_TEST(place_stops(chain.stops, chain.links).places == found, "seed " << seed);
  }
  BOOST_TEST((placed > 50 && placed < 280), placed << " chains had room");
}

BOOST_AUTO_TEST_SUITE_END()

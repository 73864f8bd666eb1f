#include <random>

#include "tests/layout/characters/decoder_fixture.h"

using namespace support;
using namespace std::string_literals;

namespace {

std::string padded(std::string bytes, std::size_t size, char padding = '\0') {
  bytes.resize(size, padding);
  return bytes;
}

template <typename Number>
std::string table_of(Number first, Number step) {
  std::string bytes;
  for (int count = 0; count < 30; ++count, first += step)
    bytes.append(reinterpret_cast<const char*>(&first), sizeof first);
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(padding)

BOOST_AUTO_TEST_CASE(a_last_block_may_be_filled_out_to_any_size_in_any_encoding) {
  std::mt19937 random(7);
  const std::string text = "Stock list\r\nИтого за Январь 12\r\nEnd";
  for (int round = 0; round < 200; ++round) {
    const auto [encoding, mark] =
        std::array{std::pair{"UTF-8", ""},          std::pair{"WINDOWS-1251", ""},
                   std::pair{"UTF-16LE", ""},       std::pair{"UTF-16BE", ""},
                   std::pair{"UTF-16LE", "\uFEFF"}, std::pair{"UTF-32BE", "\uFEFF"}}[random() % 6];
    const std::string bytes = saved_as(encoding, mark + text + (random() % 2 == 0 ? "\x1A" : ""));
    const std::size_t size = bytes.size() + random() % (round % 10 == 0 ? 40000 : 600);
    BOOST_TEST((text_of(padded(bytes, size, random() % 2 == 0 ? '\0' : '\x1A')) == text_of(text)),
               encoding << " in round " << round);
  }
}

BOOST_AUTO_TEST_CASE(a_closing_nul_does_not_make_a_code_page_utf16) {
  BOOST_CHECK(text_of(saved_as("WINDOWS-1251", "Итого за Январь!\n") + '\0') == U"Итого за Январь!\n");
}

BOOST_AUTO_TEST_CASE(each_line_or_block_may_be_padded) {
  BOOST_CHECK(text_of(padded("one\n", 512) + padded("two\n", 512)) == U"one\ntwo\n");
  const std::string records = padded("one", 80) + "\r\n" + padded("two", 80) + "\r\n";
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"})
    BOOST_TEST((text_of(saved_as(encoding, "Stock list\r\n" + records)) == U"Stock list\r\none\r\ntwo\r\n"),
               encoding);
}

BOOST_AUTO_TEST_CASE(padded_fields_keep_their_columns) {
  BOOST_CHECK(text_of("12\0\0\0"
                      "34\n5678\0"
                      "90\n"s) == U"12   34\n5678 90\n");
}

BOOST_AUTO_TEST_CASE(fixed_records_without_line_ends_get_a_line_each) {
  BOOST_CHECK(text_of(padded("Ribbons 12", 80) + padded("Paper 3", 80)) == U"Ribbons 12\nPaper 3");
}

BOOST_AUTO_TEST_CASE(binary_data_among_nuls_is_still_refused) {
  for (const std::string& bytes :
       {table_of<std::int32_t>(0, 1), table_of<std::int64_t>(65, 1), table_of<double>(1, 1),
        padded("\x01\x02header\x05", 4096), padded("name", 64) + "\xFF\xFF\xFF\xFF" + padded("more", 64),
        std::string(5000, 'a') + table_of<std::int64_t>(0, 1) + std::string(2000, '\0')}) {
    BOOST_TEST(refused_as("binary", bytes));
  }
}

BOOST_AUTO_TEST_SUITE_END()

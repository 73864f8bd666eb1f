#include <random>

#include "tests/layout/characters/decoder_fixture.h"

using namespace support;
using namespace std::string_literals;

BOOST_AUTO_TEST_CASE(the_same_text_is_read_from_every_usual_encoding) {
  for (const std::string& bytes :
       {"né€"s, "\xEF\xBB\xBFné€"s, "ne\xCC\x81€"s, "n\xE9\x80"s, "\xFF\xFEn\0\xE9\0\xAC\x20"s,
        "\xFE\xFF\0n\0\xE9\x20\xAC"s, "\xFF\xFE\0\0n\0\0\0\xE9\0\0\0\xAC\x20\0\0"s, "n\xEF\xBB\xBFé€"s}) {
    BOOST_CHECK(text_of(bytes) == U"né€");
  }
}

BOOST_AUTO_TEST_CASE(utf16_needs_no_mark) {
  BOOST_CHECK(text_of("h\0i\0"s) == U"hi");
  BOOST_CHECK(text_of("\0h\0i"s) == U"hi");
  BOOST_CHECK(text_of("\x34\4\x30\4\n\0"s) == U"да\n");
}

BOOST_AUTO_TEST_CASE(a_named_encoding_is_used_unless_a_mark_outranks_it) {
  BOOST_CHECK(text_of("\xC9\x82", "cp437") == U"╔é");
  BOOST_CHECK(text_of("\xE9", "latin-1") == U"é");
  BOOST_CHECK(text_of("\x93\xFA\x93", "shift_jis") == U"日\uFFFD");
  BOOST_CHECK(text_of("\xEF\xBB\xBFé", "cp437") == U"é");
  BOOST_CHECK(refused_as("\"no?such\" is unknown", "a", "no\nsuch"));
}

BOOST_AUTO_TEST_CASE(a_stray_byte_does_not_unseat_utf8) {
  BOOST_CHECK(text_of("é\xFFé\xE2\x82") == U"é\uFFFDé\uFFFD");
}

BOOST_AUTO_TEST_CASE(a_late_accent_decides_the_encoding) {
  BOOST_TEST(text_of(std::string(100000, 'a') + "\xE9.").ends_with(U"aé."));
}

BOOST_AUTO_TEST_CASE(accents_compose_across_blocks) {
  for (std::size_t lead = 16370; lead < 16390; ++lead) {
    BOOST_CHECK(text_of(std::string(lead, 'x') + "e\u0302\u0323\u1112\u1161\u11AB") ==
                std::u32string(lead, 'x') + U"ệ한");
  }
}

BOOST_AUTO_TEST_CASE(endless_marks_come_in_bounded_pieces) {
  std::string bytes = "x";
  for (int count = 0; count < 30000; ++count) bytes += "\u0301";
  BOOST_TEST(text_of(bytes).size() == 30001U);
}

BOOST_AUTO_TEST_CASE(only_a_closing_ctrl_z_goes) {
  BOOST_CHECK(text_of("x\r\n\x1A\r\n") == U"x\r\n");
  BOOST_CHECK(text_of("x" + std::string(40000, '\x1A')) == U"x");
  BOOST_CHECK(text_of("x\x1A\ny") == U"x\x1A\ny");
}

BOOST_AUTO_TEST_CASE(a_few_control_codes_leave_a_file_text) {
  for (const std::string& bytes :
       {""s, "a\0b\n"s, "\33[1m\33[31mx\33[0m"s, "_\bx_\by"s, "\x13\x11\x18\x7F"s}) {
    BOOST_CHECK(text_of(bytes) == std::u32string(bytes.begin(), bytes.end()));
  }
}

BOOST_AUTO_TEST_CASE(binary_files_are_refused_with_the_cause) {
  BOOST_TEST(refused_as("PNG", "\x89PNG\r\n"));
  BOOST_TEST(refused_as("binary", std::string(8, '\0')));
  for (unsigned seed = 0; seed < 50; ++seed) {
    std::mt19937 random(seed);
    std::string noise(1000, ' ');
    for (char& byte : noise) byte = static_cast<char>(random());
    BOOST_TEST(refused_as("not text", noise));
    BOOST_TEST(refused_as("not text", std::string(50000, 'a').append(noise).append(noise)));
  }
}

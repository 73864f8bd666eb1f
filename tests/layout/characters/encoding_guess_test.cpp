#include <random>

#include "tests/layout/characters/decoder_fixture.h"

using namespace support;

namespace {

bool read_rightly(const std::string& encoding, const std::string& text) {
  return text_of(saved_as(encoding, text)) == text_of(text);
}

bool warned(const std::string& bytes) {
  return warning_for(bytes).find("-o TextEncoding=") != std::string::npos;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(guessing_an_encoding)

BOOST_AUTO_TEST_CASE(dos_boxes_are_recognised_in_each_code_page) {
  for (const auto& [encoding, words] : {std::pair{"CP437", "Café £4.50"},
                                        {"CP850", "São Paulo Ørsted"},
                                        {"CP858", "Café 4,50 €"},
                                        {"CP852", "Książka żółta"},
                                        {"CP866", "Итого за месяц"},
                                        {"KOI8-R", "Итого за месяц"}}) {
    BOOST_TEST(read_rightly(encoding, std::string("┌────┬────┐\n│") + words + "│\n└────┴────┘\n"), encoding);
  }
}

BOOST_AUTO_TEST_CASE(a_box_whose_bytes_are_partly_utf8_is_still_a_box) {
  BOOST_TEST(read_rightly("CP437", "╔═╗\n╚═╝\n"));
}

BOOST_AUTO_TEST_CASE(a_sentence_tells_the_common_code_pages_apart) {
  for (const auto& [encoding, text] : {std::pair{"WINDOWS-1252", "“Größe” – déjà vu, 12 €"},
                                       {"CP850", "Größe und Gebühr für Müller"},
                                       {"MACINTOSH", "Le café était fermé à côté de l’hôtel"},
                                       {"ISO-8859-15", "Le cœur coûte 12 €"},
                                       {"WINDOWS-1250", "Zażółć gęślą jaźń, mały książę"},
                                       {"CP852", "Zażółć gęślą jaźń, mały książę"},
                                       {"WINDOWS-1251", "Счёт за Январь оплачен"},
                                       {"CP866", "Счёт за Январь оплачен"},
                                       {"KOI8-R", "Счёт за Январь оплачен"}}) {
    BOOST_TEST(read_rightly(encoding, text), encoding);
  }
}

BOOST_AUTO_TEST_CASE(a_single_currency_sign_is_read_as_one_with_a_warning) {
  for (const auto& [encoding, text] : {std::pair{"WINDOWS-1252", "Due £12"},
                                       {"WINDOWS-1252", "Due 12 €"},
                                       {"ISO-8859-15", "Due 12 €"},
                                       {"CP437", "Due £12"},
                                       {"CP437", "Due £ 12"},
                                       {"CP858", "Due €12"}}) {
    BOOST_TEST(read_rightly(encoding, text), encoding << ": " << text);
    BOOST_TEST(warned(saved_as(encoding, text)), encoding << ": " << text);
  }
}

BOOST_AUTO_TEST_CASE(a_diameter_does_not_become_a_price_in_silence) {
  BOOST_TEST(warned(saved_as("CP850", "┌────┐\nø12 ø16 ø20\n└────┘\n")));
}

BOOST_AUTO_TEST_CASE(a_sign_long_after_the_sample_is_full_still_counts) {
  std::string text;
  while (text.size() < 100000) text += "Die Gebühr für die Größe\n";
  BOOST_TEST(read_rightly("ISO-8859-15", text + "12 €\n"));
}

BOOST_AUTO_TEST_CASE(utf8_with_one_bad_byte_stays_utf8) {
  BOOST_CHECK(text_of("£5 \xFF") == U"£5 \uFFFD");
  BOOST_CHECK(text_of("12 € caf\xE9") == U"12 € caf\uFFFD");
  BOOST_CHECK(text_of("Итого\xA0 5") == U"Итого\uFFFD 5");
}

BOOST_AUTO_TEST_CASE(what_is_known_brings_no_warning) {
  BOOST_TEST(warning_for("plain").empty());
  BOOST_TEST(warning_for("£12").empty());
  BOOST_TEST(warning_for("\x9C 12", "CP437").empty());
}

BOOST_AUTO_TEST_CASE(no_amount_changes_its_sign_without_a_warning) {
  struct Writer {
    std::vector<std::string> encodings;
    std::vector<std::string> words;
    std::vector<std::string> signs;
  };
  const std::vector<Writer> writers{
      {{"WINDOWS-1252", "ISO-8859-15", "CP858", "MACINTOSH"},
       {"Gebühr", "café", "à", "Søren"},
       {"£", "€", "¥", "¢"}},
      {{"CP437", "CP850"}, {"┌──┐", "│", "═══", "café", "Größe"}, {"£", "¥", "¢"}},
      {{"WINDOWS-1250", "ISO-8859-16"}, {"książę", "Łódź", "opłata"}, {"€", "zł"}},
      {{"WINDOWS-1251"}, {"Итого", "за", "месяц"}, {"€", "р."}},
      {{"SHIFT_JIS"}, {"合計", "です", "ご請求"}, {"¥", "円", "£"}}};
  std::mt19937 random(6);
  const auto any = [&](const auto& choices) { return choices[random() % choices.size()]; };
  for (int round = 0; round < 600; ++round) {
    const Writer writer = any(writers);
    std::string text = "Invoice\n";
    for (auto count = random() % (round % 2 == 0 ? 4 : 80); count > 0; --count)
      text += any(writer.words) + " ";
    const std::string sign = any(writer.signs);
    const std::string amount =
        "\n" + any(std::array{sign + "12", sign + " 12", "12" + sign, "12 " + sign}) + "\n";
    const std::string encoding = any(writer.encodings);
    const std::string bytes = saved_as(encoding, text + amount);
    // To any reader, a file of ASCII has a backslash where Shift-JIS has its yen.
    if (bytes.find_first_not_of("Invoice\n12 \\") == std::string::npos) continue;
    const std::u32string read = text_of(bytes);
    BOOST_TEST((read.ends_with(text_of(amount)) || warned(bytes) || read.find(U'\uFFFD') != read.npos),
               encoding << ": " << text << amount);
  }
}

BOOST_AUTO_TEST_SUITE_END()

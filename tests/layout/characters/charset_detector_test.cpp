#include "tests/layout/characters/decoder_fixture.h"

using namespace support;

BOOST_AUTO_TEST_SUITE(with_uchardet)

BOOST_AUTO_TEST_CASE(a_paragraph_is_read_rightly_with_no_warning) {
  const std::string russian =
      "Просим оплатить счёт до конца месяца. Товар будет отправлен со склада после получения денег.\n";
  for (const auto& [encoding, text] : std::initializer_list<std::pair<std::string, std::string>>{
           {"WINDOWS-1251", russian},
           {"CP866", russian},
           {"KOI8-R", russian},
           {"ISO-8859-7", "Παρακαλούμε να πληρώσετε τον λογαριασμό μέχρι το τέλος του μήνα που έρχεται.\n"},
           {"SHIFT_JIS",
            "いつもお世話になっております。今月のご請求書をお送りしますので、月末までにお支払いくださいますよ"
            "う"
            "お願いいたします。\n"},
           {"CP437", "╔══════╤═══════╗\n║ Café │ £4.50 ║\n╟──────┼───────╢\n╚══════╧═══════╝\n"}}) {
    const std::string bytes = saved_as(encoding, text);
    BOOST_TEST((text_of(bytes) == text_of(text)), encoding);
    BOOST_TEST(warning_for(bytes) == "");
  }
}

BOOST_AUTO_TEST_CASE(the_language_decides_between_pages_that_both_give_letters) {
  const std::string czech =
      "Děkujeme za vaši objednávku. Částku prosím uhraďte převodem na náš účet, který je uveden níže, "
      "nejpozději do konce měsíce. Při předání zboží obdržíte ještě účtenku.\n";
  BOOST_TEST((text_of(saved_as("WINDOWS-1250", czech)) == text_of(czech)));
}

BOOST_AUTO_TEST_SUITE_END()

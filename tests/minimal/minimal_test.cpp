#include "tests/layout/text/fixture.h"
#include "tests/support/pdf.h"

using namespace support;

namespace {

Outcome converted(const std::string& document) {
  return run({BUILD_DIR "/bin/centronics", "convert", "-"}, document);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(without_optional_libraries)

BOOST_AUTO_TEST_CASE(every_model_prints_text) {
  for (const centronics::Model& model : centronics::all_models())
    BOOST_TEST((TextJob("HELLO\n", "", std::string(model.id)).line(0).size() >= 5), model.id);
  BOOST_TEST((TextJob("Größe\n").line(0) == U"Größe"));
}

BOOST_AUTO_TEST_CASE(letters_are_transliterated_and_boxes_are_still_drawn) {
  const TextJob job("Да\n");
  BOOST_TEST((job.line(0) == U"Da"));
  BOOST_TEST(job.paper.dots.empty());
  BOOST_TEST(!TextJob("╔═╗\n", "print-quality=5").paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(every_guess_at_an_encoding_brings_a_warning) {
  const std::string dos_box = "\xC9\xCD\xCD\xD1\xCD\xBB\n\xBA\x82t\xB3 \xBA\n\xC8\xCD\xCD\xCF\xCD\xBC\n";
  const TextJob job(dos_box);
  BOOST_TEST((job.line(1) == U"|ét| |" && job.warned("TextEncoding")));
  BOOST_TEST(!TextJob(dos_box, "TextEncoding=CP437").warned(""));
}

BOOST_AUTO_TEST_CASE(the_cups_dither_is_neither_offered_nor_taken) {
  const std::string ppd = output_of({"cat", BUILD_DIR "/ppd/centronics-351.ppd"});
  BOOST_TEST(contains(ppd, "*Dither Photo"));
  BOOST_TEST(!contains(ppd, "*Dither CUPS"));
  check_refused(run_filter("texttocentronics", "text/plain", "a\n", "Dither=CUPS"), "has no libcupsfilters");
}

BOOST_AUTO_TEST_CASE(the_command_converts_text_and_says_what_other_documents_need) {
  BOOST_TEST(contains(converted("Hello\n").out, "Hello"));
  for (const auto& [document, remedy] : {std::pair{make_pdf({{}}), "Ghostscript"},
                                         {"%!PS\nshowpage\n", "Ghostscript"},
                                         {"P1\n1 1\n1\n", "libjpeg"}}) {
    const Outcome outcome = converted(document);
    BOOST_TEST(outcome.exit_code == 1);
    BOOST_TEST(outcome.out.empty());
    BOOST_TEST(contains(outcome.err, remedy), outcome.err);
  }
}

BOOST_AUTO_TEST_SUITE_END()

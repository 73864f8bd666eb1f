#include <random>

#include "tests/cli/fixture.h"
#include "tests/layout/escapes/fixture.h"

using namespace support;

namespace {

/// In these, ~ is any letter or digit, which would show if it were taken for text.
const std::vector<std::string> in_any_dialect{"^U~",
                                              "^-~",
                                              "^x~",
                                              "^k~",
                                              "^r~",
                                              "^w~",
                                              "^a~",
                                              "^2",
                                              "^3$",
                                              "^(U<1><0>~",
                                              "^(B<4><0>~~~~",
                                              "^(R<8><0><0>REMOTE1LD<1><0>~^<0><0><0>",
                                              "^.<0>~~<2><16><0>~~~~",
                                              "^.<1>~~<1><32><0><254>~<0>~",
                                              "^*<0><0><0>",
                                              "^<1>@EJL 1284.4\n@EJL\n",
                                              "<29>V<1>",
                                              "<29>VA~",
                                              "<29>k<4>~~~<0>",
                                              "<29>kI<3>~~~",
                                              "<29>(k<3><0>~~~",
                                              "<29>v0<0><2><0><2><0>~~~~",
                                              "<29>8L<2><0><0><0>~~",
                                              "<29>*<1><1>~~~~~~~~",
                                              "<29>h~",
                                              "<28>p~~",
                                              "<28>q<1><1><0><1><0>~~~~~~~~",
                                              "<16><4>~",
                                              "<0>",
                                              "<7>"};

const std::map<std::string, std::vector<std::string>> in_one_dialect{
    {"Epson",
     {"^@",
      "^E",
      "^F",
      "^G",
      "^H",
      "^4",
      "^5",
      "^M",
      "^P",
      "^!~",
      "^W~",
      "<15>",
      "<18>",
      "<14>",
      "<20>",
      "^p~",
      "^ ~",
      "^0",
      "^A<12>",
      "^D0AZ<0>",
      "^B0A<0>",
      "^b<1>AB<0>",
      "^&<0>AA~~~~~~~~~~~~",
      "^:<0>~<0>",
      "^%~<0>",
      "^R<0>",
      "^t<1>",
      "^I~",
      "^s~",
      "^X~~~",
      "^c~~",
      "^<25>~",
      "^N<1>",
      "^O",
      "^K<2><0><0><0>"}},
    {"Epson24", {"^@", "^+<60>", "^&<0>AA~<2>~~~~~~~", "^q~", "^(V<2><0>~~", "^*<39><1><0><0><0><0>"}},
    {"IBM",
     {"^:", "^_~", "^P~", "^I~", "^Q~", "^A~", "^5<0>", "^=<3><0>~~~", "^[@<4><0><0><0><1><2>", "^[K<2><0>~~",
      "^R", "^E", "^X<0><0>", "^6"}},
    {"POS",
     {"^@", "^E~", "^G~", "^M~", "^!~", "<29>!~", "^p~~~", "^c5~", "^i", "^m", "^=~", "^{~", "^V~",
      "^W~~~~~~~~", "^&<1>AA<2>~~", "^B~~"}}};

/// In reading order. The second strike of a bold one may be a fine space from the first.
std::string characters_on(centronics::emulator::Paper paper) {
  std::erase_if(paper.glyphs,
                [](const auto& glyph) { return glyph.character == U' ' || glyph.character == U'_'; });
  std::ranges::sort(paper.glyphs, {},
                    [](const auto& glyph) { return std::pair(std::lround(glyph.y * 120), glyph.x); });
  const auto repeats = std::ranges::unique(paper.glyphs, [](const auto& a, const auto& b) {
    return a.character == b.character && std::hypot(a.x - b.x, a.y - b.y) < 0.01;
  });
  std::string text;
  for (auto glyph = paper.glyphs.begin(); glyph != repeats.begin(); ++glyph)
    text += static_cast<char>(glyph->character);
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sequences)

BOOST_AUTO_TEST_CASE(any_text_with_any_known_sequences_between_its_characters_is_all_that_prints) {
  std::mt19937 random(1980);
  const std::string letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  const auto any_of = [&](const auto& list) { return list[random() % list.size()]; };
  for (int round = 0; round < 12; ++round) {
    for (const auto& [dialect, own] : in_one_dialect) {
      std::string text;
      std::string job;
      for (int count = 0; count < 200; ++count) {
        std::string sequence = any_of(random() % 2 == 0 ? own : in_any_dialect);
        // An IBM's ESC A and ESC 2 would together feed a whole inch.
        if (dialect == "IBM" && sequence == "^2") continue;
        for (char& c : sequence) c = c == '~' ? any_of(letters) : c;
        text += any_of(letters);
        job += sequence + text.back() + (count % 16 == 15 ? "\r\n" : "");
      }
      const std::string model = any_of(every_model);
      const std::string reading = characters_on(CodedJob(job, "EscapeCodes=" + dialect, model).paper);
      BOOST_TEST(reading == text, dialect << " on the " << model << ": " << reading << " for " << text);
    }
  }
}

BOOST_AUTO_TEST_CASE(what_is_skipped_is_named_in_one_warning) {
  const CodedJob job("^@^r<1>red^r<0> ^(B<2><0>12<29>V<1>\r\n");
  BOOST_TEST(job.reading() == "red");
  BOOST_TEST(count_of(job.outcome.err, "WARNING") == 1);
  BOOST_TEST(job.warned("ESC r, ESC ( B, GS V."));
}

BOOST_AUTO_TEST_CASE(turning_off_what_the_printer_lacks_needs_no_warning) {
  const CodedJob job("^@^x0^p<0>^w<0>^ <0>^a<0>^k<0>^q<0>^r<0>plain\r\n");
  BOOST_TEST(job.reading() == "plain");
  BOOST_TEST(count_of(job.outcome.err, "WARNING") == 0);
}

BOOST_AUTO_TEST_CASE(each_dialect_is_recognised) {
  BOOST_TEST(CodedJob("^@^E<1>Shop^E<0>\n^p<0>2<250>Total^d<3><29>VA0").reading() == "Shop Total");
  BOOST_TEST(CodedJob("^_1over^_0 ^:elite\r\n").reading() == "over elite");
  BOOST_TEST(
      near(CodedJob("<15>" + std::string(132, 'x') + "<18>\r\n").word(std::string(132, 'x')).right, 8));
}

BOOST_AUTO_TEST_CASE(terminal_escapes_and_stray_ones_are_read_as_plain_text) {
  for (const std::string text :
       {"^[1mbold^[m<15> ^(B^M^[4mline^[0m\n", "^]0;title<7>one\n", "a ^z b\n", "the ^Key\n", "end^"})
    BOOST_TEST((try_coded(text).out == try_coded(text, "EscapeCodes=None").out), text);
  BOOST_TEST(CodedJob("^-1a\n", "EscapeCodes=None").reading() == "-1a");
}

BOOST_AUTO_TEST_CASE(a_binary_file_is_still_refused_as_one) {
  std::mt19937 random(351);
  for (int round = 0; round < 20; ++round) {
    std::string noise(3000, 0);
    for (char& c : noise) c = static_cast<char>(random());
    check_refused(run_filter("texttocentronics", "application/octet-stream", noise), "plain text or PDF");
  }
}

BOOST_AUTO_TEST_CASE(pcl_is_refused_by_name) {
  for (const std::string text :
       {"^E^&l26A^(s10Htext", "^%-12345X@PJL ENTER LANGUAGE=PCL\r\n^Etext", "^*t300R^*b2Wab"})
    check_refused(try_coded(text), "PCL");
}

BOOST_AUTO_TEST_CASE(a_job_that_is_cut_short_prints_nothing) {
  for (const std::string end : {"^", "^A", "^K<100><0>abc", "^D<8><16>", "^(U<9><0>a",
                                "<29>v0<0><255><255><255><255>a", "<29>8L<255><255><255><255>"}) {
    const Outcome outcome = try_coded("^@^Efirst page^F\f" + end);
    check_refused(outcome, "at byte 17");
    BOOST_TEST(outcome.out.empty());
  }
  check_refused(try_coded("^@^@"), "nothing that can be printed");
}

BOOST_AUTO_TEST_CASE(the_command_translates_an_epson_prn_and_leaves_our_own_alone) {
  const TempFolder folder;
  const auto passes_as_ready = [&](const std::string& bytes, const std::string& model) {
    const Outcome outcome =
        centronics_command({"preview", "-m", model, "-o", "wrap", folder.write("job.prn", bytes), "--output",
                            folder.file("p.pdf")});
    BOOST_TEST(outcome.exit_code == 0, outcome.err);
    return contains(outcome.err, "printer-ready bytes");
  };
  const std::string job = coded("^@m^S02^T ^EWIDE^F\r\n^K<3><0>abc\r\n");
  for (const std::string& model : every_model) {
    BOOST_TEST(!passes_as_ready(job, model), model);
    BOOST_TEST(passes_as_ready(convert(job, "", model).out, model), model);
  }
}

BOOST_AUTO_TEST_SUITE_END()

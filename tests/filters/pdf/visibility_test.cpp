#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/support/pdf_parts.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

struct Result {
  centronics::emulator::Paper paper;
  std::string reading;
  std::string messages;
};

/// On a small form, which is quick. The page has the word Shown at its top.
Result printed(PdfParts parts, const std::string& options = "") {
  parts.media_box = "[0 0 360 216]";
  parts.content = text(20, 190, 10, "Shown") + parts.content;
  const Outcome outcome = convert(pdf_from(parts), "PageSize=Custom.5x3in " + options);
  BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
  const auto paper = print_cleanly({}, outcome.out);
  return {paper, reading_of(paper), outcome.err};
}

void check_reads(const Result& result, const std::string& reading) {
  BOOST_TEST(result.reading == reading);
  BOOST_TEST(result.paper.dots.empty());
}

std::string form(const std::string& words, const std::string& keys = "") {
  return pdf_stream(text(2, 5, 10, words),
                    "/Subtype /Form /BBox [0 0 200 18] /Resources << /Font << /F1 5 0 R >> >> " + keys);
}

/// In one of the page's rows, counted from 0.
std::string annotation(int row, const std::string& keys) {
  return fmt::format("<< /Type /Annot /Rect [20 {} 220 {}] {} >>\n", 160 - 24 * row, 178 - 24 * row, keys);
}

std::string field(int row, const std::string& keys) {
  return annotation(row, fmt::format("/Subtype /Widget /F 4 /T (field{}) /DA (/F1 10 Tf 0 g) {}", row, keys));
}

std::string annotations(const std::string& list) { return "/Annots [" + list + "]"; }

const std::string secret = text(22, 165, 10, "SECRET");
const std::string stale_fields = "/AcroForm << /Fields [] /NeedAppearances true >>";

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_visibility)

BOOST_AUTO_TEST_CASE(what_the_crop_box_hides_is_not_printed_however_the_page_is_arranged) {
  const PdfParts cropped{.content = text(20, 20, 10, "SECRET"), .page_keys = "/CropBox [0 216 360 100]"};
  for (const char* options : {"", "fit-to-page", "print-scaling=none", "number-up=2"})
    check_reads(printed(cropped, options), "Shown");
  const auto dots = printed(cropped, "PdfText=Graphics").paper;
  BOOST_TEST((!dots.dots.empty() && Extent(dots).bottom < 0.5));
}

BOOST_AUTO_TEST_CASE(a_trim_box_hides_nothing) {
  check_reads(printed({.content = text(20, 20, 10, "Slug"), .page_keys = "/TrimBox [0 100 360 216]"}),
              "Shown Slug");
}

BOOST_AUTO_TEST_CASE(layers_print_as_a_viewer_would_print_them) {
  const std::vector<std::pair<std::string, std::string>> layers{
      {"6 0 R", "On"},
      {"7 0 R", "SECRET"},
      {"8 0 R", "SECRET"},
      {"9 0 R", "Watermark"},
      {"<< /Type /OCMD /OCGs [6 0 R 7 0 R] /P /AllOn >>", "SECRET"},
      {"<< /Type /OCMD /OCGs 8 0 R /P /AllOff >>", "Instead"},
      {"<< /Type /OCMD /VE [/And 6 0 R [/Not 9 0 R]] >>", "SECRET"}};
  PdfParts parts{.catalogue_keys =
                     "/OCProperties << /OCGs [6 0 R 7 0 R 8 0 R 9 0 R] /D << /OFF [7 0 R 9 0 R] "
                     "/AS [<< /Event /Print /Category [/Print] /OCGs [8 0 R 9 0 R] >>] >> >>",
                 .objects = {"<< /Type /OCG /Name (Body) >>", "<< /Type /OCG /Name (Off) >>",
                             "<< /Type /OCG /Name (Screen) /Usage << /Print << /PrintState /OFF >> >> >>",
                             "<< /Type /OCG /Name (Paper) /Usage << /Print << /PrintState /ON >> >> >>"}};
  PdfParts in_forms = parts;
  PdfParts in_annotations = parts;
  std::string marked;
  std::string forms;
  std::string notes;
  int row = 0;
  for (const auto& [layer, word] : layers) {
    marked += fmt::format("/L{} {} ", row, layer);
    parts.content += fmt::format("/OC /L{} BDC {} EMC\n", row, text(22, 165 - 24 * row, 10, word));
    forms += fmt::format("/X{} {} 0 R ", row, 10 + row);
    in_forms.objects.push_back(form(word, "/OC " + layer));
    in_forms.content += fmt::format("q 1 0 0 1 20 {} cm /X{} Do Q\n", 160 - 24 * row, row);
    in_annotations.objects.push_back(form(word));
    notes +=
        annotation(row, fmt::format("/Subtype /Watermark /F 4 /OC {} /AP << /N {} 0 R >>", layer, 10 + row));
    ++row;
  }
  parts.resources = "/Properties << " + marked + ">>";
  in_forms.resources = "/XObject << " + forms + ">>";
  in_annotations.page_keys = annotations(notes);
  for (const PdfParts& document : {parts, in_forms, in_annotations}) {
    const Result result = printed(document);
    check_reads(result, "Shown On Watermark Instead");
    BOOST_TEST(count_of(result.messages, "\n") == 1, result.messages);
    BOOST_TEST(contains(result.messages, "\"Screen\" is marked as not for printing"));
  }
}

BOOST_AUTO_TEST_CASE(text_under_an_annotation_stays_hidden) {
  for (const char* options : {"", "number-up=2 nopdfAutoRotate"}) {
    const Result white = printed(
        {.content = secret, .page_keys = annotations(annotation(0, "/Subtype /Square /F 4 /IC [1] /C [1]"))},
        options);
    check_reads(white, "Shown");
  }
  const std::string black = annotations(annotation(0, "/Subtype /Square /F 4 /IC [0 0 0] /C [0 0 0]"));
  const Result covered = printed({.content = secret, .page_keys = black});
  BOOST_TEST(covered.reading == "Shown");
  BOOST_TEST(covered.paper.dots.size() > 180U * 17);
  BOOST_TEST((dots_on(covered.paper) == dots_on(printed({.page_keys = black}).paper)));
}

BOOST_AUTO_TEST_CASE(a_cover_that_is_not_for_print_is_left_out_with_a_warning) {
  const Result result =
      printed({.content = secret, .page_keys = annotations(annotation(0, "/Subtype /Square /IC [0]"))});
  check_reads(result, "Shown SECRET");
  BOOST_TEST(contains(result.messages, "whatever it covers on the screen is on the paper"));
}

BOOST_AUTO_TEST_CASE(hidden_annotations_and_links_print_nothing_and_need_no_warning) {
  const Result result =
      printed({.page_keys = annotations(annotation(0, "/Subtype /Stamp /F 6 /AP << /N 6 0 R >>") +
                                        annotation(1, "/Subtype /Link /Border [0 0 1]") +
                                        annotation(2, "/Subtype /Widget /F 6 /FT /Tx /V (SECRET)")),
               .objects = {form("SECRET")}});
  check_reads(result, "Shown");
  BOOST_TEST(result.messages == "");
}

BOOST_AUTO_TEST_CASE(a_password_field_prints_stars_whatever_its_appearance_says) {
  for (const std::string& keys : {std::string(), stale_fields}) {
    check_reads(printed({.page_keys = annotations(field(0, "/FT /Tx /Ff 8192 /V (SECRET)") +
                                                  field(1, "/FT /Tx /Ff 8192 /V (PIN) /AP << /N 6 0 R >>")),
                         .catalogue_keys = keys,
                         .objects = {form("SECRET")}}),
                "Shown ****** ***");
  }
}

BOOST_AUTO_TEST_CASE(fields_and_remarks_with_no_appearance_print_their_values) {
  const Result result =
      printed({.page_keys = annotations(
                   field(0, "/FT /Tx /V <FEFF0031003200350030> /Q 2") + field(1, "/FT /Btn /V /Yes") +
                   field(2, "/FT /Btn /V /Off") +
                   field(3, "/FT /Ch /Ff 131072 /V (n) /Opt [[(s) (South)] [(n) (North)]]") +
                   field(4, "/Parent 6 0 R") + annotation(5, "/Subtype /FreeText /F 4 /Contents (Remark)") +
                   field(6, "/FT /Tx /Ff 16777216 /MaxLen 5 /V (742)")),
               .objects = {"<< /FT /Tx /T (parent) /V (Inherited) >>"}});
  check_reads(result, "Shown 1250 X North Inherited Remark 7 4 2");
  BOOST_TEST(std::abs(only_word(result.paper, "1250").right - 218.0 / 72) < 0.06);
  BOOST_TEST(result.messages == "");
}

BOOST_AUTO_TEST_CASE(a_long_value_is_wrapped_and_none_of_it_is_cut_off) {
  const std::string value = "Deliver to the side door and ring twice before noon";
  check_reads(printed({.page_keys = annotations(
                           "<< /Subtype /Widget /F 4 /Rect [20 60 150 170] /FT /Tx /Ff 4096 /V (" + value +
                           "\\rThanks) >>")}),
              "Shown " + value + " Thanks");
}

BOOST_AUTO_TEST_CASE(an_appearance_gives_way_to_the_value_only_when_the_document_calls_it_stale) {
  PdfParts parts{.page_keys = annotations(field(0, "/FT /Tx /V (New) /AP << /N 6 0 R >>") +
                                          field(1, "/FT /Btn /V /On /AS /Off /AP << /N << /On 7 0 R >> >>")),
                 .objects = {form("Old"), form("Ticked")}};
  check_reads(printed(parts), "Shown Old");
  parts.catalogue_keys = stale_fields;
  check_reads(printed(parts), "Shown New Ticked");
}

BOOST_AUTO_TEST_CASE(a_strike_out_with_no_appearance_is_on_the_paper) {
  const Result result =
      printed({.content = text(22, 165, 10, "Cancelled"),
               .page_keys = annotations("<< /Subtype /StrikeOut /F 4 /Rect [22 163 67 174] >>")});
  const bool struck =
      std::ranges::count(result.paper.glyphs, U'-', &centronics::emulator::Glyph::character) >= 9;
  BOOST_TEST((struck || dots_in(result.paper, 0.3, 0.6, 1, 0.72) >= 35));
}

BOOST_AUTO_TEST_CASE(whatever_else_is_left_out_is_named) {
  const Result result = printed(
      {.content = "/Missing Do\n",
       .page_keys = annotations(annotation(0, "/Subtype /Caret /F 4") +
                                annotation(1, "/Subtype /Text /F 4 /Contents (Hi)") +
                                annotation(2, "/Subtype /Widget /FT /Tx /T (amount) /V (12)") +
                                field(3, "/FT /Tx /V <FEFF0416>") + annotation(4, "/Subtype /Redact /F 4"))});
  for (const char* words :
       {"(Caret) has no appearance", "sticky note", "\"amount\" is marked as not for printing",
        "\"field3\" print as \"?\"", "redaction", "part of a page may be missing"})
    BOOST_TEST(contains(result.messages, words), words << " in: " << result.messages);
}

BOOST_AUTO_TEST_SUITE_END()

#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "filters/options/table.h"
#include "tests/cli/fixture.h"
#include "tests/support/cups_version.h"
#include "tests/support/images.h"

namespace support {

enum class Sample { text, boxed_text, document, crowded_page, picture, far_apart, barcode };

/// A value of one option, and a job whose bytes it changes.
struct OptionTrial {
  std::string keyword;
  std::string value;
  Sample sample = Sample::text;
  std::string model = "351";
  /// What else the job needs for that.
  std::vector<std::string> more;

  [[nodiscard]] std::string option() const { return keyword + "=" + value; }

  [[nodiscard]] centronics::OptionSpec spec() const {
    return *find_option(options_for(*centronics::find_model(model)), keyword);
  }

  [[nodiscard]] std::string document() const {
    if (sample == Sample::picture)
      return make_png(blocks({"ab", "ca"}, {std::string(1, '\0'), "\x80", "\xD0"}, 40));
    if (sample == Sample::far_apart)
      return make_png(blocks({"abbbbbbbba"}, {std::string(1, '\0'), "\xFF"}, 40));
    if (sample == Sample::barcode) return make_pdf({{288, 360, code_128(40, 200, 1.4)}});
    if (sample == Sample::boxed_text) return "┌───┐\n│ a │\n└───┘\n";
    if (sample == Sample::text)
      return "One\tcolumn ñ\fTwo, on a line that is too long for a narrow form\fThree\n";
    if (sample == Sample::crowded_page) {
      std::string rows;
      for (int row = 0; row < 50; ++row) rows += text(20, 330 - 6 * row, 5, "Row " + std::to_string(row));
      return make_pdf({{288, 360, rows}});
    }
    std::vector<PdfPage> pages;
    for (int page = 1; page <= 5; ++page)
      pages.push_back({324, 144, text(20, 100, 10, "Page") + box(20, 20, 20 * page, 9)});
    return make_pdf(pages);
  }

  /// What the command gives, with no warning about an option. `fixed` is how every job of the route differs.
  [[nodiscard]] std::string wanted(const std::string& fixed, bool with_option = true) const {
    std::string options = fixed + " " + (with_option ? option() : "");
    for (const std::string& other : more) options += " " + other;
    const Outcome outcome = convert(document(), options, model);
    BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
    BOOST_TEST(!contains(outcome.err, "option " + keyword), outcome.err);
    return outcome.out;
  }
};

/// The form of all trials: small, so that they are quick, and too narrow for a heading to hold the time.
inline const std::string trial_form = "Custom.4x5in";

/// One for every option in the table. Where an option takes values besides its choices, it is one of those.
inline std::vector<OptionTrial> option_trials(const TempFolder& folder) {
  using enum Sample;
  // From 2.4.17, CUPS ends an option's value at a space.
  const std::string font = folder.write(
      cups_is_at_least_2_4(17) ? "a-font.bdf" : "a font.bdf",
      "STARTFONT 2.1\nSTARTCHAR H\nENCODING 72\nBBX 5 5 0 0\nBITMAP\n88\n88\nF8\n88\n88\nENDCHAR\nENDFONT\n");
  // CUPS's filters run as another user.
  output_of({"chmod", "-R", "a+rX", folder.path()});
  const std::string drawn = "PdfText=Graphics";
  std::vector<OptionTrial> trials{
      {"AutoLineFeed", "False", text, "703"},
      {"CharacterGenerator", "False", text, "350"},
      {"CommandSet", "ANSI", text, "353", {"Typeface=Multipass"}},
      {"PageMode", "True", text, "353"},
      {"DownloadFont", "'" + font + "'", text, "353"},
      {"VerticalFormatUnit", "True", text, "703"},
      {"DoubtfulCharacters", "True"},
      {"CharacterROM", "Full", text, "703"},
      {"FittedPitch", "15", text, "703"},
      {"LineSwitch", "8", text, "703"},
      {"PrintSpeed", "2", text, "sprinter40"},
      {"Alignment", "Right", text, "sprinter40"},
      {"SelectPrinter", "True"},
      {"GraphicsBitZero", "Bottom", picture},
      {"HeadSkipsBlanks", "False", far_apart},
      {"Rules", "Dots", boxed_text},
      {"FontPinsFirst", "Lower", text, "353", {"DownloadFont='" + font + "'"}},
      {"ColumnsPerInch", "66", picture, "350"},
      {"FontAddress", "Either", text, "350"},
      {"RowsPerInch", "75.5", text, "sprinter40", {"InputSlot=Tractor"}},
      {"StoppingRows", "3", picture, "sprinter40"},
      {"PageSize", "Custom.5x4in"},
      {"media", "A5"},
      {"InputSlot", "Manual", picture, "350"},
      {"LoadedForm", "Custom.5x4in"},
      {"EndOfJob", "Stay"},
      {"LeftMargin", "0.3in"},
      {"cupsPrintQuality", "High"},
      {"print-quality", "5"},
      {"PdfText", "Graphics", document, "351", {"page-ranges=1", "pdfAutoRotate=False"}},
      {"WidePages", "Turned", document},
      {"SmallPrint", "MoreForms", crowded_page},
      {"Dither", "Ordered", picture},
      {"Darkness", "Darkest", picture},
      {"Resolution", "66x72dpi", document, "351", {drawn}},
      {"Barcodes", "AsDrawn", barcode},
      {"PrintDirection", "BothWays", picture},
      {"DarkPictures", "SlowDown", picture, "sprinter40", {"fit-to-page=True", "print-scaling=fill"}},
      {"HalfColumns", "True", picture},
      {"GraphicsMode", "NonAPA", picture, "350"},
      {"Geometry", "IBM3287", picture, "350"},
      {"cpi", "17"},
      {"lpi", "7.5"},
      {"Typeface", "Multipass"},
      {"TabWidth", "20"},
      {"columns", "2"},
      {"wrap", "False"},
      {"prettyprint", "True", text, "351", {"job-name=(stdin)"}},
      {"TextEncoding", "ISO-8859-15"},
      {"EscapeCodes", "IBM", text, "351", {"TabWidth=4"}},
      {"job-name", "Ledger", text, "351", {"prettyprint=True"}},
      {"PageLeft", "0.6in"},
      {"PageRight", "2.1in"},
      {"PageTop", "30mm"},
      {"PageBottom", "4.8in"},
      {"copies", "2"},
      {"Collate", "True", text, "351", {"copies=2"}},
      {"multiple-document-handling", "separate-documents-collated-copies", text, "351", {"copies=2"}},
      {"page-ranges", "2-3"},
      {"page-set", "even"},
      {"outputorder", "reverse"},
      {"page-delivery", "reverse-order-face-up"},
      {"landscape", "True"},
      {"orientation-requested", "4", picture},
      {"number-up", "2"},
      {"number-up-layout", "btrl", text, "351", {"number-up=4"}},
      {"booklet", "shuffle-only", document, "351", {drawn}},
      {"booklet-signature", "4", document, "351", {drawn, "booklet=True"}},
      {"page-label", "Review", document, "351", {drawn}},
      {"print-scaling", "fit", picture},
      {"fit-to-page", "True", picture},
      {"fill", "True", picture},
      {"crop-to-fit", "True", document, "351", {drawn}},
      {"position", "bottom-right", document, "351", {drawn}},
      {"pdfAutoRotate", "False", document, "351", {drawn}},
      {"mirror", "True", document, "351", {drawn}},
      {"page-border", "double", document, "351", {drawn}},
      {"ppi", "120", picture},
      {"scaling", "50", picture},
      {"natural-scaling", "70", picture}};
  for (const centronics::OptionSpec& spec : centronics::all_options())
    BOOST_TEST(std::ranges::count(trials, spec.keyword, &OptionTrial::keyword) == 1,
               spec.keyword << " needs a trial");
  return trials;
}

}  // namespace support

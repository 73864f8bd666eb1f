#include "filters/pdf/specimen.h"

#include <fmt/format.h>

#include <array>
#include <sstream>

#include "filters/pdf/ghostscript.h"
#include "filters/pdf/renderer.h"
#include "system/report.h"

namespace centronics {
namespace {

struct Sample {
  char32_t character;
  /// PostScript that shows it.
  std::string program;
};

/// ASCII, and the other signs that stand in or beside figures.
std::vector<Sample> samples() {
  // Latin-1 as PostScript has it draws ' and ` as curly quotes and - as a minus, so those come twice.
  constexpr std::u32string_view signs = U"'`-£€¥¢¤₣₤‰°±×÷–—½¼¾¹²³“”„·•§¶µ≤≥≠≈…†‡©®™«»ªº";
  std::istringstream names(
      "quotesingle grave hyphen sterling Euro yen cent currency franc lira perthousand degree plusminus "
      "multiply divide endash emdash onehalf onequarter threequarters onesuperior twosuperior threesuperior "
      "quotedblleft quotedblright quotedblbase periodcentered bullet section paragraph mu lessequal "
      "greaterequal notequal approxequal ellipsis dagger daggerdbl copyright registered trademark "
      "guillemotleft guillemotright ordfeminine ordmasculine");
  std::vector<Sample> all;
  for (char32_t character = U'!'; character <= U'~'; ++character)
    all.push_back({character, fmt::format("<{:02x}> show", static_cast<int>(character))});
  for (const char32_t sign : signs) {
    std::string name;
    names >> name;
    // Older releases of the fonts lack some.
    all.push_back({sign, fmt::format("currentfont /CharStrings get /{0} known {{/{0} glyphshow}} if", name)});
  }
  return all;
}

}  // namespace

pdf::GlyphVerifier make_glyph_verifier() {
  constexpr std::array fonts{"Times-Roman",
                             "Times-Bold",
                             "Times-Italic",
                             "Times-BoldItalic",
                             "Helvetica",
                             "Helvetica-Bold",
                             "Helvetica-Oblique",
                             "Courier",
                             "Courier-Bold",
                             "Courier-Oblique",
                             "Palatino-Roman",
                             "Palatino-Italic",
                             "NewCenturySchlbk-Roman",
                             "AvantGarde-Book",
                             "Bookman-Light"};
  // In points. A cell holds the widest sign, ‰, and an italic's overhang on the left.
  constexpr int size = 10;
  constexpr int cell_width = 15;
  constexpr int cell_height = 12;
  constexpr int overhang = 2;
  const std::vector<Sample> columns = samples();
  const int height = cell_height * static_cast<int>(fonts.size() + 1);
  std::string program =
      fmt::format("<</PageSize[{} {}]>>setpagedevice\n", cell_width * columns.size(), height);
  std::vector<pdf::Glyph> glyphs;
  for (int row = 0; row < std::ssize(fonts); ++row) {
    program += fmt::format(
        "/{} findfont dup length dict copy dup /Encoding ISOLatin1Encoding put /F exch definefont {} "
        "scalefont setfont\n",
        fonts[row], size);
    const double baseline = cell_height * (row + 1.0);
    double left = 0;
    for (const Sample& sample : columns) {
      program += fmt::format("{} {} moveto {}\n", left + overhang, height - baseline, sample.program);
      glyphs.push_back({{sample.character}, left, left + cell_width, baseline, size, row});
      left += cell_width;
    }
  }
  File specimen = File::temporary();
  specimen.write(program + "showpage\n");
  Child child = start_ghostscript(specimen, grey_device());
  PgmStream stream(child);
  const auto pixels = stream.next();
  auto image = pixels ? read_image(stream, *pixels) : std::nullopt;
  if (!image)
    throw JobError(
        "Ghostscript cannot draw its standard fonts. Install them (fonts-urw-base35), or use "
        "PdfText=Graphics.");

  pdf::DrawnPage page{*image, std::move(*image), std::move(glyphs), {fonts.begin(), fonts.end()}};
  std::ranges::fill(page.artwork.shades, 0);
  return pdf::GlyphVerifier(page);
}

}  // namespace centronics

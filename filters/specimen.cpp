#include "filters/specimen.h"

#include <fmt/core.h>

#include <array>

#include "filters/ghostscript.h"
#include "filters/pdf_renderer.h"

namespace centronics {

pdf::Witness call_witness() {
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
  constexpr int size = 10;
  constexpr int cell = 14;
  constexpr int characters = 94;
  const int height = cell * static_cast<int>(fonts.size() + 1);
  std::string program = fmt::format("<</PageSize[{} {}]>>setpagedevice\n", cell * (characters + 1), height);
  for (int row = 0; row < std::ssize(fonts); ++row) {
    program += fmt::format(
        "/{} findfont dup length dict copy dup /Encoding ISOLatin1Encoding put /F exch definefont {} "
        "scalefont setfont 0 1 {} {{dup {} mul 4 add {} moveto 33 add ( ) dup 0 4 -1 roll put show}} for\n",
        fonts[row], size, characters - 1, cell, height - cell * (row + 1));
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

  pdf::DrawnPage page{*image, *image};
  std::ranges::fill(page.artwork.shades, 0);
  for (int row = 0; row < std::ssize(fonts); ++row) {
    for (int column = 0; column < characters; ++column) {
      page.glyphs.push_back({{static_cast<char32_t>(U'!' + column)},
                             cell * column + 2.0,
                             cell * (column + 1) + 1.0,
                             cell * (row + 1.0),
                             size});
    }
  }
  return pdf::Witness(page);
}

}  // namespace centronics

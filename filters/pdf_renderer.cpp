#include "filters/pdf_renderer.h"

#include <fmt/core.h>

#include <array>

#include "filters/ghostscript.h"
#include "filters/option_table.h"
#include "filters/pdf_pages.h"
#include "filters/placing.h"
#include "filters/txtwrite.h"
#include "filters/unicode_maps.h"
#include "layout/pdf/spacing.h"

namespace centronics {
namespace {

std::vector<std::string> grey_device() { return {"-sDEVICE=pgmraw", fmt::format("-r{}", fine_resolution)}; }

std::optional<pdf::Image> read_image(PgmStream& stream, const PgmStream::Size& size) {
  pdf::Image image{size.width, size.height, fine_resolution / 72.0};
  image.shades.resize(static_cast<std::size_t>(size.width) * size.height);
  if (!stream.fill({reinterpret_cast<char*>(image.shades.data()), image.shades.size()})) return std::nullopt;
  for (std::uint8_t& shade : image.shades) shade = static_cast<std::uint8_t>(~shade);
  return image;
}

}  // namespace

PdfRenderer::Run::Run(File& pdf, const std::vector<std::string>& arguments)
    : child(start_ghostscript(pdf, arguments)), stream(child) {}

PdfRenderer::PdfRenderer(File& pdf, const JobOptions& options)
    : pdf_(pdf), mended_(mend_unicode_maps(pdf)), options_(options) {}

void PdfRenderer::start(std::optional<Run>& run, File& pdf, std::vector<std::string> arguments) const {
  arguments.push_back(fmt::format("-dFirstPage={}", number_));
  if (!run) run.emplace(pdf, arguments);
  if (run) run->child.page_done();
}

std::optional<pdf::DrawnPage> PdfRenderer::next() {
  ++number_;
  start(whole_, pdf_, grey_device());
  start(artwork_, pdf_, {grey_device()[0], grey_device()[1], "-dFILTERTEXT"});
  start(text_, mended_ ? *mended_ : pdf_,
        {"-sDEVICE=txtwrite", "-dTextFormat=0", fmt::format("-r{}", txtwrite_resolution)});
  if (!whole_) return std::nullopt;
  const auto size = whole_->stream.next();
  if (!size) {
    check_ending(whole_->child, number_);
    return std::nullopt;
  }
  check_page({1.0 * size->width / fine_resolution, 1.0 * size->height / fine_resolution}, options_);
  auto image = read_image(whole_->stream, *size);
  if (!image) {
    check_ending(whole_->child, number_);
    return std::nullopt;
  }
  pdf::DrawnPage page{.whole = std::move(*image)};
  if (!read_text(page)) {
    // They start again at the next page.
    artwork_.reset();
    text_.reset();
    page.glyphs.clear();
    page.artwork = page.whole;
  }
  return page;
}

bool PdfRenderer::read_text(pdf::DrawnPage& page) try {
  constexpr std::size_t largest = 16 << 20;
  if (!artwork_ || !text_) return false;
  const auto size = artwork_->stream.next();
  if (!size || size->width != page.whole.width || size->height != page.whole.height) return false;
  auto artwork = read_image(artwork_->stream, *size);
  if (!artwork) return false;
  page.artwork = std::move(*artwork);
  std::string xml;
  for (std::string line; line != "</page>"; xml += line) {
    line = text_->stream.line();
    if (line.empty() || xml.size() > largest) return false;
  }
  if (!read_txtwrite(xml, page)) return false;
  trim_letter_spacing(page);
  return true;
} catch (const JobError&) {
  // The page itself was drawn within the limits, so it can still be printed.
  return false;
}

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

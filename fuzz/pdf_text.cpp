// Input: a line of options and then a page of Ghostscript's txtwrite; or a ToUnicode map alone.
#include <qpdf/QPDF.hh>

#include "filters/pdf/txtwrite.h"
#include "filters/pdf/unicode_maps.h"
#include "fuzz/harness.h"
#include "fuzz/printing.h"
#include "layout/pdf/glyphs/spacing.h"
#include "layout/pdf/reflow.h"
#include "layout/pdf/retype.h"

namespace centronics::fuzz {
namespace {

void try_map(std::string_view input) {
  QPDF document;
  document.setSuppressWarnings(true);
  document.emptyPDF();
  QPDFObjectHandle map = QPDFObjectHandle::newStream(&document, std::string(input));
  try {
    if (!mend_unicode_map(map)) return;
  } catch (const std::exception&) {
    // The driver then uses the document as it is.
    return;
  }
  require(!mend_unicode_map(map), "a mended map needs no more mending");
}

/// Stands in for Ghostscript's rendering: each character has a pattern of its own, of 4 x 5 blocks.
void draw(pdf::DrawnPage& page, int width, int height) {
  page.artwork = {.width = width * 4, .height = height * 4};
  page.artwork.shades.resize(static_cast<std::size_t>(page.artwork.width) * page.artwork.height);
  const auto fill = [](pdf::Image& image, const pdf::Rect& rect, std::uint8_t shade) {
    image.each_pixel(rect, [&](std::size_t at) { image.shades[at] = shade; });
  };
  // A rule, a tint and a dark box for the text to meet.
  fill(page.artwork, {4, 41, 100, 41.5}, 255);
  fill(page.artwork, {4, 46, 50, 58}, 60);
  fill(page.artwork, {90, 46, 118, 58}, 200);
  page.whole = page.artwork;
  for (const pdf::Glyph& glyph : page.glyphs) {
    if (glyph.text == U" ") continue;
    const std::uint32_t pattern = glyph.text[0] * 2654435761U >> 8 | 0x80001;
    const double across = (glyph.right - glyph.left) / 5;
    const double down = glyph.size * 0.14;
    for (int block = 0; block < 20; ++block) {
      const int row = block / 4;
      const double left = glyph.left + (block % 4 + 0.5) * across;
      const double bottom = glyph.baseline - row * down;
      if ((pattern >> block & 1) != 0) fill(page.whole, {left, bottom - down, left + across, bottom}, 255);
    }
  }
}

pdf::GlyphVerifier make_verifier() {
  pdf::DrawnPage specimen;
  for (char32_t character = U'!'; character <= U'~'; ++character) {
    const double left = (character - U' ') * 14.0;
    specimen.glyphs.push_back({{character}, left, left + 6, 14, 10});
  }
  draw(specimen, 1400, 20);
  return pdf::GlyphVerifier(specimen);
}

void lay_out(const pdf::DrawnPage& drawn, Job& job) {
  static const pdf::GlyphVerifier verifier = make_verifier();
  static GlyphDrawer drawer;
  const JobOptions& options = job.options();
  if (options.model().language == Language::sprinter) {
    constexpr std::size_t columns = 40;
    reflow(drawn, verifier, columns, [](const std::u32string& word) { return word; });
    return job.add({.length = 1});
  }
  LossCounter losses;
  const pdf::RetypeOptions retyping{.insist = options.pdf_text == PdfText::native,
                                    .doubtful_characters = options.text.doubtful_characters,
                                    .width = 3,
                                    .length = 1,
                                    .feed = 1,
                                    .more_forms = options.more_forms};
  for (const pdf::TypedForm& form : retype(drawn, verifier, options.print, retyping, drawer, losses).forms)
    job.add(form.page);
}

}  // namespace

void try_input(std::string_view input) {
  if (input.starts_with('/')) return try_map(input);
  const auto options = take_options(input);
  pdf::DrawnPage drawn;
  if (!options || !read_txtwrite(input, drawn)) return;
  for (const pdf::Glyph& glyph : drawn.glyphs) {
    require(!glyph.text.empty() && glyph.left <= glyph.right && glyph.font < std::ssize(drawn.fonts),
            "a glyph has a character, a box and a font");
  }
  draw(drawn, 120, 60);
  trim_letter_spacing(drawn);
  print_cleanly(*options, [&](Job& job) { lay_out(drawn, job); });
}

}  // namespace centronics::fuzz

#include "filters/pdf/renderer.h"

#include <fmt/format.h>

#include <utility>

#include "filters/options/table.h"
#include "filters/pdf/font_units.h"
#include "filters/pdf/ghostscript.h"
#include "filters/pdf/txtwrite.h"
#include "layout/pdf/glyphs/contrast.h"
#include "layout/pdf/glyphs/spacing.h"
#include "layout/pdf/moving.h"
#include "system/cancel.h"

namespace centronics {

std::vector<std::string> grey_device() { return {"-sDEVICE=pgmraw", fmt::format("-r{}", fine_resolution)}; }

std::optional<pdf::Image> read_image(PgmStream& stream, const PgmStream::Size& size) {
  pdf::Image image{size.width, size.height, fine_resolution / 72.0};
  image.shades.resize(static_cast<std::size_t>(size.width) * size.height);
  if (!stream.fill({reinterpret_cast<char*>(image.shades.data()), image.shades.size()})) return std::nullopt;
  for (std::uint8_t& shade : image.shades) shade = static_cast<std::uint8_t>(~shade);
  return image;
}

PdfRenderer::Run::Run(File& pdf, const std::vector<std::string>& arguments)
    : child(start_ghostscript(pdf, arguments)), stream(child) {}

PdfRenderer::PdfRenderer(File& pdf, DotGrid dpi, bool with_text)
    : pdf_(pdf),
      dpi_(dpi),
      with_text_(with_text),
      text_copy_(with_text ? copy_with_usual_font_units(pdf) : std::nullopt) {}

void PdfRenderer::start(std::optional<Run>& run, File& pdf, std::vector<std::string> arguments) const {
  arguments.push_back(fmt::format("-dFirstPage={}", number_));
  if (!run) run.emplace(pdf, arguments);
  if (run) run->child.page_done();
}

std::string PdfRenderer::resolution() const {
  return fmt::format("-r{:f}x{:f}", dpi_.across * zoom_, dpi_.down * zoom_);
}

std::optional<pdf::DrawnPage> PdfRenderer::next(double zoom, int number_in_document) {
  ++number_;
  if (std::exchange(zoom_, zoom) != zoom) {
    note_faults();
    whole_.reset();
    artwork_.reset();
  }
  start(whole_, pdf_, {grey_device()[0], resolution()});
  if (with_text_) {
    start(artwork_, pdf_, {grey_device()[0], resolution(), "-dFILTERTEXT"});
    start(text_, text_copy_ ? *text_copy_ : pdf_,
          {"-sDEVICE=txtwrite", "-dTextFormat=0", fmt::format("-r{}", txtwrite_resolution)});
  }
  if (!whole_) return std::nullopt;
  const auto size = whole_->stream.next();
  auto image = size ? read_image(whole_->stream, *size) : std::nullopt;
  if (!image) {
    // This throws if the cause lies elsewhere.
    whole_->child.succeeded();
    if (cancel_requested()) return std::nullopt;
    throw JobError(
        fmt::format("Page {} of the PDF is damaged. Download or save the file again.", number_in_document));
  }
  pdf::DrawnPage page{.whole = std::move(*image)};
  if (with_text_ && !read_text(page)) {
    // They start again at the next page.
    artwork_.reset();
    text_.reset();
    page.glyphs.clear();
    page.artwork = page.whole;
  }
  return page;
}

void PdfRenderer::skip_to(int index) {
  if (std::exchange(number_, index) == index) return;
  whole_.reset();
  artwork_.reset();
  text_.reset();
}

void PdfRenderer::note_faults() {
  has_faults_ = has_faults_ || (whole_ && tells_of_faults(whole_->child.messages()));
}

void PdfRenderer::finish(Reporter& reporter) {
  const bool ended_well = !whole_ || whole_->child.succeeded();
  note_faults();
  if ((ended_well && !has_faults_) || cancel_requested()) return;
  reporter.warn("The PDF has faults, so part of a page may be missing. Compare the paper with the screen.");
}

void PdfRenderer::add_colour(pdf::DrawnPage& page) const {
  std::vector<std::string> arguments{"-sDEVICE=bitrgb", "-dGrayValues=256", resolution(),
                                     fmt::format("-dFirstPage={}", number_)};
  Run with_text(pdf_, arguments);
  arguments.emplace_back("-dFILTERTEXT");
  Run without_text(pdf_, arguments);
  std::vector<std::uint8_t> whole(std::size_t{3} * page.whole.width);
  std::vector<std::uint8_t> artwork(whole.size());
  const auto fill = [](Run& run, std::vector<std::uint8_t>& row) {
    return run.stream.fill({reinterpret_cast<char*>(row.data()), row.size()});
  };
  for (int y = 0; y < page.whole.height && fill(with_text, whole) && fill(without_text, artwork); ++y)
    add_hue_contrast(page, y, whole, artwork);
}

bool PdfRenderer::read_text(pdf::DrawnPage& page) try {
  // In bytes: more than the list of as many glyphs as are ever checked.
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
  for (pdf::Glyph& glyph : page.glyphs) move_glyph(glyph, zoom_, 0, 0);
  if (may_stand_out_by_hue(page)) add_colour(page);
  trim_letter_spacing(page);
  return true;
} catch (const JobError&) {
  // The page itself was drawn within the limits, so it can still be printed.
  return false;
}

}  // namespace centronics

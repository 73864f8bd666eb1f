#include "filters/pdf_document.h"

#include <fmt/core.h>

#include "filters/ghostscript.h"
#include "filters/pdf_pages.h"
#include "filters/pdf_renderer.h"
#include "filters/placing.h"
#include "filters/specimen.h"
#include "layout/paginator.h"
#include "layout/pdf/plain.h"
#include "layout/pdf/retype.h"

namespace centronics {
namespace {

constexpr double points = 72;

void print_as_graphics(File& pdf, Job& job) {
  check_graphics(job.options());
  const DotGrid dpi = job.options().resolution;
  Child renderer =
      start_ghostscript(pdf, {"-sDEVICE=pgmraw", fmt::format("-r{:g}x{:g}", dpi.across, dpi.down)});
  PgmStream pages(renderer);
  int number = 1;
  for (; const auto pixels = pages.next(); ++number) {
    const Form size{pixels->width / dpi.across, pixels->height / dpi.down};
    check_page(size, job.options());
    auto shades = pages.read(*pixels, {dpi.across, dpi.down});
    if (!shades || job.cancelled()) break;
    job.add(to_page({size, std::move(*shades)}, job.options(), job.reporter()));
  }
  if (!job.cancelled()) check_ending(renderer, number);
}

Greymap to_greymap(const pdf::Image& image) {
  const double dpi = image.pixels_per_point * points;
  Greymap shades({dpi, dpi, image.left / points, image.top / points});
  for (int y = 0; y < image.height; ++y)
    shades.add_row({image.line(y), static_cast<std::size_t>(image.width)}, false);
  return shades;
}

Form size_of(const pdf::Image& image) {
  return {image.width / image.pixels_per_point / points, image.height / image.pixels_per_point / points};
}

void move_onto_form(pdf::DrawnPage& page, const Fit& fit) {
  for (pdf::Image* image : {&page.whole, &page.artwork}) {
    image->pixels_per_point /= fit.scale;
    image->left = fit.right * points;
    image->top = fit.down * points;
  }
  for (pdf::Glyph& glyph : page.glyphs) {
    glyph.left = glyph.left * fit.scale + page.whole.left;
    glyph.right = glyph.right * fit.scale + page.whole.left;
    glyph.baseline = glyph.baseline * fit.scale + page.whole.top;
    glyph.size *= fit.scale;
  }
}

void print_type_and_graphics(File& pdf, Job& job, Tally& tally) {
  const JobOptions& options = job.options();
  PdfRenderer renderer(pdf, options);
  std::optional<pdf::Witness> witness;
  GlyphDrawer drawer;
  for (auto drawn = renderer.next(); drawn && !job.cancelled(); drawn = renderer.next()) {
    const Fit fit =
        fit_to_form(size_of(drawn->whole), to_greymap(drawn->whole).marked(), options, job.reporter());
    move_onto_form(*drawn, fit);
    Page page{.length = fit.form.length};
    if (!witness && !drawn->glyphs.empty()) witness = call_witness();
    const pdf::RetypeOptions retyping{options.pdf_text == PdfText::native, options.text.doubtful_characters,
                                      fit.grid.columns / fit.grid.across, fit.grid.rows / fit.grid.down};
    const pdf::Image rest =
        witness && !drawn->glyphs.empty()
            ? retype(std::move(*drawn), *witness, options.print, retyping, drawer, tally, page)
            : std::move(drawn->whole);
    drawn.reset();
    add_graphics(to_greymap(rest), fit, options, page);
    job.add(page);
  }
}

/// False, with nothing printed, if there are pages and none has text.
bool print_text_alone(File& pdf, Job& job, Tally& tally) {
  const JobOptions& options = job.options();
  const pdf::Witness witness = call_witness();
  Speller speller(options.print, false, nullptr);
  const auto spell = [&](const std::u32string& word) {
    std::u32string text;
    for (const char32_t character : word) {
      SetMask sets = all_sets;
      const Spelling spelling = speller.spell(character, sets);
      if (spelling.way == Spelling::Way::transliterated) tally.transliterated(character, spelling.text);
      // An accent is struck over its letter later, and takes no cell.
      text += spelling.way == Spelling::Way::overstrike ? std::u32string(1, character) : spelling.text;
    }
    return text;
  };
  PdfRenderer renderer(pdf, options);
  bool any_text = false;
  bool any_page = false;
  bool incomplete = false;
  for (auto drawn = renderer.next(); drawn && !job.cancelled(); drawn = renderer.next()) {
    const Form size = size_of(drawn->whole);
    const Form form = options.loaded_form.value_or(size);
    const TextOptions plain;
    std::vector<std::string> no_warnings;
    const TextFormat format =
        choose_format(options.print, {form.width, feed_length(form), first_column(form), options.left_margin},
                      plain, 0, no_warnings);
    move_onto_form(*drawn, {.right = -first_column(size)});
    const pdf::PlainPage text = plain_text(std::move(*drawn), witness, format,
                                           options.model().language == Language::model_703, spell);
    incomplete = incomplete || text.incomplete;
    any_page = true;
    any_text = any_text || !text.lines.empty();
    if (incomplete && any_text) {
      job.reporter().warn(fmt::format(
          "Pictures, rules or unreadable text were left out: the {} prints only a PDF's text{}.",
          options.model().name, options.model().has_graphics() ? " unless PdfText=Graphics" : ""));
    }
    // Paper is not fed for pages that are only pictures until there is some text to print.
    if (!any_text) continue;
    Paginator paginator(options.print, plain, format, feed_length(form), nullptr, tally,
                        [&](const Page& page) { job.add(page); });
    for (const std::u32string& line : text.lines) {
      if (!line.empty()) paginator.text(line, {});
      paginator.new_line();
    }
    paginator.new_page();
    paginator.finish();
  }
  return any_text || !any_page;
}

}  // namespace

void read_pdf(File& pdf, Job& job) {
  pdf.make_rewindable();
  const JobOptions& options = job.options();
  Tally tally;
  const Language language = options.model().language;
  if (options.pdf_text == PdfText::graphics) {
    print_as_graphics(pdf, job);
  } else if (language != Language::model_703 && language != Language::sprinter) {
    print_type_and_graphics(pdf, job, tally);
  } else if (!print_text_alone(pdf, job, tally)) {
    if (!options.model().has_graphics()) {
      throw JobError(
          fmt::format("The document has no text that the {} can print. It has no graphics; send it text.",
                      options.model().name));
    }
    print_as_graphics(pdf, job);
  }
  for (const std::string& warning : tally.warnings()) job.reporter().warn(warning);
}

}  // namespace centronics

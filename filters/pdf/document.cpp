#include "filters/pdf/document.h"

#include <fmt/core.h>

#include "filters/job/placing.h"
#include "filters/pdf/sheets.h"
#include "filters/pdf/specimen.h"
#include "layout/pdf/moving.h"
#include "layout/pdf/plain.h"
#include "layout/pdf/retype.h"
#include "layout/text/paginator.h"

namespace centronics {
namespace {

constexpr double points = 72;

/// A roll has no forms.
Form form_for(const DrawnSheet& sheet, const JobOptions& options) {
  return options.print.roll ? Form{sheet.size.width, std::min(sheet.size.length, largest_page)}
                            : options.form();
}

void print_as_graphics(PreparedPdf& pdf, Job& job) {
  const JobOptions& options = job.options();
  PdfSheets sheets(pdf, false, options, job.reporter());
  for (auto sheet = sheets.next(); sheet && !job.cancelled(); sheet = sheets.next())
    job.add(to_page({sheet->size, form_for(*sheet, options), sheet->shades()}, options, job.reporter()));
}

Greymap to_greymap(const pdf::Image& image) {
  const double dpi = image.pixels_per_point * points;
  Greymap shades({dpi, dpi, image.left / points, image.top / points});
  for (int y = 0; y < image.height; ++y)
    shades.add_row({image.line(y), static_cast<std::size_t>(image.width)}, false);
  return shades;
}

Fit move_onto_form(DrawnSheet& sheet, const Job& job) {
  const Fit fit =
      fit_to_form(sheet.size, job.options().form(), sheet.shades().marked(), job.options(), job.reporter());
  move_page(sheet.drawn, fit.scale, fit.right * points, fit.down * points);
  return fit;
}

void print_type_and_graphics(PreparedPdf& pdf, Job& job, LossCounter& losses) {
  const JobOptions& options = job.options();
  PdfSheets sheets(pdf, true, options, job.reporter());
  std::optional<pdf::GlyphVerifier> verifier;
  GlyphDrawer drawer;
  for (auto sheet = sheets.next(); sheet && !job.cancelled(); sheet = sheets.next()) {
    const Fit fit = move_onto_form(*sheet, job);
    pdf::DrawnPage& drawn = sheet->drawn;
    Page page{.length = fit.form.length};
    if (!verifier && !drawn.glyphs.empty()) verifier = make_glyph_verifier();
    const pdf::RetypeOptions retyping{options.pdf_text == PdfText::native, options.text.doubtful_characters,
                                      fit.grid.columns / fit.grid.across, fit.grid.rows / fit.grid.down};
    const pdf::Image rest =
        verifier && !drawn.glyphs.empty()
            ? retype(std::move(drawn), *verifier, options.print, retyping, drawer, losses, page)
            : std::move(drawn.whole);
    sheet.reset();
    add_graphics(to_greymap(rest), fit, options, page);
    job.add(page);
  }
}

/// False, with nothing printed, if there are pages and none has text.
bool print_text_alone(PreparedPdf& pdf, Job& job, LossCounter& losses) {
  const JobOptions& options = job.options();
  const pdf::GlyphVerifier verifier = make_glyph_verifier();
  Speller speller(options.print, false, nullptr);
  const auto spell = [&](const std::u32string& word) {
    std::u32string text;
    for (const char32_t character : word) {
      SetMask sets = all_sets;
      const Spelling spelling = speller.spell(character, sets);
      if (spelling.way == Spelling::Way::transliterated) losses.transliterated(character, spelling.text);
      // An accent is struck over its letter later, and takes no cell.
      text += spelling.way == Spelling::Way::overstrike ? std::u32string(1, character) : spelling.text;
    }
    return text;
  };
  PdfSheets sheets(pdf, true, options, job.reporter());
  bool any_text = false;
  bool any_page = false;
  bool incomplete = false;
  const TextOptions plain;
  std::vector<std::string> no_warnings;
  const TextFormat format = choose_format(options.print, options.text_paper(), plain, 0, no_warnings);
  const bool keeps_places = options.model().language == Language::model_703;
  for (auto sheet = sheets.next(); sheet && !job.cancelled(); sheet = sheets.next()) {
    if (keeps_places) {
      move_onto_form(*sheet, job);
      // The format has the left margin too.
      move_page(sheet->drawn, 1, -std::max(0.0, options.left_margin) * points, 0);
    }
    const pdf::PlainPage text = plain_text(std::move(sheet->drawn), verifier, format, keeps_places, spell);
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
    Paginator paginator(options.print, plain, format, feed_length(options.form()), nullptr, losses,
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

/// Text alone cannot be turned, and where it is reflowed, its place and size count for nothing.
JobOptions for_text_alone(JobOptions options) {
  if (options.model().language == Language::sprinter)
    options.arrangement = {.label = options.arrangement.label};
  options.arrangement.quarter_turns = 0;
  options.arrangement.may_turn = false;
  return options;
}

}  // namespace

void print_pdf(File& pdf, const JobOptions& options, ByteSink& sink, Reporter& reporter) {
  const Language language = options.model().language;
  bool as_drawn = options.pdf_text == PdfText::graphics;
  const bool text_alone = !as_drawn && (language == Language::model_703 || language == Language::sprinter);
  PreparedPdf prepared = prepare_pdf(pdf, text_alone ? for_text_alone(options) : options, reporter);
  JobOptions copying = options;
  copying.selection = {.copies = options.selection.copies, .collate = options.selection.collate};
  Job job(copying, sink, reporter);
  job.run([&] {
    LossCounter losses;
    if (!as_drawn && !text_alone) print_type_and_graphics(prepared, job, losses);
    if (!as_drawn && text_alone && !print_text_alone(prepared, job, losses)) {
      if (!options.model().has_graphics()) {
        throw JobError(
            fmt::format("The document has no text that the {} can print. It has no graphics; send it text.",
                        options.model().name));
      }
      prepared = prepare_pdf(pdf, options, reporter);
      as_drawn = true;
    }
    if (as_drawn) print_as_graphics(prepared, job);
    for (const std::string& warning : losses.warnings()) reporter.warn(warning);
  });
}

}  // namespace centronics

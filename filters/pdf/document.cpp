#include "filters/pdf/document.h"

#include <fmt/format.h>

#include "filters/pdf/barcodes.h"
#include "filters/pdf/sheet_typer.h"
#include "layout/pdf/reflow.h"
#include "layout/text/paginator.h"

namespace centronics {
namespace {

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

void print_type_and_graphics(PreparedPdf& pdf, Job& job, LossCounter& losses) {
  const JobOptions& options = job.options();
  PdfSheets sheets(pdf, true, options, job.reporter());
  SheetTyper typer(pdf, options, job.reporter());
  for (auto sheet = sheets.next(); sheet && !job.cancelled(); sheet = sheets.next()) {
    auto [fit, typed, barcodes] = typer.type(std::move(*sheet), losses);
    barcode::warn_of_doubts(barcodes, job.reporter());
    for (pdf::TypedForm& form : typed.forms) {
      stamp_barcodes(barcodes, options.print, form);
      add_graphics(to_greymap(form.graphics), fit, options, form.page);
      job.add(form.page);
    }
  }
}

/// Nothing if the page reads better reflowed: all but a table does, once it no longer fits its form.
std::optional<pdf::TypedPage> type_in_place(const DrawnSheet& sheet, SheetTyper& typer, LossCounter& losses) {
  LossCounter with_these = losses;
  pdf::TypedPage typed = typer.type(sheet, with_these).typed;
  if (typed.typed_share == 0 || typed.too_wide || typed.too_long ||
      (typed.forms.size() > 1 && !typed.has_upright_rules))
    return std::nullopt;
  losses = with_these;
  return typed;
}

std::u32string spell_plainly(const std::u32string& word, Speller& speller, LossCounter& losses) {
  std::u32string text;
  for (const char32_t character : word) {
    SetMask sets = all_sets;
    const Spelling spelling = speller.spell(character, sets);
    if (spelling.way == Spelling::Way::transliterated) losses.transliterated(character, spelling.text);
    // An accent is struck over its letter later, and takes no cell.
    text += spelling.way == Spelling::Way::overstrike ? std::u32string(1, character) : spelling.text;
  }
  return text;
}

/// False, with nothing printed, if there are pages and none has text.
bool print_text_alone(PreparedPdf& pdf, Job& job, LossCounter& losses) {
  const JobOptions& options = job.options();
  Speller speller(options.print, false, nullptr);
  const auto spell = [&](const std::u32string& word) { return spell_plainly(word, speller, losses); };
  PdfSheets sheets(pdf, true, options, job.reporter());
  SheetTyper typer(pdf, options, job.reporter());
  bool any_text = false;
  bool any_page = false;
  bool incomplete = false;
  const TextOptions plain;
  std::vector<std::string> no_warnings;
  const TextFormat format = choose_format(options.print, options.text_paper(), plain, 0, no_warnings);
  for (auto sheet = sheets.next(); sheet && !job.cancelled(); sheet = sheets.next()) {
    const auto typed =
        options.model().language == Language::model_703 ? type_in_place(*sheet, typer, losses) : std::nullopt;
    const auto text = typed ? pdf::ReflowedPage{}
                            : reflow(std::move(sheet->drawn), typer.verifier(), format.column_width, spell);
    incomplete = incomplete || text.incomplete || (typed && typed->incomplete);
    any_page = true;
    any_text = any_text || typed || !text.lines.empty();
    // Paper is not fed for pages that are only pictures until there is some text to print.
    if (!any_text) continue;
    if (incomplete) {
      job.reporter().warn(fmt::format(
          "Pictures, rules or unreadable text were left out: the {} prints only a PDF's text{}.",
          options.model().name, options.model().has_graphics() ? " unless PdfText=Graphics" : ""));
    }
    if (typed) {
      for (const pdf::TypedForm& form : typed->forms) job.add(form.page);
      continue;
    }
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

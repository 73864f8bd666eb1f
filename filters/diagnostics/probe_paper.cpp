#include "filters/diagnostics/probe_paper.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "encoder/ansi/writer.h"
#include "filters/diagnostics/prose.h"
#include "layout/text/wrap.h"

namespace centronics {
namespace {

/// In characters. Longer lines of prose are hard to read, and below `wide_columns` the answers take more
/// lines.
constexpr int most_columns = 78;
constexpr int wide_columns = 70;
constexpr int sprinter_columns = 40;
/// The most lines that a test's answers take, with two more for a wrong inference.
constexpr int answer_lines_if_wide = 6;
constexpr int answer_lines_if_narrow = 8;
/// In inches. A test and its answers must fit on one form.
constexpr double shortest_form = 5;

/// Only how the printer is built and switched: any other option would blur a test.
PrintSettings plain_settings(const PrintSettings& job) {
  return {.model = job.model,
          .cut_sheets = job.cut_sheets,
          .auto_line_feed = job.auto_line_feed,
          .character_generator = job.character_generator,
          .font_address = job.font_address,
          .ansi_mode = job.ansi_mode,
          .lower_case = job.lower_case,
          .fitted_pitch = job.fitted_pitch,
          .switched_spacing = job.switched_spacing,
          .roll = job.roll,
          .select_first = job.select_first};
}

}  // namespace

ProbePaper::ProbePaper(const JobOptions& options, ByteSink& sink, Reporter& reporter)
    : settings_(plain_settings(options.print)),
      sink_(sink),
      reporter_(reporter),
      form_length_(feed_length(options.form())) {
  const bool sprinter = settings_.model->language == Language::sprinter;
  lines_per_inch_ = sprinter ? settings_.model->type.spacings.front().lines_per_inch
                             : 1 / settings_.switched_spacing.inches();
  const double cell = prose::pitch(settings_).inches();
  const double indent = sprinter ? 0 : std::ceil(std::max(0.0, options.left_margin) * 2) / 2;
  const Form form = options.form();
  const double edge =
      std::min(form.width - 2 * options.first_column(form) + (sprinter ? 0 : options.left_margin),
               std::min(settings_.paper_path().reach, line_capacity_703 * cell));
  margin_ = static_cast<int>(std::lround(indent / cell));
  columns_ = std::min(most_columns, static_cast<int>(edge / cell + cell_tolerance) - margin_);
  if (columns_ < (sprinter ? sprinter_columns : sample_columns) ||
      (!settings_.roll && form_length_ < shortest_form)) {
    throw JobError(fmt::format(
        "The probe needs forms at least {} in wide and {:g} in long. Load larger paper and name it "
        "with PageSize or LoadedForm, or reduce LeftMargin.",
        sprinter ? 4 : 6, shortest_form));
  }
  if (!settings_.roll) form_lines_ = static_cast<int>(std::lround(form_length_ * lines_per_inch_));
  if (settings_.model->language == Language::ansi) {
    AnsiWriter writer(settings_, sink_);
    writer.reset();
    writer.set_form_length(form_lines_);
    writer.flush();
  } else {
    encoder_ = make_encoder(settings_, sink_);
  }
}

void ProbePaper::start_form() {
  if (!std::exchange(on_form_, true)) reporter_.page_started(++forms_);
}

void ProbePaper::ask(const std::string& question, int lines) {
  const int needed = static_cast<int>(wrap<char>(question, columns_ - 2).size()) + lines +
                     (columns_ < wide_columns ? answer_lines_if_narrow : answer_lines_if_wide);
  const int usable = form_lines_ - static_cast<int>(settings_.paper_path().first_line * lines_per_inch_);
  if (form_lines_ > 0 && line_ + needed > usable) eject();
  // After graphics the printer may count to the end of a cut sheet too soon.
  if (settings_.cut_sheets && line_ > 0) set_form();
  if (line_ > 0) line("");
  say(question);
}

void ProbePaper::say(const std::string& words) {
  std::string indent;
  for (const std::string& text : wrap<char>(words, columns_ - 2)) line(std::exchange(indent, "  ") + text);
}

std::string ProbePaper::bytes_of(const std::string& text) const {
  if (text.empty()) return "\n";
  return std::string(margin_, ' ') + text + (settings_.auto_line_feed ? "\r" : "\r\n");
}

void ProbePaper::line(const std::string& text) {
  if (encoder_) {
    print(*encoder_, prose::in_case(text, settings_), 1);
  } else {
    raw(bytes_of(text), 1);
  }
}

void ProbePaper::line_with(const PrintSettings& settings, const std::string& text, Face face) {
  print(*make_encoder(settings, sink_), text, 1, face);
}

void ProbePaper::set_form() {
  if (!encoder_) sink_.write(ansi::sequence({form_lines_}, ansi::Command::form_length));
}

/// As a page of its own, after which the encoder holds nothing back.
void ProbePaper::print(Encoder& encoder, const std::string& text, int lines, Face face) {
  start_form();
  const Ticks pitch = prose::pitch(settings_);
  Page page{.length = lines / lines_per_inch_,
            .used = settings_.switched_spacing * lines,
            .continues_form = line_ > 0};
  if (!text.empty()) {
    page.runs.push_back({.x = pitch * margin_,
                         .width = pitch * static_cast<int>(text.size()),
                         .pitch = pitch,
                         .face = face,
                         .codes = text});
  }
  encoder.print(page);
  line_ += lines;
}

void ProbePaper::raw(std::string_view bytes, int lines) {
  if (sink_.cancelled()) return;
  if (lines > 0) start_form();
  sink_.write(bytes);
  line_ += lines;
}

void ProbePaper::count_to_top() {
  const int rest = form_lines_ > 0 ? (form_lines_ - line_ % form_lines_) % form_lines_ : 0;
  if (rest > 0 && encoder_) print(*encoder_, "", rest);
  if (rest > 0 && !encoder_) raw(std::string(rest, '\n'), rest);
  line_ = 0;
  on_form_ = false;
}

void ProbePaper::eject() {
  if (line_ == 0) return;
  if (!encoder_ && settings_.cut_sheets) {
    set_form();
    sink_.write("\f");
    line_ = 0;
  }
  count_to_top();
  if (!settings_.cut_sheets) set_form();
}

void ProbePaper::finish() {
  eject();
  if (encoder_) encoder_->finish();
}

}  // namespace centronics

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "dither/method.h"
#include "encoder/settings.h"
#include "filters/options/forms.h"
#include "filters/options/values.h"
#include "layout/escapes/dialect.h"
#include "layout/text/format.h"
#include "layout/text/number_up.h"

namespace centronics {

constexpr int most_copies = 9999;

/// Which pages are printed, and how often.
struct PageSelection {
  int copies = 1;
  bool collate = false;
  bool reverse = false;
  /// First and last pages, counted from 1. Empty means all.
  std::vector<std::pair<int, int>> ranges;
  bool odd = true;
  bool even = true;

  [[nodiscard]] bool includes(int page) const;
};

/// Whether a page's size follows the paper's. Automatic shrinks only what would otherwise be lost.
enum class Scaling : std::uint8_t { automatic, fit, fill, none };

/// The share of the spare room that lies to the left of a page, and above it.
struct Position {
  double across = 0.5;
  double down = 0.5;
};

/// How pages are put on the paper.
struct Arrangement {
  Scaling scaling = Scaling::automatic;
  /// As asked for, anticlockwise.
  int quarter_turns = 0;
  /// A page that is too wide may be turned unasked.
  bool may_turn = true;
  std::optional<Position> position;
  NumberUp number_up;
  /// The pages are in the order for folding, so many to a gathering; all in one if that is not positive.
  bool booklet = false;
  int signature = 0;
  bool mirror = false;
  int border_lines = 0;
  bool thick_border = false;
  /// UTF-8.
  std::string label;
};

/// How large a picture is, which has no page of its own.
struct ImageOptions {
  std::optional<double> percent_of_page;
  double percent_of_size = 100;
  /// Overrides the resolution that the file states.
  std::optional<double> pixels_per_inch;
  /// One pixel to one dot, from the first column and row, as the IBM 3287 printed its cells of 10 x 8.
  bool ibm_3287 = false;
};

/// What becomes of a PDF's text.
enum class PdfText : std::uint8_t { automatic, native, graphics };

/// Which way up a page prints whose lines are longer than the form is wide.
enum class WidePages : std::uint8_t { automatic, upright, turned };

/// A job's options, checked.
struct JobOptions {
  PrintSettings print;
  Form page_size;
  /// The size is the job's own, and not the queue's.
  bool job_names_size = false;
  /// The forms in the printer, if the user said.
  std::optional<Form> loaded_form;
  /// Inches by which everything moves to the right.
  double left_margin = 0;
  /// At which documents are rendered.
  DotGrid resolution;
  Method halftoning;
  PdfText pdf_text = PdfText::automatic;
  WidePages wide_pages = WidePages::automatic;
  /// A page whose text one form cannot hold in type goes on to others.
  bool more_forms = false;
  bool redraws_barcodes = false;
  /// Unset: a file shows by its codes for which printer it was written.
  std::optional<Dialect> escape_codes;
  PageSelection selection;
  Arrangement arrangement;
  ImageOptions image;
  TextOptions text;

  [[nodiscard]] const Model& model() const { return *print.model; }
  [[nodiscard]] Form form() const { return loaded_form.value_or(page_size); }
  /// How far in from the left edge of such paper the head's first column lies. Cut sheets have no strips.
  [[nodiscard]] double first_column(const Form& paper) const {
    return print.cut_sheets ? 0 : strip_width(paper);
  }
  /// The form, as text is laid out on it.
  [[nodiscard]] TextPaper text_paper() const {
    return {form().width, feed_length(form()), first_column(form()), left_margin};
  }
};

/// The job's options go over the queue's. Throws JobError.
JobOptions read_options(const Model& model, const OptionValues& queue, const OptionValues& job);

/// Throws JobError for an unknown model.
const Model& model_named(std::string_view id);

/// Throws JobError if the printer cannot take the form.
void check_form(const PrintSettings& settings, const Form& form);

}  // namespace centronics

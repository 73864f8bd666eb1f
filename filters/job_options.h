#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "dither/method.h"
#include "encoder/settings.h"
#include "filters/forms.h"
#include "filters/option_values.h"
#include "layout/text_format.h"

namespace centronics {

constexpr int most_copies = 9999;

/// Which pages are printed, and how often.
struct PageSelection {
  int copies = 1;
  bool collate = false;
  /// First and last pages, counted from 1. Empty means all.
  std::vector<std::pair<int, int>> ranges;
  bool odd = true;
  bool even = true;

  [[nodiscard]] bool includes(int page) const;
};

/// How a picture that has no page of its own is put on one.
struct ImageOptions {
  bool enlarge = false;
  /// Overrides the resolution that the file states.
  std::optional<double> pixels_per_inch;
  /// One pixel to one dot, from the first column and row, as the IBM 3287 printed its cells of 10 x 8.
  bool ibm_3287 = false;
};

/// What becomes of a PDF's text.
enum class PdfText : std::uint8_t { automatic, native, graphics };

/// A job's options, checked.
struct JobOptions {
  PrintSettings print;
  Form page_size;
  /// The forms in the printer, if the user said.
  std::optional<Form> loaded_form;
  /// Inches by which everything moves to the right.
  double left_margin = 0;
  /// At which documents are rendered.
  DotGrid resolution;
  Method halftoning;
  PdfText pdf_text = PdfText::automatic;
  PageSelection selection;
  ImageOptions image;
  TextOptions text;
  /// The job's options as they were written, for the CUPS filters that we run.
  OptionValues written;

  [[nodiscard]] const Model& model() const { return *print.model; }
  [[nodiscard]] Form form() const { return loaded_form.value_or(page_size); }
};

/// The job's options go over the queue's. Throws JobError.
JobOptions read_options(const Model& model, const OptionValues& queue, const OptionValues& job);

/// Throws JobError for an unknown model.
const Model& model_named(std::string_view id);

/// Throws JobError if the printer cannot take the form.
void check_form(const PrintSettings& settings, const Form& form);

}  // namespace centronics

#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "encoder/encoder.h"
#include "filters/options/job_options.h"
#include "system/report.h"

namespace centronics {

/// Takes the probe down the paper a line at a time. Its tests need bytes that no encoder would send.
class ProbePaper {
 public:
  /// The widest sample of a test, in characters.
  static constexpr int sample_columns = 56;

  /// Throws JobError if the form is too small.
  ProbePaper(const JobOptions& options, ByteSink& sink, Reporter& reporter);

  [[nodiscard]] const PrintSettings& settings() const { return settings_; }
  /// Of a form, or 0 on a roll.
  [[nodiscard]] int form_lines() const { return form_lines_; }
  /// The left margin, in characters. It is a whole number of half inches.
  [[nodiscard]] int margin() const { return margin_; }

  /// Starts a test, on a new form unless there is room for its words and `lines` more.
  void ask(const std::string& question, int lines);
  /// Wrapped, with the later lines indented.
  void say(const std::string& words);
  void line(const std::string& text);
  /// On a 350: a line that is sent with other settings than the rest. It may load another font.
  void line_with(const PrintSettings& settings, const std::string& text, Face face = Face::standard);
  /// What line() sends to any printer but a 350 or a Sprinter.
  [[nodiscard]] std::string bytes_of(const std::string& text) const;
  /// Sends bytes that should move the paper by so many lines.
  void raw(std::string_view bytes, int lines);
  /// Moves to the top of the next form by line feeds alone.
  void count_to_top();
  /// The same, and sets the form again, since a test may have put the printer's count out. Ejects a cut
  /// sheet.
  void eject();
  void finish();

 private:
  void start_form();
  void print(Encoder& encoder, const std::string& text, int lines, Face face = Face::standard);
  void set_form();

  PrintSettings settings_;
  ByteSink& sink_;
  Reporter& reporter_;
  /// Null for the ANSI printers.
  std::unique_ptr<Encoder> encoder_;
  double lines_per_inch_ = 6;
  double form_length_;
  int form_lines_ = 0;
  int margin_ = 0;
  int columns_ = 0;
  int line_ = 0;
  int forms_ = 0;
  bool on_form_ = false;
};

}  // namespace centronics

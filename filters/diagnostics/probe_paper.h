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
  /// What line() sends to any printer but a 350 or a Sprinter.
  [[nodiscard]] std::string bytes_of(const std::string& text) const;
  /// Sends bytes that should move the paper by so many lines.
  void raw(std::string_view bytes, int lines);
  /// Moves to the top of the next form by line feeds alone.
  void count_to_top();
  /// The same, by the printer's own count if it keeps one, since a test may have put ours out.
  void eject();
  void finish();

 private:
  void start_form();
  void print(const std::string& text, int lines);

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

#pragma once

#include <span>
#include <string>

#include "encoder/encoder.h"
#include "encoder/form_ruler.h"

namespace centronics {

/// Drives a printer whose paper moves only by whole lines of one spacing, and keeps its forms by counting
/// them.
class LineEncoder : public Encoder {
 public:
  void print(const Page& page) override;
  void finish() override;

 protected:
  LineEncoder(const PrintSettings& print_settings, ByteSink& sink, LineSpacing spacing)
      : settings(print_settings), sink_(sink), spacing_(spacing) {}

  /// Called before each page, at the top of its form.
  virtual void begin_form(int lines) = 0;
  /// Returns the number of lines that the paper moved.
  virtual int print_line(std::span<const TextRun> runs) = 0;
  virtual void feed(int lines) = 0;
  /// `lines` are left of the form, and there may be none.
  virtual void end_form(int lines) { feed(lines); }

  /// Ends the form in hand and starts the page's. Returns its length: a multiple of `unit`, and at least
  /// `least`.
  Steps open_form(const Page& page, Steps unit, Steps least);
  void flush();

  [[nodiscard]] bool started() const { return started_; }
  [[nodiscard]] bool cancelled() const { return sink_.cancelled(); }

  PrintSettings settings;
  std::string bytes;

 private:
  void feed_to(int line);
  void finish_form();

  ByteSink& sink_;
  LineSpacing spacing_;
  FormRuler ruler_;
  bool started_ = false;
  /// The length of the form in hand, or 0, and the line on it.
  int lines_ = 0;
  int line_ = 0;
};

}  // namespace centronics

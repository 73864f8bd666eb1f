#pragma once

#include <string>
#include <vector>

#include "encoder/page.h"
#include "filters/options/job_options.h"

namespace centronics {

/// Lays lines out between rulers that follow the margins of the form.
class TestChart {
 public:
  /// Throws std::runtime_error if the margins leave no room.
  explicit TestChart(const JobOptions& options);

  /// The room between the rulers, in characters of the ordinary pitch.
  [[nodiscard]] int columns() const { return format_.column_width - 2 * gutter_; }
  [[nodiscard]] Ticks width() const { return format_.pitch * columns(); }
  [[nodiscard]] Ticks left() const { return format_.pitch * (format_.left + gutter_); }
  /// A run of ordinary type at the left, to be changed and added.
  [[nodiscard]] TextRun plain(std::string codes) const;
  /// How many characters of a pitch fit so far from the left.
  [[nodiscard]] int room(Ticks pitch, Ticks width) const;

  /// Takes as many lines as the run needs, and strikes each so often.
  void add(const TextRun& run, int strikes = 1);
  /// A blank line, which is given up if that saves a form, and then a heading that runs into its note.
  void section(const std::string& heading, const std::string& note);
  /// Blank lines that hold dots, whose columns count from the head's first.
  void add(Bitmap dots, int lines);

  [[nodiscard]] std::vector<Page> pages() const;

 private:
  struct Line {
    std::vector<TextRun> runs;
    Bitmap dots;
    /// This many lines, from this one, stay on one form.
    int keep = 1;
    /// The rulers can share its pass.
    bool ordinary = true;
    bool spare = false;
  };

  [[nodiscard]] Ticks start(Ticks pitch) const;
  [[nodiscard]] TextRun ruler_across() const;
  void place(const Line& line, int number, Page& page) const;
  void close(Page& page, int lines) const;

  const JobOptions& options_;
  TextFormat format_;
  int gutter_;
  std::vector<Line> lines_;
};

}  // namespace centronics

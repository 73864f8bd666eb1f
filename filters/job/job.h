#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "encoder/encoder.h"
#include "filters/job/page_spool.h"
#include "filters/options/job_options.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics {

/// Throws the JobError for a selection that takes none of so many pages.
[[noreturn]] void refuse_selection(int pages);

/// Takes a document's pages to the printer: selects and orders them, makes the copies, and leaves the printer
/// sane however the job ends.
class Job {
 public:
  Job(const JobOptions& options, ByteSink& sink, Reporter& reporter)
      : options_(options), sink_(sink), reporter_(reporter), encoder_(make_encoder(options.print, sink)) {}

  /// `read` hands each page to add() or skip(). It is called again for each collated copy. Throws JobError.
  void run(const std::function<void()>& read);
  /// The same for a reader that takes the file from its start.
  void run(File& input, const std::function<void(File&, Job&)>& read);

  /// Whether the next page will be printed. If not, a reader may skip() it and save making it.
  [[nodiscard]] bool wants_next() const { return options_.selection.includes(pages_read_ + 1); }
  void add(const Page& page);
  void skip() { ++pages_read_; }

  [[nodiscard]] bool cancelled() const { return sink_.cancelled(); }
  [[nodiscard]] const JobOptions& options() const { return options_; }
  [[nodiscard]] Reporter& reporter() const { return reporter_; }

 private:
  void print(const Page& page);

  JobOptions options_;
  ByteSink& sink_;
  Reporter& reporter_;
  std::unique_ptr<Encoder> encoder_;
  /// The pages so far, if they are to come out in reverse.
  std::optional<PageSpool> held_;
  int pages_read_ = 0;
  int pages_printed_ = 0;
};

}  // namespace centronics

#include "filters/job/job.h"

#include <fmt/format.h>

namespace centronics {

void refuse_selection(int pages) {
  throw JobError(
      fmt::format("None of the document's {} pages was selected. Change page-ranges or page-set.", pages));
}

void Job::run(const std::function<void()>& read) {
  const PageSelection& selection = options_.selection;
  try {
    for (int round = 0; round < (selection.collate ? selection.copies : 1) && !cancelled(); ++round) {
      pages_read_ = 0;
      read();
      if (pages_read_ == 0) throw JobError("The document has no pages. Check that it was saved whole.");
      while (held_ && !held_->empty() && !cancelled()) print(held_->pop());
      if (pages_printed_ == 0) refuse_selection(pages_read_);
    }
  } catch (const std::exception&) {
    // A cancel also stops whatever feeds us, so the input's sudden end is no fault.
    if (!cancelled()) {
      encoder_->finish();
      throw;
    }
  }
  encoder_->finish();
}

void Job::run(File& input, const std::function<void(File&, Job&)>& read) {
  if (options_.selection.collate && options_.selection.copies > 1) input.make_rewindable();
  run([&] {
    if (pages_printed_ > 0) input.rewind();
    read(input, *this);
  });
}

void Job::add(const Page& page) {
  const bool wanted = wants_next();
  ++pages_read_;
  if (!wanted) return;
  if (options_.selection.reverse && !held_) held_.emplace();
  held_ ? held_->push(page) : print(page);
}

void Job::print(const Page& page) {
  const int copies = options_.selection.collate ? 1 : options_.selection.copies;
  for (int copy = 0; copy < copies && !cancelled(); ++copy) {
    reporter_.page_started(++pages_printed_);
    encoder_->print(page);
  }
}

}  // namespace centronics

#include "filters/job/text_document.h"

#include "filters/job/coded_document.h"
#include "filters/job/file_text.h"
#include "layout/text/layout.h"

namespace centronics {

void read_text(File& input, Job& job) {
  input.make_rewindable();
  if (input.head(1).empty()) throw JobError("The document is empty. Check that it was saved whole.");
  const JobOptions& options = job.options();
  if (const Dialect dialect = dialect_of(input, options); dialect != Dialect::none)
    return read_coded(input, dialect, job);
  TextOptions text = options.text;
  text.number_up = options.arrangement.number_up;
  // Type cannot be turned, so landscape gets its longer lines from a narrower pitch.
  text.may_condense = options.arrangement.quarter_turns % 2 == 1 || text.number_up.count > 1;
  FileText source(input);
  for (const std::string& warning : lay_out_text(source, options.print, options.text_paper(), text,
                                                 [&](const Page& page) { job.add(page); })) {
    job.reporter().warn(warning);
  }
}

}  // namespace centronics

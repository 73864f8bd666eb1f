#include "fuzz/printing.h"

#include <sys/mman.h>

#include <algorithm>

#include "fuzz/harness.h"
#include "tests/support/printing.h"

namespace centronics::fuzz {
namespace {

class Unheard final : public Reporter {
  void page_started(int /*number*/) override {}
  void show_warning(const std::string& /*message*/) override {}
};

/// Any other exception is a fault of the driver's, and escapes as a finding.
void require_remedy(const std::runtime_error& refusal) {
  require(std::string_view(refusal.what()).size() > 20, "a refusal explains itself");
}

}  // namespace

std::optional<JobOptions> take_options(std::string_view& input) try {
  std::string_view line = input.substr(0, input.find('\n'));
  input.remove_prefix(std::min(input.size(), line.size() + 1));
  // It stands for a command line, where a null ends an argument.
  line = line.substr(0, line.find('\0'));
  const std::string_view model = line.substr(0, line.find(' '));
  OptionValues values;
  values.parse(std::string(line.substr(model.size())));
  // It names a file, which must not be opened.
  values.set("DownloadFont", "None");
  JobOptions options = read_options(model_named(model), {}, values);
  options.selection.copies = std::min(options.selection.copies, 2);
  options.text.date = U"1980-01-01 12:00";
  return options;
} catch (const std::runtime_error& refusal) {
  require_remedy(refusal);
  return std::nullopt;
}

File file_of(std::string_view bytes) {
  File file(memfd_create("input", 0));
  require(file.descriptor() >= 0, "there is memory for the input");
  file.write(bytes);
  file.rewind();
  return file;
}

void write_cleanly(const JobOptions& options, const std::function<void(ByteSink&, Reporter&)>& work) {
  support::Capture sink;
  // Keeps a run short, and tries cancelling too.
  sink.cancel_after = 20'000;
  Unheard reporter;
  try {
    work(sink, reporter);
  } catch (const std::runtime_error& refusal) {
    require_remedy(refusal);
  }
  for (const auto& broken : print(support::setup_for(options.print), sink.bytes).broken_rules)
    require(false, broken.rule);
}

void print_cleanly(const JobOptions& options, const std::function<void(Job&)>& read) {
  write_cleanly(options, [&](ByteSink& sink, Reporter& reporter) {
    Job job(options, sink, reporter);
    job.run([&] { read(job); });
  });
}

}  // namespace centronics::fuzz

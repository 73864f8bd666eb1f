#include "cli/output_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "system/cancel.h"
#include "system/report.h"

namespace centronics::cli {

OutputFile::OutputFile(std::string path, const std::string& remedy) : path_(std::move(path)) {
  if (path_.empty() && isatty(STDOUT_FILENO) != 0)
    throw JobError("Printer codes would garble this terminal. " + remedy);
}

void OutputFile::write(std::string_view bytes) {
  if (file_.descriptor() < 0) {
    file_ = path_.empty() ? File::standard_output()
                          : File(open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666));
  }
  if (file_.descriptor() < 0)
    throw JobError(fmt::format("Cannot write {}: {}. Choose another --output.", path_, std::strerror(errno)));
  file_.write(bytes);
}

bool OutputFile::cancelled() const { return cancel_requested(); }

}  // namespace centronics::cli

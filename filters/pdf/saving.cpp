#include "filters/pdf/saving.h"

#include <qpdf/Pipeline.hh>
#include <qpdf/QPDFWriter.hh>
#include <utility>

namespace centronics {
namespace {

/// Writes by File, so that a full folder is named as the cause.
class FilePipeline final : public Pipeline {
 public:
  explicit FilePipeline(File& file) : Pipeline("prepared", nullptr), file_(file) {}
  void write(const unsigned char* bytes, std::size_t count) override {
    // In bytes. qpdf writes a token at a time.
    constexpr std::size_t most_held = 1 << 16;
    held_.append(reinterpret_cast<const char*>(bytes), count);
    if (held_.size() > most_held) flush();
  }
  /// qpdf calls this from destructors, where nothing may be thrown.
  void finish() override {}
  void flush() { file_.write(std::exchange(held_, {})); }

 private:
  File& file_;
  std::string held_;
};

}  // namespace

void save(QPDF& document, File& output) {
  FilePipeline pipeline(output);
  QPDFWriter writer(document);
  writer.setOutputPipeline(&pipeline);
  writer.setStreamDataMode(qpdf_s_preserve);
  writer.setObjectStreamMode(qpdf_o_disable);
  writer.setPreserveEncryption(false);
  writer.write();
  pipeline.flush();
}

}  // namespace centronics

#include "filters/job/page_spool.h"

#include <cstring>
#include <string>

#include "system/packing.h"
#include "system/report.h"

namespace centronics {
namespace {

std::string pack(const Page& page) {
  std::string bytes;
  pack_values(bytes, page.length, page.used, page.one_way, page.grid.has_value(),
              page.grid.value_or(TextGrid{}), page.runs.size());
  for (const TextRun& run : page.runs) {
    pack_values(bytes, run.y, run.x, run.width, run.pitch, run.face, run.country, run.underlined,
                run.codes.size());
    bytes += run.codes;
  }
  pack_values(bytes, page.dots.width(), page.dots.height());
  for (int y = 0; y < page.dots.height(); ++y) {
    for (int x = 0; x < page.dots.width(); ++x) {
      if (x % 8 == 0) bytes += '\0';
      if (page.dots.at(x, y)) bytes.back() = static_cast<char>(bytes.back() | 1 << x % 8);
    }
  }
  return bytes;
}

Page unpack(std::string_view bytes) {
  Page page;
  bool has_grid = false;
  TextGrid grid;
  std::size_t size = 0;
  unpack_values(bytes, page.length, page.used, page.one_way, has_grid, grid, size);
  if (has_grid) page.grid = grid;
  page.runs.resize(size);
  for (TextRun& run : page.runs) {
    unpack_values(bytes, run.y, run.x, run.width, run.pitch, run.face, run.country, run.underlined, size);
    run.codes = bytes.substr(0, size);
    bytes.remove_prefix(size);
  }
  int width = 0;
  int height = 0;
  unpack_values(bytes, width, height);
  page.dots = Bitmap(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) page.dots.set(x, y, (bytes[x / 8] >> x % 8 & 1) != 0);
    bytes.remove_prefix((width + 7) / 8);
  }
  return page;
}

}  // namespace

void PageSpool::push(const Page& page) {
  const std::string bytes = pack(page);
  const std::int64_t start = empty() ? 0 : ends_.back();
  file_.seek(start);
  file_.write(bytes);
  ends_.push_back(start + std::ssize(bytes));
}

Page PageSpool::pop() {
  const std::int64_t end = ends_.back();
  ends_.pop_back();
  const std::int64_t start = empty() ? 0 : ends_.back();
  std::string bytes(static_cast<std::size_t>(end - start), 0);
  file_.seek(start);
  if (file_.read(bytes) != bytes.size())
    throw JobError("Cannot read a stored page back. Print the job again.");
  return unpack(bytes);
}

}  // namespace centronics

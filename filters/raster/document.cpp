#include "filters/raster/document.h"

#include <cups/raster.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <exception>
#include <memory>
#include <vector>

#include "filters/job/placing.h"
#include "filters/raster/pixels.h"

namespace centronics {
namespace {

/// libcups' raster reader, with the difference between a clean end and a damaged one.
class RasterStream {
 public:
  explicit RasterStream(File& input) : input_(input), raster_(nullptr, cupsRasterClose) {
    raster_.reset(cupsRasterOpenIO(supply, this, CUPS_RASTER_READ));
    rethrow();
    if (magic_.empty()) throw JobError("The document is empty. Check that it was saved whole.");
    if (!raster_)
      throw JobError("The document is not CUPS, PWG or Apple raster. Print it through CUPS, without -o raw.");
  }

  /// False at the end of the file.
  bool next_page(cups_page_header2_t& header, int number) {
    requests_ = 0;
    if (cupsRasterReadHeader2(raster_.get(), &header) != 0) return true;
    rethrow();
    // libcups fails alike for both. At a clean end it has asked once, for a whole header, and got nothing.
    if (requests_ == 1 && ended_ && last_request_ == header_size()) return false;
    throw JobError(fmt::format(
        "The header of page {} of the raster is damaged or cut short. Make the file again.", number));
  }

  void read_row(std::span<std::uint8_t> row, int number) {
    if (cupsRasterReadPixels(raster_.get(), row.data(), static_cast<unsigned>(row.size())) == row.size())
      return;
    rethrow();
    throw JobError(fmt::format(
        "The raster ends in the middle of page {}, which was not printed. Print it again.", number));
  }

 private:
  [[nodiscard]] std::size_t header_size() const {
    constexpr std::size_t apple_header_bytes = 32;
    if (magic_ == "UNIR") return apple_header_bytes;
    return magic_ == "RaSt" || magic_ == "tSaR" ? sizeof(cups_page_header_t) : sizeof(cups_page_header2_t);
  }

  static ssize_t supply(void* context, unsigned char* into, std::size_t wanted) {
    auto& self = *static_cast<RasterStream*>(context);
    // An exception must not pass through C.
    try {
      if (self.held_.empty()) self.held_ = {self.buffer_.data(), self.input_.read(self.buffer_)};
    } catch (const JobError&) {
      self.failure_ = std::current_exception();
      return -1;
    }
    const std::string_view bytes = self.held_.substr(0, wanted);
    std::ranges::copy(bytes, reinterpret_cast<char*>(into));
    self.held_.remove_prefix(bytes.size());
    self.magic_ += bytes.substr(0, 4 - self.magic_.size());
    ++self.requests_;
    self.last_request_ = wanted;
    self.ended_ = bytes.empty();
    return static_cast<ssize_t>(bytes.size());
  }

  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

  File& input_;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  std::string_view held_;
  std::string magic_;
  int requests_ = 0;
  std::size_t last_request_ = 0;
  bool ended_ = false;
  std::exception_ptr failure_;
  std::unique_ptr<cups_raster_t, decltype(&cupsRasterClose)> raster_;
};

/// The page's size, and where on it the pixels lie.
Sheet blank_sheet(const cups_page_header2_t& header) {
  constexpr double points = 72;
  constexpr int highest_resolution = 2400;
  const double across = header.HWResolution[0];
  const double down = header.HWResolution[1];
  if (std::min(across, down) < 1 || std::max(across, down) > highest_resolution) {
    throw JobError(fmt::format("The raster claims {} x {} dpi. Render it at 1 to {} dpi.", across, down,
                               highest_resolution));
  }
  // Version 2 headers repeat each whole number of points as a fraction, which PWG raster leaves at zero.
  const auto inches = [](float exact, unsigned whole) {
    return (std::abs(static_cast<double>(exact) - whole) <= 1 && exact > 0 ? static_cast<double>(exact)
                                                                           : whole) /
           points;
  };
  const Form imaged{header.cupsWidth / across, header.cupsHeight / down};
  const auto stated_or_imaged = [](double stated, double pixels, double dpi) {
    return stated > 0 && stated > pixels - 1 / dpi - 1 / points ? stated : pixels;
  };
  const Form size{stated_or_imaged(inches(header.cupsPageSize[0], header.PageSize[0]), imaged.width, across),
                  stated_or_imaged(inches(header.cupsPageSize[1], header.PageSize[1]), imaged.length, down)};
  if (header.cupsWidth == 0) throw JobError("The raster claims a page with no width. Make the file again.");
  const auto edge = [&](int side) {
    return inches(header.cupsImagingBBox[side], header.ImagingBoundingBox[side]);
  };
  const double spare_width = std::max(0.0, size.width - imaged.width);
  const double left = std::min(edge(0), spare_width);
  const double top =
      edge(3) > 0 ? std::clamp(size.length - edge(3), 0.0, std::max(0.0, size.length - imaged.length)) : 0;
  // In inches. A raster that is narrower than its paper by less than this was not cropped.
  constexpr double least_crop = 0.1;
  return {size, size, Greymap({across, down, left, top}), spare_width > least_crop};
}

}  // namespace

void read_raster(File& input, Job& job) {
  check_graphics(job.options());
  RasterStream stream(input);
  cups_page_header2_t header{};
  for (int number = 1; !job.cancelled() && stream.next_page(header, number); ++number) {
    Sheet sheet = blank_sheet(header);
    RasterPixels pixels(header);
    const JobOptions& options = job.options();
    check_page(sheet.size, options);
    if (options.loaded_form || (options.job_names_size && !options.print.roll)) sheet.form = options.form();
    const bool wanted = job.wants_next();
    std::vector<std::uint8_t> row(header.cupsBytesPerLine);
    for (unsigned y = 0; y < header.cupsHeight; ++y) {
      stream.read_row(row, number);
      if (wanted) sheet.shades.add_row(pixels.grey(row), pixels.white_is_255());
    }
    if (wanted) {
      job.add(to_page(std::move(sheet), options, job.reporter()));
    } else {
      job.skip();
    }
  }
}

}  // namespace centronics

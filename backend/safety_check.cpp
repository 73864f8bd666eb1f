#include "backend/safety_check.h"

#include <fmt/format.h>

#include <algorithm>

#include "backend/sprinter_check.h"
#include "controller/check.h"
#include "controller/frame_reader.h"
#include "encoder/codes.h"

namespace centronics {
namespace {

/// Lets through whole frames that cannot harm a 350.
class FrameCheck final : public SafetyCheck {
 public:
  explicit FrameCheck(const Model& model) : model_(model) {}

  void take(std::string_view bytes) override {
    for (const char byte : bytes) judge(reader_.take(static_cast<std::uint8_t>(byte)));
  }

  void end_copy() override {
    judge(reader_.finish());
    frames_ = 0;
    offset_ = 0;
  }

 private:
  void judge(cram::Reading reading) {
    if (reading.pending()) return;
    if (reading.frame && !reverse_.follow(reader_.image())) reading.fault = cram::Fault::reverse_too_far;
    if (reading.frame && !widths_.follow(reader_.image())) reading.fault = cram::Fault::wide_matrix;
    if (reading.frame && is_out_of_reach(reader_.image())) reading.fault = cram::Fault::line_too_long;
    if (reading.fault != cram::Fault::none) {
      throw PortError(PortError::Kind::bad_job,
                      fmt::format("Frame {} of the job, at byte {}, was refused: {}. None of it was sent. "
                                  "Make the file again for the 350, or print the document without -o raw.",
                                  frames_ + 1, offset_, cram::describe(reading.fault)));
    }
    const cram::Image frame = reader_.frame();
    approve(CheckedBytes::Kind::plain, std::string(frame.begin(), frame.end()));
    ++frames_;
    offset_ += frame.size();
  }

  /// The frames' own check counts 100 columns an inch, and this printer may have been found to have fewer.
  [[nodiscard]] bool is_out_of_reach(cram::Image image) const {
    if (!image.has(cram::density, cram::graphics) || image.has(cram::density, cram::load_font)) return false;
    const PrintSettings paper{.model = &model_, .cut_sheets = image.has(cram::options, cram::cut_sheet)};
    const std::size_t end = std::min(image.size(), cram::data + paper.columns());
    return model_.grid.across < find_model("350")->grid.across &&
           std::any_of(image.begin() + end, image.end(), [](std::uint8_t pins) { return pins != 0; });
  }

  const Model& model_;
  cram::FrameReader reader_{cram::check_dense_image};
  cram::FontWidths widths_;
  cram::ReverseLimit reverse_;
  std::size_t frames_ = 0;
  std::size_t offset_ = 0;
};

/// By its checksum, whether or not the frame is safe.
bool starts_with_frame(std::string_view bytes) {
  const cram::Image start{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
  const std::size_t length = start.word(1);
  const std::size_t end = cram::frame_header + length;
  return start[0] == cram::frame_start && length >= cram::data && length <= cram::size &&
         end + cram::frame_trailer <= start.size() &&
         cram::checksum(start.data() + 1, end - 1) == start.word(end);
}

/// For printers that no bytes can harm. A raw queue that names no model counts as one, and may lead to a 350.
class ModelCheck final : public SafetyCheck {
 public:
  explicit ModelCheck(const PrintSettings& settings)
      : model_(*settings.model), link_selects_(settings.select_first) {}

  void take(std::string_view bytes) override {
    if (!std::exchange(started_, true) && starts_with_frame(bytes)) {
      throw PortError(
          PortError::Kind::bad_job,
          fmt::format("The job holds frames for a 350, but the printer is taken to be a {}. If it "
                      "is a 350, add model=350 to the device URI.",
                      model_.name));
    }
    if (!link_selects_) return approve(CheckedBytes::Kind::plain, bytes);
    // Each copy and each file starts with DC1, which in mid-job could clear the printer's buffer.
    for (const char byte : bytes) {
      const bool selects = std::exchange(previous_, byte) != code::skip && byte == code::select;
      approve(selects ? CheckedBytes::Kind::mark : CheckedBytes::Kind::plain, {&byte, 1});
    }
  }

 private:
  const Model& model_;
  bool link_selects_;
  char previous_ = 0;
  bool started_ = false;
};

}  // namespace

void SafetyCheck::approve(CheckedBytes::Kind kind, std::string_view bytes) {
  if (approved_.empty() || approved_.back().kind != kind || kind == CheckedBytes::Kind::picture)
    approved_.push_back({kind, {}});
  approved_.back().bytes += bytes;
}

void check_width(std::string_view bytes, int bits) {
  const auto too_wide = [bits](char byte) { return static_cast<unsigned char>(byte) >> bits != 0; };
  const auto* wide = std::ranges::find_if(bytes, too_wide);
  if (wide == bytes.end()) return;
  throw PortError(
      PortError::Kind::bad_job,
      fmt::format("The job has the byte 0x{:02X}, which a {}-bit link cannot carry. Set the printer "
                  "and the device URI to bits=8, or print the file without -o raw.",
                  static_cast<unsigned char>(*wide), bits));
}

std::unique_ptr<SafetyCheck> make_safety_check(const PrintSettings& settings, Link& link) {
  const Model& model = *settings.model;
  if (model.language == Language::sprinter) return std::make_unique<SprinterCheck>(link.paced() != nullptr);
  if (model.language != Language::model_350) return std::make_unique<ModelCheck>(settings);
  if (link.data_bits() < 8) {
    throw PortError(PortError::Kind::needs_attention,
                    fmt::format("The 350's frames need all 8 bits, and the link has {}. Set the controller "
                                "and the device URI to bits=8.",
                                link.data_bits()));
  }
  return std::make_unique<FrameCheck>(model);
}

}  // namespace centronics

#include "backend/sprinter_check.h"

#include <fmt/format.h>

#include <algorithm>

#include "encoder/sprinter/rows.h"

namespace centronics {
namespace {

/// Some 500 pages. A block is held in memory, and a raw job need never end.
constexpr std::size_t longest_block = std::size_t{16} << 20;

[[noreturn]] void refuse(const std::string& reason) { throw PortError(PortError::Kind::bad_job, reason); }

}  // namespace

void SprinterCheck::take(std::string_view bytes) {
  for (const char byte : bytes) {
    after_mark_ = after_mark_ && byte == 0;
    if (after_mark_) {
      approve(CheckedBytes::Kind::mark, {&byte, 1});
    } else if (block_.empty()) {
      take_text(byte);
    } else {
      take_dots(byte);
    }
  }
}

void SprinterCheck::end_copy() {
  if (!block_.empty()) end_block();
  after_mark_ = false;
}

void SprinterCheck::take_text(char byte) {
  // The printer has seven data lines.
  const char seen = code::seven_bits(byte);
  if (const char command = std::exchange(command_, 0)) {
    if (command == code::vertical_tab) meter_.add_blank(seen * sprinter::line_rows);
    if (command == code::set_speed) speed_in_doubt_ = false;
    // What another number does is not documented, so the strictest limit holds.
    if (command == code::set_speed)
      speed_ = seen >= sprinter::slowest_speed && seen < sprinter::power_up_speed
                   ? static_cast<unsigned char>(seen)
                   : int{sprinter::power_up_speed};
  } else if (seen == sprinter::start_graphics) {
    if (!parallel_) {
      refuse(
          "The job has graphics, which the Sprinter 40 takes only on its parallel port: a serial link is too "
          "slow for its moving head. Connect it in parallel, or print only text.");
    }
    block_ = byte;
    holds_text_ = false;
    return;
  } else if (seen == code::vertical_tab || seen == code::set_speed || seen == code::set_page_length) {
    command_ = seen;
  } else if (sprinter::is_command(seen)) {
    if (std::exchange(holds_text_, false)) meter_.add_blank(sprinter::line_rows);
  } else {
    holds_text_ = holds_text_ || seen >= ' ';
  }
  approve(CheckedBytes::Kind::plain, {&byte, 1});
}

void SprinterCheck::take_dots(char byte) {
  block_ += byte;
  if ((block_.size() - 1) % sprinter::row_bytes == sprinter::pause_mark.size() &&
      block_.ends_with(sprinter::pause_mark)) {
    block_.resize(block_.size() - sprinter::pause_mark.size());
    end_block();
    approve(CheckedBytes::Kind::mark, sprinter::pause_mark);
    after_mark_ = true;
  } else if (block_.size() > longest_block) {
    refuse("The job has a block of graphics longer than 16 MB. Print it in several parts.");
  }
}

void SprinterCheck::end_block() {
  ++blocks_;
  const std::string_view rows = std::string_view(block_).substr(1);
  meter_.add_blank(sprinter::starting_rows);
  for (std::size_t at = 0; at < rows.size(); at += sprinter::row_bytes) {
    const int dots = sprinter::count_dots(rows.substr(at, sprinter::row_bytes));
    if (dots > meter_.room(speed_)) {
      refuse(fmt::format(
          "Graphics block {} is too black by its row {} for {} lines a second, and could blow the Sprinter's "
          "fuse. None of it was sent. Print the picture without -o raw, and the driver will lighten it.",
          blocks_, at / sprinter::row_bytes + 1, speed_));
    }
    meter_.add(dots);
  }
  const auto acts = [](char byte) { return sprinter::is_command(code::seven_bits(byte)); };
  if (std::ranges::any_of(rows, acts) && !std::exchange(warned_, true)) {
    warn(
        "The job's graphics hold bytes that the Sprinter obeys as commands if one comes late. To avoid that, "
        "print the picture without -o raw.");
  }
  approve(CheckedBytes::Kind::picture, block_);
  approved().back().speed = speed_;
  approved().back().speed_in_doubt = std::exchange(speed_in_doubt_, true);
  block_.clear();
}

}  // namespace centronics

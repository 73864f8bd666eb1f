#include "backend/sender.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "backend/safety_check.h"
#include "backend/sprinter_graphics.h"
#include "system/report.h"

namespace centronics {
namespace {

using namespace std::chrono_literals;

/// How long a job that is being stopped waits for a printer that takes nothing. One that says that it is only
/// working through its buffer gets longer, but less than the 30 s after which CUPS kills a backend.
/// So does a 350, which says nothing, and takes 4 s over one band.
Duration patience(const PrinterStatus& status, const Model& model) {
  constexpr Duration when_stopped = 2s;
  constexpr Duration when_silent = 5s;
  constexpr Duration when_working = 20s;
  if (status.paper_out || status.deselected) return when_stopped;
  return status.known || model.language == Language::model_350 ? when_working : when_silent;
}

class Sender {
 public:
  Sender(JobHost& host, Link& link, const PrintSettings& settings, double form_length, const Clock& clock)
      : host_(host),
        link_(link),
        model_(*settings.model),
        check_(make_safety_check(settings, link)),
        tracker_(make_stream_tracker(settings, form_length)),
        clock_(clock),
        selects_(settings.select_first) {}

  Delivery run() {
    // A sequence is finished even after a cancel.
    while ((!stopping() || place_ == Boundary::inside_sequence) && !out_of_patience() && fetch()) {
      if (held_.empty()) continue;
      while (selects_ && !stopping() && !link_.select()) report(false);
      selects_ = false;
      if (!(current_.kind == CheckedBytes::Kind::picture ? plot() : send(next_piece()))) return abandon();
    }
    if (!stopping()) drain(true);
    if (!stopping()) return Delivery::whole;

    // What is read but unsent is dropped, and the paper is brought to the next form.
    const std::string closing = sent_ > 0 ? tracker_->closing() : "";
    held_ = closing;
    closing_ = true;
    while (!held_.empty()) {
      if (!send(next_piece())) return abandon();
    }
    if (sent_ > 0 && !drain(false)) return abandon();
    throw_refusal();
    return Delivery::cancelled;
  }

 private:
  bool stopping() {
    if (!waiting_since_ && (host_.cancelled() || !refusal_.empty())) waiting_since_ = clock_.now();
    return waiting_since_.has_value();
  }

  bool out_of_patience() {
    return stopping() &&
           clock_.now() - waiting_since_.value_or(Duration{}) > patience(link_.status(), model_);
  }

  /// False at the end of the job.
  bool fetch() {
    if (!held_.empty()) return true;
    if (check_->approved().empty()) return !ended_ && read();
    current_ = std::move(check_->approved().front());
    check_->approved().pop_front();
    if (current_.kind == CheckedBytes::Kind::mark) {
      sent_ += current_.bytes.size();
    } else {
      held_ = current_.bytes;
    }
    return true;
  }

  /// False if the job is refused.
  bool read() {
    const auto count = host_.read(buffer_);
    if (!count) {
      report(link_.drain(place_));
      return true;
    }
    ended_ = *count == 0;
    const std::string_view bytes{buffer_.data(), *count};
    try {
      if (std::exchange(copy_, host_.copy()) != host_.copy() || ended_) check_->end_copy();
      check_->take(bytes);
      check_width(bytes, link_.data_bits());
    } catch (const PortError& error) {
      refusal_ = error.what();
    }
    if (const std::string warning = check_->take_warning(); !warning.empty()) host_.warn(warning);
    return refusal_.empty();
  }

  /// False if a job that is being stopped ran out of patience.
  bool plot() {
    const std::string_view block = std::exchange(held_, {});
    const auto waiting = [this] {
      report(false);
      return !out_of_patience();
    };
    const GraphicsOutcome plotted =
        send_graphics(current_, link_, clock_, {[this] { return stopping(); }, waiting});
    for (const char byte : block.substr(0, plotted.count)) tracker_->follow(byte);
    tracker_->pause();
    place_ = Boundary::line_end;
    sent_ += plotted.count;
    if (waiting_since_ && !plotted.stuck) waiting_since_ = clock_.now();
    if (plotted.late) {
      host_.warn(
          "A byte of graphics came late, so some rows of the picture are missing. Give the computer less to "
          "do, or lower PrintSpeed. Check the top of form.");
    }
    report(false);
    return !plotted.stuck;
  }

  /// Pieces end between sequences where they can, since only there can a waiting link ask for the status.
  std::string_view next_piece() {
    piece_start_ = place_;
    const std::size_t wanted = link_.piece_size();
    std::size_t size = 0;
    do {
      place_ = tracker_->follow(held_[size++]);
    } while (size < held_.size() && place_ != Boundary::line_end &&
             size < wanted * (place_ == Boundary::inside_sequence ? 2 : 1));
    const std::string_view piece = held_.substr(0, size);
    held_.remove_prefix(size);
    return piece;
  }

  /// False if a job that is being stopped ran out of patience.
  bool send(std::string_view piece) {
    for (Boundary place = piece_start_; !piece.empty();) {
      const std::size_t count = link_.send(piece, place);
      piece.remove_prefix(count);
      if (count > 0) {
        place = Boundary::inside_sequence;
        if (!closing_) sent_ += count;
        if (waiting_since_) waiting_since_ = clock_.now();
      }
      report(false);
      // Until its first byte has gone, a job has left nothing to tidy.
      if (count == 0 && stopping() && (sent_ == 0 || out_of_patience())) return false;
    }
    return true;
  }

  bool drain(bool until_cancelled) {
    while (sent_ > 0 && !link_.drain(place_)) {
      report(false);
      if (until_cancelled ? stopping() : out_of_patience()) return false;
    }
    report(true);
    return true;
  }

  Delivery abandon() {
    link_.abandon();
    if (sent_ > 0) {
      host_.warn(
          "The job was stopped while the printer would take nothing more. Check the top of form before the "
          "next job.");
    }
    throw_refusal();
    return sent_ > 0 ? Delivery::abandoned : Delivery::cancelled;
  }

  void throw_refusal() const {
    if (!refusal_.empty()) throw PortError(PortError::Kind::bad_job, refusal_);
  }

  void report(bool idle) {
    if (const std::string bytes = link_.take_replies(); !bytes.empty()) host_.replies(bytes);
    if (const std::string warning = link_.take_warning(); !warning.empty()) host_.warn(warning);
    PrinterStatus status = link_.status();
    if (std::exchange(sheets_asked_, tracker_->sheets_asked()) != tracker_->sheets_asked()) asked_at_ = sent_;
    // Once it has taken more than its buffer holds, the controller has got its sheet.
    if (sent_ - asked_at_ < 2 * static_cast<std::size_t>(model_.serial.buffer))
      status.sheet_wanted = sheets_asked_;
    host_.progress(sent_, status, idle);
  }

  JobHost& host_;
  Link& link_;
  const Model& model_;
  std::unique_ptr<SafetyCheck> check_;
  std::unique_ptr<StreamTracker> tracker_;
  const Clock& clock_;
  /// The printer is still to be selected.
  bool selects_;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  int copy_ = 0;
  bool ended_ = false;
  CheckedBytes current_;
  /// What is unsent of it.
  std::string_view held_;
  std::size_t sent_ = 0;
  int sheets_asked_ = 0;
  std::size_t asked_at_ = 0;
  /// Where the current piece begins and ends.
  Boundary piece_start_ = Boundary::line_end;
  Boundary place_ = Boundary::line_end;
  bool closing_ = false;
  /// Set once the job is being stopped: when the printer last took a byte.
  std::optional<Duration> waiting_since_;
  /// Why the job cannot go on.
  std::string refusal_;
};

}  // namespace

std::string trouble_with(const PrinterStatus& status) {
  if (!status.paper_out && !status.deselected) return {};
  return std::string(status.paper_out ? paper_out_message : deselected_message) + " The job will go on.";
}

std::string sheet_request(const PrinterStatus& status) {
  if (status.sheet_wanted == 0) return {};
  return fmt::format("Load sheet {} when the controller asks for it, and tell it to go on.",
                     status.sheet_wanted);
}

Delivery send_job(JobHost& host, Link& link, const PrintSettings& settings, double form_length,
                  const Clock& clock) {
  return Sender(host, link, settings, form_length, clock).run();
}

}  // namespace centronics

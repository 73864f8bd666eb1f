#pragma once

#include <string>
#include <string_view>

#include "backend/cups/channels.h"
#include "backend/sender.h"
#include "system/file.h"
#include "system/status_lines.h"

namespace centronics {

/// One of a queue's printer-state-reasons. It is cleared at the end, since nothing watches the printer then.
class StateReason {
 public:
  explicit StateReason(std::string_view keyword) : keyword_(keyword) {}
  StateReason(const StateReason&) = delete;
  StateReason& operator=(const StateReason&) = delete;
  ~StateReason() { set(false); }

  void set(bool on);

 private:
  std::string_view keyword_;
  bool on_ = false;
};

/// A job as the scheduler hands it to a backend.
class CupsHost final : public JobHost {
 public:
  /// `copies` is for a raw file, whose copies and pages no filter has seen to. It is 0 for a filter's output.
  CupsHost(File input, int copies, CupsChannels& channels, const Clock& clock);

  /// Throws JobError.
  std::optional<std::size_t> read(std::span<char> into) override;
  [[nodiscard]] int copy() const override { return copies_read_; }
  [[nodiscard]] bool cancelled() const override;
  void progress(std::size_t sent, const PrinterStatus& status, bool idle) override;
  void replies(std::string_view bytes) override { channels_.pass_back(bytes); }
  void warn(const std::string& message) override { write_status_line("WARNING", message); }

 private:
  [[nodiscard]] bool await_input(Duration most) const;
  void show(const PrinterStatus& status);

  File input_;
  int copies_;
  CupsChannels& channels_;
  const Clock& clock_;

  int copies_read_ = 0;
  int copies_sent_ = 0;
  /// Whole once the first copy has been read.
  std::size_t copy_size_ = 0;
  bool ended_ = false;

  std::size_t sent_ = 0;
  Duration last_moved_;
  StateReason paper_out_{"media-empty"};
  StateReason offline_{"offline-report"};
  StateReason sheet_wanted_{"media-needed"};
  std::string shown_;
};

}  // namespace centronics

#include "backend/cups/host.h"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

#include "system/cancel.h"
#include "system/report.h"
#include "system/status_lines.h"

namespace centronics {

void StateReason::set(bool on) {
  if (std::exchange(on_, on) != on) write_status_line("STATE", fmt::format("{}{}", on ? '+' : '-', keyword_));
}

CupsHost::CupsHost(File input, int copies, CupsChannels& channels, const Clock& clock)
    : input_(std::move(input)),
      copies_(copies),
      channels_(channels),
      clock_(clock),
      last_moved_(clock.now()) {}

bool CupsHost::cancelled() const { return cancel_requested(); }

bool CupsHost::await_input(Duration most) const {
  std::array<pollfd, 2> watched{{{.fd = input_.descriptor(), .events = POLLIN},
                                 {.fd = channels_.request_descriptor(), .events = POLLIN}}};
  poll(watched.data(), watched.size(), static_cast<int>(most / std::chrono::milliseconds(1)));
  return watched[0].revents != 0;
}

std::optional<std::size_t> CupsHost::read(std::span<char> into) {
  while (!ended_) {
    if (!await_input(longest_wait)) return std::nullopt;
    // Not File::read, which stops at a cancel.
    const ssize_t count = ::read(input_.descriptor(), into.data(), into.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) return std::nullopt;
    if (count < 0)
      throw JobError(fmt::format("Cannot read the job: {}. Print it again.", std::strerror(errno)));
    if (copies_read_ == 0) copy_size_ += count;
    if (count > 0) return count;
    ended_ = ++copies_read_ >= copies_ || copy_size_ == 0;
    if (!ended_) input_.rewind();
  }
  return 0;
}

void CupsHost::progress(std::size_t sent, const PrinterStatus& status, bool idle) {
  if (std::exchange(sent_, sent) != sent || idle) last_moved_ = clock_.now();
  show(status);
  // Like CUPS's own backends, count each copy of a raw file as a page.
  while (copies_ > 0 && copies_sent_ < copies_read_ && copy_size_ > 0 &&
         sent / copy_size_ > static_cast<std::size_t>(copies_sent_))
    write_status_line("PAGE", fmt::format("{} 1", ++copies_sent_));

  channels_.serve(status);
  // What a filter wrote before it asked may still be in the pipe.
  if (idle && channels_.awaits_drain() && (ended_ || !await_input({}))) channels_.confirm_drain();
}

void CupsHost::show(const PrinterStatus& status) {
  paper_out_.set(status.paper_out);
  // Running out of paper also deselects the printer, and one reason is clearer than two.
  offline_.set(status.deselected && !status.paper_out);

  sheet_wanted_.set(status.sheet_wanted > 0);
  // Longer than a printer takes to work through its buffer.
  constexpr Duration long_pause = std::chrono::seconds(60);
  std::string message = trouble_with(status);
  if (message.empty()) message = sheet_request(status);
  if (message.empty()) {
    message =
        clock_.now() - last_moved_ > long_pause
            ? "The printer is taking nothing. Check that it has paper and is selected. The job will go on."
            : "Sending the job to the printer.";
  }
  if (std::exchange(shown_, message) != message) write_status_line("INFO", message);
}

}  // namespace centronics

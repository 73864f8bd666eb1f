#include "backend/cups/channels.h"

#include <cups/sidechannel.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>

namespace centronics {
namespace {

constexpr int back_channel = 3;

bool adopt(int descriptor, mode_t type) {
  struct stat facts{};
  return fstat(descriptor, &facts) == 0 && (facts.st_mode & S_IFMT) == type &&
         fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK) == 0;
}

void answer(cups_sc_command_t command, std::string_view data, cups_sc_status_t status = CUPS_SC_STATUS_OK) {
  cupsSideChannelWrite(command, status, data.data(), static_cast<int>(data.size()), 0);
}

void answer(cups_sc_command_t command, int value) {
  answer(command, std::string(1, static_cast<char>(value)));
}

int state_bits(const std::optional<PrinterStatus>& status) {
  if (!status) return CUPS_SC_STATE_OFFLINE;
  return (status->deselected ? CUPS_SC_STATE_OFFLINE : CUPS_SC_STATE_ONLINE) |
         (status->busy ? CUPS_SC_STATE_BUSY : 0) | (status->paper_out ? CUPS_SC_STATE_MEDIA_EMPTY : 0);
}

}  // namespace

CupsChannels::CupsChannels()
    : has_back_(adopt(back_channel, S_IFIFO)), has_side_(adopt(CUPS_SC_FD, S_IFSOCK)) {}

void CupsChannels::describe(const Model& model, bool talks) {
  // These printers are older than IEEE 1284, so the ID is the queue's word and not theirs.
  device_id_ = fmt::format("MFG:Centronics;MDL:{};", model.id);
  talks_ = talks;
}

int CupsChannels::request_descriptor() const { return has_side_ ? CUPS_SC_FD : -1; }

void CupsChannels::serve(const std::optional<PrinterStatus>& status) {
  pollfd request{.fd = CUPS_SC_FD, .events = POLLIN};
  if (!has_side_ || poll(&request, 1, 0) <= 0) return;
  cups_sc_command_t command = CUPS_SC_CMD_NONE;
  cups_sc_status_t ignored = CUPS_SC_STATUS_NONE;
  std::array<char, 2048> data{};
  int size = data.size();
  if (cupsSideChannelRead(&command, &ignored, data.data(), &size, 0) != 0) {
    // The filters have gone, or do not speak the protocol.
    has_side_ = false;
    return;
  }
  switch (command) {
    case CUPS_SC_CMD_DRAIN_OUTPUT: ++drains_; break;
    case CUPS_SC_CMD_GET_BIDI:
      answer(command, talks_ ? CUPS_SC_BIDI_SUPPORTED : CUPS_SC_BIDI_NOT_SUPPORTED);
      break;
    case CUPS_SC_CMD_GET_CONNECTED:
      answer(command, status ? CUPS_SC_CONNECTED : CUPS_SC_NOT_CONNECTED);
      break;
    case CUPS_SC_CMD_GET_STATE: answer(command, state_bits(status)); break;
    case CUPS_SC_CMD_GET_DEVICE_ID: answer(command, device_id_); break;
    default: answer(command, "", CUPS_SC_STATUS_NOT_IMPLEMENTED);
  }
}

void CupsChannels::confirm_drain() {
  for (; drains_ > 0; --drains_) answer(CUPS_SC_CMD_DRAIN_OUTPUT, "");
}

void CupsChannels::pass_back(std::string_view bytes) {
  if (has_back_ && write(back_channel, bytes.data(), bytes.size()) < 0 && errno == EPIPE) has_back_ = false;
}

}  // namespace centronics

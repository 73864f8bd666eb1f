#include "cli/emulate_command.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cctype>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <filesystem>
#include <future>
#include <utility>

#include "cli/control_panel.h"
#include "cli/paper.h"
#include "cli/pseudo_terminal.h"
#include "cli/terminal.h"
#include "emulator/output_tray.h"
#include "emulator/picture.h"
#include "emulator/serial_printer.h"

namespace centronics::cli {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using Time = std::chrono::steady_clock;

constexpr auto tick = 10ms;
constexpr std::size_t most_bytes_waiting = 1 << 16;

/// A second, steady name for the port, for as long as this lives.
class PortLink {
 public:
  PortLink(const std::string& name, const std::string& port) : name_(name) {
    if (name.empty()) return;
    std::error_code error;
    // An emulator that was killed leaves a link to nothing, or to the port that is now ours.
    if (fs::is_symlink(name_, error) && (!fs::exists(name_, error) || fs::read_symlink(name_, error) == port))
      fs::remove(name_, error);
    fs::create_symlink(port, name_, error);
    if (error)
      throw JobError(fmt::format("Cannot make {}: {}. Choose another --link.", name, error.message()));
  }
  ~PortLink() {
    std::error_code ignored;
    if (!name_.empty()) fs::remove(name_, ignored);
  }
  PortLink(const PortLink&) = delete;
  PortLink& operator=(const PortLink&) = delete;

 private:
  fs::path name_;
};

std::string uri_escaped(const std::string& path) {
  std::string escaped;
  for (const unsigned char c : path) {
    const bool plain = std::isalnum(c) != 0 || std::strchr("/._-", c) != nullptr;
    escaped += plain ? std::string(1, static_cast<char>(c)) : fmt::format("%{:02X}", c);
  }
  return escaped;
}

File open_capture(const std::string& path) {
  if (path.empty()) return File(-1);
  File file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666));
  if (file.descriptor() < 0)
    throw JobError(fmt::format("Cannot write {}: {}. Choose another --capture.", path, std::strerror(errno)));
  return file;
}

void save(const std::vector<emulator::OutputTray::Sheet>& sheets, const emulator::Stock& stock,
          const fs::path& folder) {
  for (const auto& [number, paper] : sheets) {
    const fs::path name = folder / fmt::format("page-{}.png", number);
    // A viewer that watches the folder never sees half a picture.
    const fs::path part = name.string() + ".part";
    emulator::write_png(paper, widened_to_ink(stock, paper), 0, part);
    fs::rename(part, name);
    tell("saved " + name.string());
  }
}

class VirtualPrinter {
 public:
  VirtualPrinter(const JobOptions& options, const emulator::Setup& setup, const EmulateArguments& arguments)
      : arguments_(arguments),
        input_(emulator::serial_input(options.model().id)),
        stock_(stock_for(options)),
        printer_(emulator::make_printer(setup)),
        capture_(open_capture(arguments.capture)) {
    if (arguments.paper_out_after >= 0) serial_.run_out_after(arguments.paper_out_after * stock_.length);
  }

  [[nodiscard]] bool has_only_a_busy_line() const { return input_.one_line; }

  int run(PseudoTerminal& port, ControlPanel& panel) {
    using Button = ControlPanel::Button;
    for (Button button{}; (button = panel.pressed()) != Button::quit;) {
      if (button == Button::paper_out) serial_.run_out_after(0);
      if (button == Button::reload) serial_.reload();
      step(port);
      port.wait(tick, waiting_.size() < most_bytes_waiting);
    }
    switch_off(port);
    return faulty_ ? 1 : 0;
  }

 private:
  void step(PseudoTerminal& port) {
    const auto now = Time::now();
    const std::chrono::duration<double> elapsed = now - std::exchange(last_step_, now);
    // Pictures are drawn on the side, so that the handshake goes on. The mechanism waits for them.
    if (drawing_.valid() && drawing_.wait_for(0s) == std::future_status::ready) drawing_.get();
    if (!drawing_.valid()) serial_.run(elapsed.count() * arguments_.speed);
    listen(port, elapsed > 3 * tick);
    port.write(serial_.take_replies());
    record();
    if (serial_.paper_out() != was_out_) tell(was_out_ ? "paper loaded" : "out of paper");
    was_out_ = serial_.paper_out();
    if (!drawing_.valid()) collect(in_job_ && !port.has_host() && serial_.idle() && waiting_.empty());
  }

  void listen(PseudoTerminal& port, bool late) {
    const std::string bytes = port.read(most_bytes_waiting - waiting_.size());
    if (input_.one_line) {
      // A pseudo-terminal has no busy line, so the bytes wait here as they would in a host that heeds one.
      waiting_ += bytes;
      std::size_t taken = 0;
      while (taken < waiting_.size() && !serial_.busy()) serial_.receive({&waiting_[taken++], 1});
      waiting_.erase(0, taken);
    } else if (late && !serial_.busy()) {
      serial_.receive_late(bytes);
    } else {
      serial_.receive(bytes);
    }
  }

  void record() {
    const std::string printed = serial_.take_printed();
    in_job_ = in_job_ || !printed.empty();
    if (capture_.descriptor() >= 0) capture_.write(printed);
  }

  void collect(bool job_ended) {
    if (job_ended) printer_->end_job();
    if (auto sheets = tray_.collect(job_ended); !sheets.empty())
      drawing_ = std::async(std::launch::async, save, std::move(sheets), stock_, arguments_.output);
    if (job_ended) report_job();
  }

  void report_job() {
    in_job_ = false;
    faulty_ = report_broken_rules(tray_.take_broken_rules()) != 0 || faulty_;
    if (const std::size_t lost = serial_.lost() - lost_before_; lost > 0) {
      lost_before_ = serial_.lost();
      tell(fmt::format("{} bytes were lost, because the host went on sending to a full buffer", lost));
      faulty_ = true;
    }
  }

  /// What the printer already has is printed at once, if there is paper.
  void switch_off(PseudoTerminal& port) {
    constexpr double seconds_for_any_job = 1e9;
    do {
      listen(port, true);
      serial_.run(seconds_for_any_job);
    } while (!waiting_.empty() && !serial_.paper_out());
    record();
    if (drawing_.valid()) drawing_.get();
    collect(in_job_);
    report_job();
    if (drawing_.valid()) drawing_.get();
    if (serial_.paper_out() && (!serial_.idle() || !waiting_.empty()))
      tell("switched off while out of paper, so the rest of the job was not printed");
    tell(fmt::format("{} bytes lost; modelled print time {}", serial_.lost(),
                     duration_text(printer_->paper().seconds)));
  }

  const EmulateArguments& arguments_;
  emulator::SerialInput input_;
  emulator::Stock stock_;
  std::unique_ptr<emulator::Printer> printer_;
  emulator::SerialPrinter serial_{*printer_, input_};
  emulator::OutputTray tray_{*printer_, stock_.length};
  File capture_;
  std::future<void> drawing_;
  std::string waiting_;
  Time::time_point last_step_ = Time::now();
  std::size_t lost_before_ = 0;
  bool in_job_ = false;
  bool was_out_ = false;
  bool faulty_ = false;
};

}  // namespace

int emulate_command(const JobArguments& job, const EmulateArguments& arguments) {
  const JobOptions options = job.job_options();
  job.warn_of_idle_options(all_inputs);
  if (const bool usable = arguments.speed >= 0.01 && arguments.speed <= 1e6; !usable)
    throw JobError("The speed is out of range. Give --speed a factor from 0.01 to 1000000.");
  VirtualPrinter printer(options, emulator_setup(options, job.other_readings), arguments);
  std::error_code error;
  fs::create_directories(arguments.output, error);
  if (error || access(arguments.output.c_str(), W_OK) != 0) {
    throw JobError(fmt::format("Cannot save pictures in {}: {}. Choose another --output.", arguments.output,
                               error ? error.message() : std::strerror(errno)));
  }
  PseudoTerminal port;
  const PortLink link(arguments.link, port.path());
  ControlPanel panel;
  const std::string device = arguments.link.empty() ? port.path() : fs::absolute(arguments.link).string();
  File::standard_output().write(fmt::format("centronics:{}?model={}{}\n", uri_escaped(device),
                                            options.model().id,
                                            printer.has_only_a_busy_line() ? "+flow=none" : ""));
  if (panel.has_keys()) tell("press o to run out of paper, r to reload, q to switch off");
  return printer.run(port, panel);
}

}  // namespace centronics::cli

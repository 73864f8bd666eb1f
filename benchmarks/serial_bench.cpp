// Runs a CUPS backend against an emulated 351 behind a simulated USB adapter, and prints one row of figures.
//
//   serial_bench BACKEND SCHEME URI-OPTIONS SPEED FILE

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <stdexcept>
#include <thread>

#include "cli/pseudo_terminal.h"
#include "emulator/serial_printer.h"

namespace {

using namespace centronics;
using namespace std::chrono_literals;

/// 9600 baud, with a start bit, 8 data bits and a stop bit.
constexpr double bytes_per_second = 960;

double seconds_on(clockid_t clock) {
  timespec time{};
  if (clock_gettime(clock, &time) != 0) return 0;
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

/// As the scheduler does, with a back channel and a side channel that stay open and silent.
pid_t start_backend(const char* program, const std::string& uri, const char* file) {
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("Cannot start the backend.");
  if (child > 0) return child;
  constexpr int back_channel = 3;
  constexpr int side_channel = 4;
  const int nowhere = open("/dev/null", O_WRONLY);
  if (nowhere < 0) _exit(127);
  dup2(nowhere, back_channel);
  dup2(back_channel, side_channel);
  std::array<int, 2> ends{};
  socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data());
  dup2(ends[0], side_channel);
  setenv("DEVICE_URI", uri.c_str(), 1);
  execl(program, program, "1", "user", "title", "1", "", file, nullptr);
  _exit(127);
}

struct Figures {
  double ready_seconds = 0;
  double ready_bytes = 0;
  double busy_seconds = 0;
  double busy_cpu = 0;
};

void measure(const char* backend, const std::string& scheme, const std::string& options, double speed,
             const char* file) {
  const auto printer = emulator::make_printer({});
  emulator::SerialInput input = emulator::serial_input("351");
  // The kernel, on which the stock backend relies, does not know XOFF with bit 7 set.
  input.data_bits = 8;
  emulator::SerialPrinter serial(*printer, input);
  // The pseudo-terminal's own queue is the adapter's: the wire empties it at the line's rate, XOFF or not.
  cli::PseudoTerminal port;
  const pid_t child = start_backend(backend, fmt::format("{}:{}?{}", scheme, port.path(), options), file);
  clockid_t cpu_clock{};
  if (clock_getcpuclockid(child, &cpu_clock) != 0) throw std::runtime_error("Cannot time the backend.");

  Figures running;
  // As they stood when the last byte came, so that start-up and closing are left out.
  Figures figures;
  const auto size = static_cast<std::size_t>(std::filesystem::file_size(file));
  std::size_t printed = 0;
  int status = 0;
  double wire = 0;
  double time = seconds_on(CLOCK_MONOTONIC);
  double cpu = 0;
  for (bool ended = false; !ended || port.has_host();) {
    std::this_thread::sleep_for(1ms);
    const double elapsed = seconds_on(CLOCK_MONOTONIC) - time;
    time += elapsed;
    const double cpu_used = ended ? 0 : std::max(0.0, seconds_on(cpu_clock) - cpu);
    cpu += cpu_used;
    ended = ended || waitpid(child, &status, WNOHANG) == child;

    wire += elapsed * bytes_per_second;
    const auto slots = static_cast<std::size_t>(wire);
    wire -= static_cast<double>(slots);
    const std::string bytes = port.read(slots);
    if (printed > 0 && serial.busy()) {
      running.busy_seconds += elapsed;
      running.busy_cpu += cpu_used;
    } else if (printed > 0) {
      running.ready_seconds += elapsed;
      running.ready_bytes += static_cast<double>(bytes.size());
    }
    // Bytes that are not the job's, such as a last status request, do not extend the run.
    if (bytes.find_first_not_of("\x10\x05") != std::string::npos) figures = running;
    serial.receive(bytes);
    serial.run(elapsed * speed);
    port.write(serial.take_replies());
    printed += serial.take_printed().size();
  }
  serial.run(1e9);
  printed += serial.take_printed().size();

  fmt::print(
      "{:<11} {:>5} {:>5} {:>6} {:>11.1f}% {:>11}\n", scheme, speed,
      WIFEXITED(status) ? WEXITSTATUS(status) : -1, size - printed,
      100 * figures.ready_bytes / (figures.ready_seconds * bytes_per_second),
      figures.busy_seconds > 0 ? fmt::format("{:.3f}%", 100 * figures.busy_cpu / figures.busy_seconds) : "-");
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 6) throw std::runtime_error("Usage: serial_bench BACKEND SCHEME URI-OPTIONS SPEED FILE");
    measure(argv[1], argv[2], argv[3], std::stod(argv[4]), argv[5]);
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
}

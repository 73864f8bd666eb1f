#include "tests/app/server.h"

#include <fmt/format.h>
#include <netinet/in.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <stdexcept>

#include "tests/filters/fixture.h"

namespace support {
namespace {

using Connection = std::unique_ptr<http_t, decltype(&httpClose)>;

Connection connect_to(int port) {
  return {httpConnect2("127.0.0.1", port, nullptr, AF_INET, HTTP_ENCRYPTION_NEVER, 1, 30000, nullptr),
          httpClose};
}

std::string text_of(ipp_t* message, const char* name) {
  std::array<char, 4096> text{};
  ippAttributeString(ippFindAttribute(message, name, IPP_TAG_ZERO), text.data(), text.size());
  return text.data();
}

void encode(ipp_t* message, ipp_tag_t group, const Options& options) {
  for (const std::string& option : options) {
    const std::size_t sign = option.find('=');
    cupsEncodeOption(message, group, option.substr(0, sign).c_str(), option.substr(sign + 1).c_str());
  }
}

}  // namespace

int free_port() {
  const int probe = socket(AF_INET, SOCK_STREAM, 0);
  sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  auto* plain = reinterpret_cast<sockaddr*>(&address);
  if (bind(probe, plain, size) != 0 || getsockname(probe, plain, &size) != 0)
    throw std::runtime_error("There is no free port on loopback.");
  close(probe);
  return ntohs(address.sin_port);
}

AppServer::AppServer(Options options) : options_(std::move(options)) { start(); }

std::vector<std::string> AppServer::command_line(const std::vector<std::string>& arguments) const {
  // PAPPL puts its socket file in the first of these under root, and otherwise in the second. Without a
  // system bus it announces nothing.
  // Its subcommands never free their options.
  std::vector<std::string> line{"/usr/bin/env",
                                "LSAN_OPTIONS=detect_leaks=0",
                                "SNAP_COMMON=" + folder_.path().string(),
                                "TMPDIR=" + folder_.path().string(),
                                "DBUS_SYSTEM_BUS_ADDRESS=unix:path=" + folder_.file("no-bus"),
                                BUILD_DIR "/bin/centronics-printer-app"};
  line.insert(line.end(), arguments.begin(), arguments.end());
  return line;
}

void AppServer::start() {
  // There are pages for the log only if it is a file.
  const std::string log = folder_.write("log", "");
  std::vector<std::string> arguments{"server"};
  Options options{"state-directory=" + folder_.path().string(), "log-level=info", "log-file=" + log,
                  "socket=" + socket_file(), fmt::format("server-port={}", port_)};
  options.insert(options.end(), options_.begin(), options_.end());
  for (const std::string& option : options) arguments.insert(arguments.end(), {"-o", option});
  program_.emplace(command_line(arguments));
  wait_until("the server to start", [&] {
    if (!program_->running()) throw std::runtime_error(program_->err() + read_file(log));
    return read_file(log).find("Starting system") != std::string::npos;
  });
}

void AppServer::kill_and_restart(const std::optional<std::string>& state) {
  program_.reset();
  if (state) folder_.write("state", *state);
  start();
}

std::string AppServer::wait_for_saved(const std::string& words, int times) const {
  std::string state;
  wait_until("the state to be saved", [&] {
    if (std::filesystem::exists(folder_.file("state"))) state = read_file(folder_.file("state"));
    return count_of(state, words) == times;
  });
  return state;
}

std::string AppServer::first_password() const {
  const std::string line = read_file(folder_.file("first-password"));
  return line.substr(0, line.find('\n'));
}

Outcome AppServer::command(const std::vector<std::string>& arguments) const {
  return run(command_line(arguments));
}

void AppServer::add_printer(const std::string& device, const std::string& model) const {
  output_of(command_line({"add", "-d", "Dots", "-m", "centronics-" + model, "-v", device}));
}

std::string AppServer::uri() const { return fmt::format("ipp://127.0.0.1:{}/ipp/print/Dots", port_); }

AppServer::Message AppServer::request(ipp_op_t operation, int job) const {
  Message message(ippNewRequest(operation), ippDelete);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri().c_str());
  if (job != 0) ippAddInteger(message.get(), IPP_TAG_OPERATION, IPP_TAG_INTEGER, "job-id", job);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr, "user");
  return message;
}

AppServer::Message AppServer::send(Message message, const std::string& file) const {
  const Connection connection = connect_to(port_);
  if (!connection) throw std::runtime_error("The server does not answer.");
  Message response(cupsDoFileRequest(connection.get(), message.release(), "/ipp/print/Dots",
                                     file.empty() ? nullptr : file.c_str()),
                   ippDelete);
  if (cupsLastError() >= IPP_STATUS_ERROR_BAD_REQUEST && cupsLastError() != IPP_STATUS_ERROR_BUSY)
    throw std::runtime_error(cupsLastErrorString());
  return response;
}

void AppServer::set(const Options& attributes) const {
  Message message = request(IPP_OP_SET_PRINTER_ATTRIBUTES);
  for (const std::string& attribute : attributes) {
    const std::string name = attribute.substr(0, attribute.find('='));
    const std::string value = attribute.substr(name.size() + 1);
    if (name == "print-quality-default") {
      ippAddInteger(message.get(), IPP_TAG_PRINTER, IPP_TAG_ENUM, name.c_str(), std::stoi(value));
    } else {
      ippAddString(message.get(), IPP_TAG_PRINTER, IPP_TAG_KEYWORD, name.c_str(), nullptr, value.c_str());
    }
  }
  send(std::move(message));
}

int AppServer::submit(const std::string& document, const std::string& type, const Options& options,
                      const std::string& name) const {
  const TempFolder files;
  Message message = request(IPP_OP_PRINT_JOB);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_NAME, "job-name", nullptr, name.c_str());
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_MIMETYPE, "document-format", nullptr, type.c_str());
  encode(message.get(), IPP_TAG_JOB, options);
  const Message response = send(std::move(message), files.write("document", document));
  return cupsLastError() == IPP_STATUS_ERROR_BUSY ? 0 : std::stoi(text_of(response.get(), "job-id"));
}

std::string AppServer::wait(int job) const {
  std::string state;
  wait_until("the job's end", [&] {
    state = job_attribute(job, "job-state");
    return state == "completed" || state == "aborted" || state == "canceled";
  });
  return state;
}

void AppServer::cancel(int job) const { perform(IPP_OP_CANCEL_JOB, job); }

void AppServer::perform(ipp_op_t operation, int job) const { send(request(operation, job)); }

std::string AppServer::job_attribute(int job, const char* name) const {
  return text_of(send(request(IPP_OP_GET_JOB_ATTRIBUTES, job)).get(), name);
}

std::string AppServer::printer_attribute(const char* name) const {
  return text_of(send(request(IPP_OP_GET_PRINTER_ATTRIBUTES)).get(), name);
}

std::vector<int> AppServer::job_ids(const char* which) const {
  Message message = request(IPP_OP_GET_JOBS);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "which-jobs", nullptr, which);
  const Message response = send(std::move(message));
  std::vector<int> ids;
  for (ipp_attribute_t* id = ippFindAttribute(response.get(), "job-id", IPP_TAG_INTEGER); id != nullptr;
       id = ippFindNextAttribute(response.get(), "job-id", IPP_TAG_INTEGER))
    ids.push_back(ippGetInteger(id, 0));
  return ids;
}

std::string AppServer::get(const std::string& path) const {
  return output_of({"curl", "--silent", "--show-error", "--fail", "--noproxy", "*",
                    fmt::format("http://127.0.0.1:{}{}", port_, path)});
}

}  // namespace support

#include "app/schemes.h"

#include <fcntl.h>
#include <pappl/pappl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <memory>
#include <string>

#include "backend/device.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics::app {
namespace {

bool list_ports(pappl_device_cb_t found, void* data, pappl_deverror_cb_t /*failed*/, void* /*context*/) {
  return std::ranges::any_of(find_ports(), [&](const FoundPort& port) {
    return found(port.description.c_str(), port.uri.c_str(), "MFG:Centronics;", data);
  });
}

bool list_virtual(pappl_device_cb_t found, void* data, pappl_deverror_cb_t /*failed*/, void* /*context*/) {
  return found("Virtual printer (pages are shown here)", "virtual://paper", "MFG:Centronics;", data);
}

/// PAPPL names a device without its printer, so these are opened by the job, which knows the model.
void add_scheme_for_jobs(const char* scheme, pappl_devlist_cb_t list) {
  papplDeviceAddScheme(
      scheme, PAPPL_DEVTYPE_CUSTOM_LOCAL, list,
      [](pappl_device_t*, const char*, const char*) { return true; }, [](pappl_device_t*) {}, nullptr,
      [](pappl_device_t*, const void*, size_t) { return ssize_t{-1}; }, nullptr, nullptr);
}

bool open_stream(pappl_device_t* device, const char* uri, const char* /*job*/) {
  std::array<char, 32> scheme{};
  std::array<char, 256> user{};
  std::array<char, 256> host{};
  std::array<char, 1024> path{};
  int port = 0;
  httpSeparateURI(HTTP_URI_CODING_ALL, uri, scheme.data(), scheme.size(), user.data(), user.size(),
                  host.data(), host.size(), &port, path.data(), path.size());
  int descriptor = -1;
  if (std::string_view(scheme.data()) == "file") {
    descriptor = open(path.data(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
  } else {
    constexpr int most_milliseconds = 10000;
    const std::unique_ptr<http_addrlist_t, decltype(&httpAddrFreeList)> addresses(
        httpAddrGetList(host.data(), AF_UNSPEC, std::to_string(port).c_str()), httpAddrFreeList);
    httpAddrConnect2(addresses.get(), &descriptor, most_milliseconds, nullptr);
  }
  if (descriptor < 0) {
    papplDeviceError(device, "Cannot open %s: %s. The job will wait.", uri, std::strerror(errno));
    return false;
  }
  papplDeviceSetData(device, std::make_unique<File>(descriptor).release());
  return true;
}

ssize_t write_stream(pappl_device_t* device, const void* bytes, size_t count) try {
  static_cast<File*>(papplDeviceGetData(device))->write({static_cast<const char*>(bytes), count});
  return static_cast<ssize_t>(count);
} catch (const JobError&) {
  return -1;
}

void close_stream(pappl_device_t* device) { delete static_cast<File*>(papplDeviceGetData(device)); }

}  // namespace

// PAPPL 1.3.1 leaves out its own schemes once it has one of ours. That suits us, since it crashes in listing
// them where Avahi is not running. A version that keeps its own socket: and file: ignores these.
void add_device_schemes() {
  add_scheme_for_jobs("centronics", list_ports);
  add_scheme_for_jobs("virtual", list_virtual);
  papplDeviceAddScheme("socket", PAPPL_DEVTYPE_CUSTOM_NETWORK, nullptr, open_stream, close_stream, nullptr,
                       write_stream, nullptr, nullptr);
  papplDeviceAddScheme("file", PAPPL_DEVTYPE_FILE, nullptr, open_stream, close_stream, nullptr, write_stream,
                       nullptr, nullptr);
}

}  // namespace centronics::app

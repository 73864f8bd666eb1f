#include <arpa/inet.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>

#include "tests/cups/fixture.h"
#include "tests/support/background.h"
#include "tests/support/pdf.h"
#include "tests/support/printing.h"

using namespace through_cups;

namespace {

/// A network print server on a free port of the loopback interface.
class PrintServer {
 public:
  PrintServer() : listener_(socket(AF_INET, SOCK_STREAM, 0)) {
    address_.sin_family = AF_INET;
    address_.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    auto* address = reinterpret_cast<sockaddr*>(&address_);
    socklen_t size = sizeof address_;
    BOOST_REQUIRE(bind(listener_, address, size) == 0 && listen(listener_, 1) == 0 &&
                  getsockname(listener_, address, &size) == 0 && fcntl(listener_, F_SETFL, O_NONBLOCK) == 0);
  }
  ~PrintServer() { close(listener_); }
  PrintServer(const PrintServer&) = delete;
  PrintServer& operator=(const PrintServer&) = delete;

  /// Without snmp=false the backend would also ask a port that is not ours.
  [[nodiscard]] std::string uri() const {
    return fmt::format("socket://127.0.0.1:{}/?snmp=false", ntohs(address_.sin_port));
  }

  [[nodiscard]] std::string take_job() const {
    int connection = -1;
    support::wait_until("a connection",
                        [&] { return (connection = accept(listener_, nullptr, nullptr)) >= 0; });
    std::string bytes;
    support::wait_until("the job's end", [&] {
      std::array<char, 1 << 16> buffer{};
      const ssize_t count = recv(connection, buffer.data(), buffer.size(), MSG_DONTWAIT);
      if (count > 0) bytes.append(buffer.data(), count);
      return count == 0;
    });
    close(connection);
    return bytes;
  }

 private:
  int listener_;
  sockaddr_in address_{};
};

}  // namespace

BOOST_AUTO_TEST_SUITE(socket_backend)

BOOST_AUTO_TEST_CASE(text_and_graphics_reach_a_print_server_unchanged) {
  const PrintServer server;
  const std::string queue = scheduler().add_queue(ppd_path("351"), {}, server.uri());
  for (const std::string& document :
       {std::string("Plain words\n"), support::make_pdf({{.content = box(72, 600, 72, 72)}})}) {
    const int id = scheduler().submit(queue, document);
    const std::string bytes = server.take_job();
    bytes_of(scheduler().wait(id));
    BOOST_CHECK(bytes == bytes_of(scheduler().print(plain_queue(), document)));
    BOOST_TEST(emulate({bytes}).passes > 0);
  }
}

BOOST_AUTO_TEST_SUITE_END()

#include "tests/app/fixture.h"
#include "tests/app/own_network.h"
#include "tests/app/visitor.h"

using namespace support;

namespace {

/// Headless Chromium, by the WebDriver protocol. Selectors and scripts must hold no double quote.
class Browser {
 public:
  Browser() {
    wait_until("chromedriver", [&] { return curl({base_ + "/status"}).exit_code == 0; });
    const std::string reply = post(
        "/session",
        fmt::format(
            R"({{"capabilities":{{"alwaysMatch":{{"acceptInsecureCerts":true,)"
            R"("timeouts":{{"implicit":20000}},"goog:chromeOptions":{{"args":["--headless","--disable-gpu",)"
            R"("--disable-background-networking","--window-size=1100,2400","--user-data-dir={}"{}]}}}}}}}})",
            profile_.path().string(), geteuid() == 0 ? R"(,"--no-sandbox")" : ""));
    base_ += "/session/" + between(reply, R"("sessionId":")", '"');
  }
  ~Browser() { curl({"-X", "DELETE", base_}); }

  void open(const std::string& url) const {
    const std::string reply = post("/url", fmt::format(R"({{"url":"{}"}})", url));
    BOOST_TEST_REQUIRE(!contains(reply, "error"), url << ": " << reply);
  }
  void click(const std::string& selector) const {
    const std::string reply = post(element(selector) + "/click", "{}");
    BOOST_TEST_REQUIRE(!contains(reply, "error"), selector << ": " << reply);
  }
  void type(const std::string& selector, const std::string& words) const {
    post(element(selector) + "/value", fmt::format(R"({{"text":"{}"}})", words));
  }
  [[nodiscard]] std::string value_of(const std::string& expression) const {
    return post("/execute/sync", fmt::format(R"({{"script":"return {}","args":[]}})", expression));
  }
  void wait_for(const std::string& words) const {
    const auto page = [&] { return value_of("document.body?.innerText"); };
    try {
      wait_until(words, [&] { return contains(page(), words); });
    } catch (const std::runtime_error& error) {
      BOOST_FAIL(error.what() << ". The page says " << page());
    }
  }

 private:
  std::string post(const std::string& path, const std::string& json) const {
    return curl({"-H", "Content-Type: application/json", "--data-raw", json, base_ + path}).out;
  }
  [[nodiscard]] std::string element(const std::string& selector) const {
    const std::string reply =
        post("/element", fmt::format(R"({{"using":"css selector","value":"{}"}})", selector));
    return "/element/" + between(reply, R"(4f735466cecf":")", '"');
  }

  TempFolder profile_;
  int port_ = free_port();
  std::string base_ = fmt::format("http://127.0.0.1:{}", port_);
  Background driver_{{"/usr/bin/env", "chromedriver", fmt::format("--port={}", port_)}};
};

/// Chromium takes seconds to start.
const Browser& shared_browser() {
  static const Browser browser;
  return browser;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(web, OwnNetwork)

BOOST_AUTO_TEST_CASE(an_owner_adds_a_printer_changes_the_forms_and_sees_the_test_page) {
  const AppServer server;
  const Browser& browser = shared_browser();
  browser.open(fmt::format("http://localhost:{}/", server.port()));
  browser.click("a[href$='addprinter']");
  browser.type("input[name=printer_name]", "Dots");
  browser.click("select[name=device_uri] option[value^='virtual:']");
  browser.click("select[name=driver_name] option[value='centronics-351']");
  browser.click("input[type=submit]");
  browser.wait_for("Idle");

  browser.click("a[href$='/media']");
  browser.click("select[name=ready0-size] option[value^='oe_14.875x11']");
  browser.click("input[type=submit]");
  browser.wait_for("Changes saved");
  BOOST_TEST(server.printer_attribute("media-ready") == "oe_14.875x11_14.875x11in");

  browser.click("a[href$='/printing']");
  browser.wait_for("Characters per Inch");
  browser.click("select[name=centronics-cpi] option[value='12']");
  browser.click("input[type=submit]");
  browser.wait_for("Changes saved");
  BOOST_TEST(server.printer_attribute("centronics-cpi-default") == "12");

  browser.open(fmt::format("http://localhost:{}/Dots/", server.port()));
  browser.click("input[value='Print Test Page']");
  browser.wait_for("on its way");
  BOOST_TEST(server.wait(1) == "completed", server.job_attribute(1, "job-state-message"));
  browser.click("a[href$='/paper']");
  browser.wait_for("Test Page");
  // The picture has the shape of the wide form.
  wait_until("the picture", [&] {
    return contains(browser.value_of("(i => (i.naturalWidth / i.naturalHeight * "
                                     "11).toFixed(1))(document.querySelector('img[alt^=Page]'))"),
                    "14.9");
  });
}

BOOST_AUTO_TEST_CASE(an_owner_on_another_computer_logs_in_and_changes_the_password) {
  const AppServer server({"sharing=on"});
  server.add_printer("virtual://paper");
  const Browser& browser = shared_browser();
  const std::string first = server.first_password();
  browser.open(fmt::format("https://owner:{}@192.0.2.1:{}/security", first, server.port()));
  browser.wait_for("Current Password");

  // The button is on an unencrypted page.
  browser.open(fmt::format("http://192.0.2.1:{}/Dots/", server.port()));
  browser.click("input[value='Pause Printing']");
  browser.wait_for("Paused");
  BOOST_TEST(server.printer_attribute("printer-state") == "stopped");

  browser.open(fmt::format("http://192.0.2.1:{}/", server.port()));
  browser.click("a[href$='/security']");
  browser.type("input[name=old_password]", first);
  browser.type("input[name=new_password]", "Fanfold132");
  browser.type("input[name=new_password2]", "Fanfold132");
  browser.click("input[type=submit]");
  browser.wait_for("Password changed");
  const Visitor owner(fmt::format("https://192.0.2.1:{}", server.port()), "Fanfold132");
  BOOST_TEST(owner.get("/Dots/media").status == 200);
}

BOOST_AUTO_TEST_SUITE_END()

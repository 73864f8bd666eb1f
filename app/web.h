#pragma once

#include <pappl/pappl.h>

#include <array>
#include <string>

namespace centronics::app {

/// Of one of a printer's web pages; an empty name gives its home page.
inline std::string web_path(pappl_printer_t* printer, const char* name) {
  std::array<char, 1024> path{};
  papplPrinterGetPath(printer, name, path.data(), path.size());
  return path.data();
}

inline bool is_posting(pappl_client_t* client) { return papplClientGetMethod(client) == HTTP_STATE_POST; }

constexpr const char* stale_form_message = "That form is out of date. Load the page again.";

/// The fields that a client posted.
class WebForm {
 public:
  explicit WebForm(pappl_client_t* client) : client_(client), count_(papplClientGetForm(client, &fields_)) {}
  ~WebForm() { cupsFreeOptions(count_, fields_); }
  WebForm(const WebForm&) = delete;
  WebForm& operator=(const WebForm&) = delete;

  /// Whether it came from one of our pages, and not from another site that the browser has open.
  [[nodiscard]] bool is_genuine() const { return papplClientIsValidForm(client_, count_, fields_); }

  /// Empty if there is no such field.
  [[nodiscard]] std::string field(const char* name) const {
    const char* value = cupsGetOption(name, count_, fields_);
    return value != nullptr ? value : "";
  }

 private:
  pappl_client_t* client_;
  cups_option_t* fields_ = nullptr;
  int count_;
};

}  // namespace centronics::app

#pragma once

#include <cups/cups.h>

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "cli/scheduler.h"

namespace centronics::cli {

/// One printer of the Printer Application on this computer. Every failure is a JobError.
class AppPrinter {
 public:
  AppPrinter(int port, std::string name);

  [[nodiscard]] std::string uri() const { return uri_of(resource()); }
  /// Only its device and its model. Nothing if there is no such printer.
  [[nodiscard]] std::optional<QueueFacts> find() const;
  void remove() const;
  void create(const Model& model, const std::string& device) const;
  void set(const std::map<std::string, std::string>& attributes) const;
  void print_test_page() const;

 private:
  using Message = std::unique_ptr<ipp_t, decltype(&ippDelete)>;

  [[nodiscard]] std::string resource() const { return "/ipp/print/" + name_; }
  [[nodiscard]] std::string uri_of(const std::string& path) const;
  [[nodiscard]] Message request(ipp_op_t operation) const;
  Message send(Message message, const char* purpose, int document = -1) const;

  int port_;
  std::string name_;
  std::unique_ptr<http_t, decltype(&httpClose)> connection_;
};

}  // namespace centronics::cli

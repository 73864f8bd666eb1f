#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/connection.h"
#include "cli/scheduler.h"

namespace centronics::cli {

/// Whatever is empty is asked for.
struct SetupArguments {
  std::string queue = default_queue;
  std::string device;
  std::string model;
  std::string paper;
  UriKeys link;
  /// As given to -o.
  std::vector<std::string> options;
  /// A file to take in place of the installed driver.
  std::string ppd;
  std::optional<bool> test_page;
  bool replace = false;
  bool unchecked = false;
  bool defaults = false;
  bool dry_run = false;
  bool list = false;
  /// The printer goes into the Printer Application on this computer, and the queue sends to that.
  bool app = false;
  int app_port = 8631;
};

/// Each function throws JobError. `old` and `kept` may be null.
const Model& choose_model(const Questions& questions, const SetupArguments& arguments, const std::string& uri,
                          const Queue* old);

/// The options that name it; none if the queue has that paper already.
std::vector<std::string> choose_paper(const Questions& questions, const std::string& given,
                                      const Model& model, const Queue* kept);

/// It is right wherever the printer starts to load a font, but a font in ROM cannot follow its codes.
constexpr const char* font_for_either_address = "FontAddress=Either";
/// False unless it is a 350 whose options leave that open.
bool has_font_in_ram(const Questions& questions, const SetupArguments& arguments, const Model& model);

void agree_to_unchecked(const Questions& questions, const SetupArguments& arguments, const Model& model);
void agree_to_replace(const Questions& questions, const SetupArguments& arguments, const QueueFacts& old);
bool wants_test_page(const Questions& questions, const SetupArguments& arguments);

}  // namespace centronics::cli

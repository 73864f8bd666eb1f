#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "backend/device.h"
#include "filters/options/queue_ppd.h"

/// Requests to the CUPS scheduler that CUPS_SERVER or client.conf names. Each throws JobError.
namespace centronics::cli {

constexpr const char* default_queue = "centronics";

struct QueueFacts {
  std::string device;
  std::string make_and_model;
  /// Nothing if the queue has another driver.
  std::optional<Queue> driver;
  bool printing = false;
  bool stopped = false;
  std::vector<std::string> reasons;
  std::string message;
  /// In seconds; 0 if the scheduler states none.
  int job_time_limit = 0;
  /// The names of its attributes that end in -default.
  std::vector<std::string> scheduler_defaults;
};

void check_queue_name(const std::string& name);

/// Throws nothing.
bool scheduler_answers();

/// Nothing if there is no such queue.
std::optional<QueueFacts> find_queue(const std::string& name);
/// A queue that must exist and have this driver.
QueueFacts our_queue(const std::string& name);

/// The model's PPD as `lpadmin -m` names it, wherever the package put it. Nothing if it is not installed.
std::optional<std::string> find_driver(const Model& model);

/// What CUPS's own usb backend finds.
std::vector<FoundPort> find_usb_devices();

/// Whether the ports of its queues are this computer's.
bool scheduler_is_local();

/// Returns the job's id.
int submit_job(const std::string& queue, const char* title, const char* format, std::string_view bytes);

}  // namespace centronics::cli

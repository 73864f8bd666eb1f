#pragma once

#include <string>
#include <vector>

#include "filters/options/queue_ppd.h"
#include "filters/options/table.h"
#include "system/file.h"

namespace centronics::cli {

/// Spells a queue's new defaults so that lpadmin keeps them: it passes over anything else in silence.
class QueueDefaults {
 public:
  /// `kept` is the queue whose options stay, or null for a fresh start.
  QueueDefaults(const Model& model, const Queue* kept);

  /// Takes NAME=VALUE, or a bare name for True. Throws JobError for one that a queue cannot keep.
  void set(const std::string& option);

  /// Old and new, to be checked together.
  [[nodiscard]] const OptionValues& values() const { return values_; }
  /// The queue's PPD is from a release that had no place for one of them.
  [[nodiscard]] bool needs_new_ppd() const { return needs_new_ppd_; }
  /// Adds lpadmin's arguments for them. With a new PPD they include the queue's old defaults. Those of the
  /// scheduler's own defaults that would go over the PPD's new ones are removed.
  void add_to(std::vector<std::string>& arguments, const std::vector<std::string>& scheduler_defaults) const;

 private:
  const Model& model_;
  const Queue* kept_;
  std::vector<OptionSpec> specs_;
  OptionValues values_;
  OptionValues in_ppd_;
  OptionValues with_scheduler_;
  bool needs_new_ppd_ = false;
};

/// The queue may have been made from a file, with no driver installed to name.
File new_ppd_file(const Model& model);

}  // namespace centronics::cli

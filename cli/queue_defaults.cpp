#include "cli/queue_defaults.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "filters/options/forms.h"
#include "filters/options/ppd_text.h"
#include "filters/options/reader.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

constexpr std::string_view default_suffix = "-default";

/// As lpadmin parses an option.
std::string assignment(const std::string& name, const std::string& value) {
  std::string text = name + "=";
  for (const char c : value) {
    if (std::string_view(" '\\{").find(c) != std::string_view::npos) text += '\\';
    text += c;
  }
  return text;
}

/// In the table's spelling, if it is a choice by any of its names.
std::string spelling(const OptionSpec& spec, const Model& model, std::string value) {
  if (spec.others && spec.others->kind == OtherValues::Kind::paper_size && spec.is_in_ppd()) {
    const std::optional<Form> form = find_form(value);
    if (!form) return value;
    value = keyword_of(model, *form);
    if (spec.find_choice(value) == nullptr)
      return fmt::format("Custom.{:g}x{:g}in", form->width, form->length);
  } else if (spec.is_in_ppd()) {
    value = without_custom(value);
  }
  if (spec.find_choice("True") != nullptr && (same_word(value, "on") || same_word(value, "yes")))
    return "True";
  if (spec.find_choice("False") != nullptr && (same_word(value, "off") || same_word(value, "no")))
    return "False";
  const Choice* choice = spec.find_choice(value);
  return choice != nullptr ? choice->keyword : value;
}

}  // namespace

QueueDefaults::QueueDefaults(const Model& model, const Queue* kept)
    : model_(model), kept_(kept), specs_(options_for(model)) {
  if (kept != nullptr) values_ = kept->defaults;
}

void QueueDefaults::set(const std::string& option) {
  const std::size_t equals = option.find('=');
  const OptionSpec* spec = find_option(specs_, option.substr(0, equals));
  const std::string given = equals == std::string::npos ? "True" : option.substr(equals + 1);
  const auto breaks_ppd = [](unsigned char c) { return c < ' ' || c == '"'; };
  if (spec == nullptr || spec->storage == Storage::nowhere || given.empty() ||
      given.size() > longest_ppd_value || std::ranges::any_of(given, breaks_ppd)) {
    throw JobError(fmt::format(
        "A queue for the {} cannot keep \"{:.60}\". Give each -o one NAME=VALUE from \"centronics print "
        "--model {} --help\".",
        model_.name, option, model_.id));
  }
  // As a job's attribute, media would go over the PPD's size, and print-quality over its quality.
  if (spec->keyword == "media") {
    for (const std::string& item : split_list(given))
      set((same_word(item, "Manual") || same_word(item, "Tractor") ? "InputSlot=" : "PageSize=") + item);
    return;
  }
  if (spec->keyword == "print-quality") {
    return set("cupsPrintQuality=" + (given == "3"   ? "Draft"
                                      : given == "4" ? "Normal"
                                      : given == "5" ? "High"
                                                     : given));
  }
  const std::string value = spelling(*spec, model_, given);
  const bool listed = spec->find_choice(value) != nullptr;
  values_.set(spec->keyword, value);
  if (spec->storage == Storage::scheduler || (spec->storage == Storage::ppd_or_scheduler && !listed)) {
    const double number = read_number(value).value_or(0);
    if (spec->storage == Storage::ppd_or_scheduler && number != std::floor(number))
      throw JobError(fmt::format("CUPS keeps only a whole number for {}. Round it.", spec->keyword));
    with_scheduler_.set(spec->keyword, value);
    return;
  }
  in_ppd_.set(spec->keyword, listed || value.starts_with("Custom.") ? value : "Custom." + value);
  needs_new_ppd_ =
      needs_new_ppd_ || (kept_ != nullptr && !kept_->can_keep(spec->keyword, listed ? value : "Custom"));
}

void QueueDefaults::add_to(std::vector<std::string>& arguments,
                           const std::vector<std::string>& scheduler_defaults) const {
  for (const OptionSpec& spec : specs_) {
    auto value = in_ppd_.find(spec.keyword);
    if (!value && needs_new_ppd_) value = kept_->defaults.find(spec.keyword);
    if (value && (in_ppd_.find(spec.keyword) || value != spec.initial))
      arguments.insert(arguments.end(), {"-o", assignment(spec.keyword, *value)});
    if (const auto other = with_scheduler_.find(spec.keyword))
      arguments.insert(arguments.end(),
                       {"-o", assignment(spec.keyword + std::string(default_suffix), *other)});
  }
  for (const std::string& name : scheduler_defaults) {
    const OptionSpec* spec = find_option(specs_, name.substr(0, name.size() - default_suffix.size()));
    if (spec != nullptr && !with_scheduler_.find(spec->keyword) &&
        (kept_ == nullptr || in_ppd_.find(spec->keyword)))
      arguments.insert(arguments.end(), {"-R", name});
  }
}

File new_ppd_file(const Model& model) {
  File file = File::temporary();
  file.write(ppd_text(model));
  file.rewind();
  return file;
}

}  // namespace centronics::cli

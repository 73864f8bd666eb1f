#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "encoder/model.h"

namespace centronics {

struct Choice {
  std::string keyword;
  std::string label;
  /// Settings for the program that renders the raster.
  std::string postscript;
};

/// The values that an option takes besides its choices.
struct OtherValues {
  enum class Kind : std::uint8_t { length, number, whole_number, paper_size, text };

  Kind kind = Kind::text;
  /// Inches, for a length.
  double least = 0;
  double most = 0;
  /// What a text stands for in the help, such as PATH.
  std::string placeholder;
};

/// A set of kinds of input.
using Inputs = unsigned;
constexpr Inputs text_input = 1;
/// PDF and PostScript.
constexpr Inputs document_input = 2;
constexpr Inputs picture_input = 4;
constexpr Inputs raster_input = 8;
constexpr Inputs printer_ready_input = 16;
/// Text and bit images for an Epson or an IBM.
constexpr Inputs coded_input = 32;
constexpr Inputs drawn_inputs = document_input | picture_input | raster_input | coded_input;
constexpr Inputs converted_inputs = text_input | drawn_inputs;
constexpr Inputs all_inputs = converted_inputs | printer_ready_input;

/// Where a queue keeps an option's default.
enum class Storage : std::uint8_t {
  /// In its PPD, where a value that is not a choice is spelt Custom.VALUE.
  ppd,
  /// A choice in the PPD, and any other value with the scheduler: clients send this option as an integer,
  /// which would turn Custom.VALUE into 0.
  ppd_or_scheduler,
  /// As NAME-default. Print dialogs have their own controls for these, so the PPD does not repeat them.
  scheduler,
  /// It belongs to one job.
  nowhere,
};

struct OptionSpec {
  std::string keyword;
  std::string label;
  /// A PPD group's keyword and label, parted by a slash.
  std::string group;
  /// Empty if it has no value unless it is given.
  std::string initial;
  std::vector<Choice> choices;
  std::optional<OtherValues> others;
  /// The inputs on which it has an effect.
  Inputs inputs = converted_inputs;
  Storage storage = Storage::ppd;
  /// Another name that takes the same values.
  std::string alias;

  [[nodiscard]] bool is_named(std::string_view name) const;
  [[nodiscard]] bool is_in_ppd() const { return storage <= Storage::ppd_or_scheduler; }
  /// Null if the value is none of the choices.
  [[nodiscard]] const Choice* find_choice(std::string_view value) const;

  [[nodiscard]] OptionSpec for_inputs(Inputs those) &&;
  [[nodiscard]] OptionSpec kept(Storage place) &&;
  [[nodiscard]] OptionSpec also_named(const char* name) &&;
};

constexpr const char* paper_group = "Paper/Paper Handling";
constexpr const char* text_group = "Text/Plain Text";
constexpr const char* graphics_group = "Graphics/Documents and Pictures";
constexpr const char* findings_group = "Findings/What the Probe Found";
/// Print dialogs show this group with the printer's settings, not with each job's.
constexpr const char* printer_group = "InstallableOptions/How the Printer Is Set";

inline OptionSpec on_or_off(const char* keyword, const char* label, const char* group, bool initial) {
  return {keyword, label, group, initial ? "True" : "False", {{"False", "Off"}, {"True", "On"}}};
}

/// Choices that are their own labels.
std::vector<Choice> plain_choices(std::initializer_list<const char*> keywords);

/// Every option that a model has. Whatever reads, lists, checks or stores an option follows from this.
std::vector<OptionSpec> options_for(const Model& model);

/// Every option of any model, once.
const std::vector<OptionSpec>& all_options();

/// By its keyword or its alias. Null if there is none.
const OptionSpec* find_option(const std::vector<OptionSpec>& options, std::string_view name);

/// The resolution at which pages are rendered for halftoning, unless the user chooses another.
constexpr int fine_resolution = 288;

}  // namespace centronics

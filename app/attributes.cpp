#include "app/attributes.h"

#include <fmt/format.h>

#include <array>
#include <map>
#include <memory>
#include <vector>

#include "app/media.h"
#include "app/printer_context.h"
#include "filters/options/ipp_names.h"

namespace centronics::app {
namespace {

// PAPPL 1.3 cannot change copies-default, and IPP has no default for page-ranges.
constexpr const char* copies_name = "centronics-copies";
constexpr const char* ranges_name = "centronics-page-ranges";
constexpr int most_ipp_copies = 999;

struct Attribute {
  std::string name;
  OptionSpec option;
};

/// PAPPL keeps pointers to the names, so they last as long as the program.
const std::vector<Attribute>& attributes_of(const Model& model) {
  static const auto all = [] {
    std::map<const Model*, std::vector<Attribute>> models;
    for (const Model& each : all_models()) {
      for (const OptionSpec& option : options_for(each)) {
        if (is_ipp_option(option) && !is_in_more_attribute(option))
          models[&each].push_back({attribute_name(option.keyword), option});
      }
    }
    return models;
  }();
  return all.at(&model);
}

/// Empty if there is no such attribute.
std::string text_of(ipp_attribute_t* attribute) {
  if (attribute == nullptr) return {};
  std::array<char, 1024> text{};
  ippAttributeString(attribute, text.data(), text.size());
  return text.data();
}

void set_paper(pappl_job_t* job, const pappl_pr_driver_data_t& data, const Model& model,
               OptionValues& values) {
  const std::unique_ptr<pappl_pr_options_t, decltype(&papplJobDeletePrintOptions)> chosen(
      papplJobCreatePrintOptions(job, 0, false), papplJobDeletePrintOptions);
  const bool named =
      papplJobGetAttribute(job, "media") != nullptr || papplJobGetAttribute(job, "media-col") != nullptr;
  values.set("PageSize", form_keyword(model, named && chosen ? chosen->media : data.media_ready[0]));
  if (!same_word(values.find("InputSlot").value_or(""), "Roll"))
    values.set("LoadedForm", form_keyword(model, data.media_ready[0]));
}

}  // namespace

void add_attributes(const Model& model, pappl_pr_driver_data_t& data, ipp_t* attributes) {
  const auto default_of = [](std::string_view name) { return fmt::format("{}-default", name); };
  data.vendor[data.num_vendor++] = copies_name;
  ippAddRange(attributes, IPP_TAG_PRINTER, fmt::format("{}-supported", copies_name).c_str(), 1,
              most_ipp_copies);
  ippAddInteger(attributes, IPP_TAG_PRINTER, IPP_TAG_INTEGER, default_of(copies_name).c_str(), 1);
  for (const char* name : {ranges_name, more_attribute}) {
    data.vendor[data.num_vendor++] = name;
    ippAddString(attributes, IPP_TAG_PRINTER, IPP_TAG_TEXT, default_of(name).c_str(), nullptr, "");
  }

  for (const auto& [name, option] : attributes_of(model)) {
    if (data.num_vendor == PAPPL_MAX_VENDOR)
      throw std::logic_error("A model has more options than PAPPL takes.");
    data.vendor[data.num_vendor++] = name.c_str();
    ipp_attribute_t* supported =
        ippAddStrings(attributes, IPP_TAG_PRINTER, IPP_TAG_KEYWORD, (name + "-supported").c_str(),
                      static_cast<int>(option.choices.size()), nullptr, nullptr);
    for (int at = 0; at < std::ssize(option.choices); ++at)
      ippSetString(attributes, &supported, at, lower_case(option.choices[at].keyword).c_str());
    ippAddString(attributes, IPP_TAG_PRINTER, IPP_TAG_KEYWORD, default_of(name).c_str(), nullptr,
                 lower_case(option.initial).c_str());
  }
}

const std::string& attribute_labels() {
  static const std::string text = [] {
    std::map<std::string, std::string> labels{{copies_name, "Copies"},
                                              {ranges_name, "Pages, Such as 1,3-5"},
                                              {more_attribute, "More Options, Such as Rules=Dots"}};
    for (const Model& model : all_models()) {
      for (const auto& [name, option] : attributes_of(model)) {
        labels[name] = option.label;
        for (const Choice& choice : option.choices)
          labels[name + '.' + lower_case(choice.keyword)] = choice.label;
      }
    }
    std::string lines;
    for (const auto& [key, label] : labels) lines += fmt::format("\"{}\" = \"{}\";\n", key, label);
    return lines;
  }();
  return text;
}

OptionValues options_of(pappl_job_t* job) {
  pappl_printer_t* printer = papplJobGetPrinter(job);
  const pappl_pr_driver_data_t data = driver_data_of(printer);
  const Model& model = *context_of(printer).model;
  // PAPPL 1.3 looks for a vendor attribute's default in the job, and so never finds it.
  const std::unique_ptr<ipp_t, decltype(&ippDelete)> defaults(papplPrinterGetDriverAttributes(printer),
                                                              ippDelete);
  const auto given = [&](const char* name) { return text_of(papplJobGetAttribute(job, name)); };
  const auto given_or_default = [&](const std::string& name) {
    const std::string value = given(name.c_str());
    return !value.empty()
               ? value
               : text_of(ippFindAttribute(defaults.get(), (name + "-default").c_str(), IPP_TAG_ZERO));
  };

  OptionValues values;
  const auto set = [&](std::string_view name, const std::string& value) {
    if (!value.empty()) values.set(name, value);
  };
  for (const auto& [name, option] : attributes_of(model)) set(option.keyword, given_or_default(name));
  OptionValues more;
  more.parse(text_of(
      ippFindAttribute(defaults.get(), (std::string(more_attribute) + "-default").c_str(), IPP_TAG_ZERO)));
  more.parse(given(more_attribute));
  for (const OptionSpec& option : options_for(model)) {
    if (is_ipp_option(option)) set(option.keyword, more.find(option.keyword).value_or(""));
  }
  set("copies", given_or_default(copies_name));
  set("page-ranges", given_or_default(ranges_name));
  set("print-quality", std::to_string(data.quality_default));
  set("multiple-document-handling", "separate-documents-collated-copies");
  if (data.orient_default != IPP_ORIENT_NONE)
    set("orientation-requested", std::to_string(data.orient_default));
  if (data.scaling_default == PAPPL_SCALING_FIT) set("print-scaling", "fit");
  if (data.scaling_default == PAPPL_SCALING_FILL) set("print-scaling", "fill");
  if (data.scaling_default == PAPPL_SCALING_NONE) set("print-scaling", "none");
  set("print-scaling", given("print-scaling"));
  // CUPS's own options come by their own names, which are often IPP's.
  for (const OptionSpec& option : options_for(model)) {
    if (option.storage == Storage::scheduler && option.keyword != "media" &&
        option.keyword != "orientation-requested")
      set(option.keyword, given(option.keyword.c_str()));
  }
  if (const int turn = ippGetInteger(papplJobGetAttribute(job, "orientation-requested"), 0);
      turn >= IPP_ORIENT_PORTRAIT && turn < IPP_ORIENT_NONE)
    set("orientation-requested", std::to_string(turn));
  if (const char* name = papplJobGetName(job)) set("job-name", name);
  set_paper(job, data, model, values);
  return values;
}

}  // namespace centronics::app

#include "cli/setup_questions.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/terminal.h"
#include "filters/options/job_options.h"
#include "system/report.h"

namespace centronics::cli {

const Model& choose_model(const Questions& questions, const SetupArguments& arguments, const std::string& uri,
                          const Queue* old) {
  const std::string in_uri = old != nullptr && arguments.device.empty() ? "" : model_in(uri);
  Question question{.subject = "model",
                    .flag = "--model",
                    .usual = old != nullptr ? std::string(old->model->id) : "",
                    .check = [](const std::string& id) { model_named(id); }};
  for (const Model& model : all_models())
    question.offers.push_back({std::string(model.id), fmt::format("Centronics {}", model.name)});
  const Model& model =
      model_named(questions.answer(question, arguments.model.empty() ? in_uri : arguments.model));
  if (!in_uri.empty() && &model_named(in_uri) != &model)
    throw JobError(
        fmt::format("The device URI has model={}, but --model is {}. Drop one.", in_uri, model.id));
  return model;
}

std::vector<std::string> choose_paper(const Questions& questions, const std::string& given,
                                      const Model& model, const Queue* kept) {
  const std::vector<NamedForm> forms = forms_for(model);
  const std::string old = kept != nullptr ? kept->defaults.find("PageSize").value_or("") : "";
  const auto listed = [&](const std::string& name) {
    return std::ranges::find_if(forms, [&](const NamedForm& form) { return same_word(form.keyword, name); });
  };
  Question question{.subject = "paper is loaded (or type a size, such as Custom.8x4in)",
                    .flag = "--paper",
                    .usual = old.empty() ? std::string(forms.front().keyword) : old};
  question.check = [&](const std::string& name) {
    const std::optional<Form> form = find_form(name);
    if (!form) throw JobError(fmt::format("\"{:.60}\" is no paper. Use Letter, A4 or Custom.WxHin.", name));
    check_form({.model = &model}, *form);
  };
  for (const NamedForm& form : forms)
    question.offers.push_back({std::string(form.keyword), std::string(form.label)});
  const std::string answer = questions.answer(question, given);

  const bool is_listed = listed(answer) != forms.end();
  const Form form = find_form(answer).value_or(Form{});
  const std::string size = is_listed ? std::string(listed(answer)->keyword)
                                     : fmt::format("Custom.{:g}x{:g}in", form.width, form.length);
  if (size == old || answer == old) return {};
  // LoadedForm keeps fanfold in step under a document of another size. A roll has no forms to keep to.
  const bool fixed = is_listed && model.language != Language::sprinter;
  return {"PageSize=" + size, "LoadedForm=" + (fixed ? size : "Auto")};
}

void agree_to_unchecked(const Questions& questions, const SetupArguments& arguments, const Model& model) {
  if (model.language != Language::model_350 && model.language != Language::sprinter) return;
  const std::string risk =
      model.language == Language::model_350
          ? "Over usb: or socket: nothing checks a raw job's frames, so only its controller protects the 350."
          : "Over usb: or socket: nothing checks a raw job for too much black, and the pause that ends a "
            "Sprinter's picture is lost.";
  if (arguments.unchecked) {
    tell_warning(risk);
  } else if (!questions.confirm(risk + " Go on?", false)) {
    throw JobError(risk + " Choose a centronics: port, or give --unchecked.");
  }
}

void agree_to_replace(const Questions& questions, const SetupArguments& arguments, const QueueFacts& old) {
  const std::string clash =
      fmt::format("The queue {} exists, for \"{}\" on {}.", arguments.queue, old.make_and_model, old.device);
  if (!arguments.replace && !questions.confirm(clash + " Replace it, and lose its options?", false))
    throw JobError(clash + " Choose another name with --queue, or give --replace.");
}

bool has_font_in_ram(const Questions& questions, const SetupArguments& arguments, const Model& model) {
  const auto names_font = [](const std::string& option) {
    return lower_case(option).starts_with("fontaddress") ||
           lower_case(option).starts_with("charactergenerator");
  };
  return model.language == Language::model_350 && std::ranges::none_of(arguments.options, names_font) &&
         questions.confirm("Is the controller's first character generator RAM, and not ROM?", true);
}

bool wants_test_page(const Questions& questions, const SetupArguments& arguments) {
  return arguments.test_page
             ? *arguments.test_page
             : questions.confirm("Is the printer set, loaded and selected for a test page?", true);
}

}  // namespace centronics::cli

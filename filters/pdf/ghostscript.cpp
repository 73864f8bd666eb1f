#include "filters/pdf/ghostscript.h"

#include <ghostscript/iapi.h>
#include <ghostscript/ierrors.h>

#include <algorithm>
#include <array>

namespace centronics {

namespace {

bool tells_of_faults_when_quiet() {
  constexpr long version_10_03 = 10030;
  gsapi_revision_t version{};
  return gsapi_revision(&version, sizeof version) == 0 && version.revision < version_10_03;
}

}  // namespace

bool tells_of_faults(std::string_view messages) {
  // This follows mere warnings too.
  messages = messages.substr(0, messages.find("This file had errors that were repaired"));
  return std::ranges::any_of(std::array{"Error", "error", "Couldn't find"},
                             [&](const char* sign) { return messages.find(sign) != std::string_view::npos; });
}

Child start_ghostscript(File& document, const std::vector<std::string>& arguments) {
  // What a PostScript program prints must not land among the pages.
  std::vector<std::string> words{"gs",      "-sstdout=%stderr", "-dSAFER",
                                 "-dBATCH", "-dNOPAUSE",        "-sOutputFile=-"};
  if (tells_of_faults_when_quiet()) words.emplace_back("-q");
  // With a full temporary folder, Ghostscript would leave bands out of a large page and carry on.
  words.emplace_back("-sBandListStorage=memory");
  words.insert(words.end(), arguments.begin(), arguments.end());
  words.insert(words.end(), {"-f", document.reopenable_path()});
  return Child([&words] {
    std::vector<char*> pointers;
    pointers.reserve(words.size());
    for (std::string& word : words) pointers.push_back(word.data());
    void* instance = nullptr;
    if (gsapi_new_instance(&instance, nullptr) < 0) return 1;
    gsapi_set_arg_encoding(instance, GS_ARG_ENCODING_UTF8);
    const int code = gsapi_init_with_args(instance, static_cast<int>(pointers.size()), pointers.data());
    const int closing = gsapi_exit(instance);
    gsapi_delete_instance(instance);
    return (code == 0 || code == gs_error_Quit) && closing == 0 ? 0 : 1;
  });
}

}  // namespace centronics

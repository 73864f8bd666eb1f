#include "filters/pdf/ghostscript.h"

#include <ghostscript/iapi.h>
#include <ghostscript/ierrors.h>

namespace centronics {

Child start_ghostscript(File& document, const std::vector<std::string>& arguments) {
  // What a PostScript program prints must not land among the pages.
  std::vector<std::string> words{
      "gs", "-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", "-sstdout=%stderr", "-sOutputFile=-"};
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

#include "tests/app/visitor.h"

#include <stdexcept>

namespace support {

Outcome curl(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"curl", "--silent", "--noproxy", "*"});
  return run(arguments);
}

std::string between(const std::string& text, const std::string& before, char after) {
  const std::size_t at = text.find(before);
  if (at == std::string::npos) throw std::runtime_error("There is no " + before + " in: " + text);
  return text.substr(at + before.size(), text.find(after, at + before.size()) - at - before.size());
}

Visitor::Visitor(std::string origin, std::optional<std::string> password)
    : origin_(std::move(origin)), password_(std::move(password)) {
  form_token_ = between(get("/Dots/").body, R"(name="session" value=")", '"');
  if (password_) post("/Dots/jobs", {"password=" + *password_});
}

Reply Visitor::get(const std::string& path) const { return fetch(path, {}); }

Reply Visitor::post(const std::string& path, const Options& fields) const {
  std::vector<std::string> arguments{"--data", "session=" + form_token_};
  for (const std::string& field : fields) arguments.insert(arguments.end(), {"--data-urlencode", field});
  return fetch(path, arguments);
}

Reply Visitor::send(ipp_t* request) const {
  std::string bytes;
  const auto append = [](void* to, ipp_uchar_t* piece, size_t size) {
    static_cast<std::string*>(to)->append(piece, piece + size);
    return static_cast<ssize_t>(size);
  };
  ippSetState(request, IPP_STATE_IDLE);
  ippWriteIO(&bytes, append, 1, nullptr, request);
  return fetch("/ipp/print", {"--header", "Content-Type: application/ipp", "--data-binary",
                              "@" + files_.write("request", bytes)});
}

Reply Visitor::fetch(const std::string& path, std::vector<std::string> arguments) const {
  const std::string cookies = files_.file("cookies");
  // The server signs its own certificate.
  arguments.insert(arguments.end(), {"--insecure", "--cookie", cookies, "--cookie-jar", cookies,
                                     "--write-out", "%{stderr}%{http_code}", origin_ + path});
  if (password_) arguments.insert(arguments.end(), {"--user", "owner:" + *password_});
  const Outcome outcome = curl(arguments);
  return {std::stoi(outcome.err), outcome.out};
}

std::vector<std::optional<std::string>> passwords_other_than(const std::string& right) {
  return {std::nullopt, "", "wrong", right.substr(0, right.size() - 1), right + "x"};
}

}  // namespace support

#include "tests/support/run.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "tests/support/temp_folder.h"

#ifdef __APPLE__
extern char** environ;
#endif

namespace support {
namespace {

class Redirections {
 public:
  Redirections() { posix_spawn_file_actions_init(&actions_); }
  ~Redirections() { posix_spawn_file_actions_destroy(&actions_); }
  Redirections(const Redirections&) = delete;
  Redirections& operator=(const Redirections&) = delete;

  void open(int descriptor, const std::string& path, int flags) {
    posix_spawn_file_actions_addopen(&actions_, descriptor, path.c_str(), flags, 0600);
  }
  [[nodiscard]] const posix_spawn_file_actions_t* get() const { return &actions_; }

 private:
  posix_spawn_file_actions_t actions_{};
};

std::vector<std::string> variables_with(const Environment& env) {
  std::vector<std::string> variables;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string variable = *entry;
    if (!env.contains(variable.substr(0, variable.find('=')))) variables.push_back(variable);
  }
  for (const auto& [name, value] : env) variables.push_back((name + '=').append(value));
  return variables;
}

std::vector<char*> pointers_to(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& text : strings) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

Outcome run(const std::vector<std::string>& argv, std::string_view input, const Environment& env) {
  // Files cannot fill up and deadlock as pipes can, and a daemon that inherits them holds nobody up.
  const TempFolder streams;
  Redirections redirections;
  redirections.open(STDIN_FILENO, streams.write("in", input), O_RDONLY);
  redirections.open(STDOUT_FILENO, streams.file("out"), O_WRONLY | O_CREAT);
  redirections.open(STDERR_FILENO, streams.file("err"), O_WRONLY | O_CREAT);

  std::vector<std::string> arguments = argv;
  std::vector<std::string> variables = variables_with(env);
  pid_t child = 0;
  const int error = posix_spawnp(&child, argv.at(0).c_str(), redirections.get(), nullptr,
                                 pointers_to(arguments).data(), pointers_to(variables).data());
  if (error != 0) throw std::system_error(error, std::generic_category(), "Cannot run " + argv[0]);

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw std::system_error(errno, std::generic_category(), "Lost " + argv[0]);
  }
  return {.exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          .out = read_file(streams.file("out")),
          .err = read_file(streams.file("err"))};
}

std::string output_of(const std::vector<std::string>& argv, std::string_view input, const Environment& env) {
  Outcome outcome = run(argv, input, env);
  if (outcome.exit_code != 0) {
    throw std::runtime_error(argv[0] + " exited with " + std::to_string(outcome.exit_code) + ": " +
                             outcome.err);
  }
  return std::move(outcome.out);
}

}  // namespace support

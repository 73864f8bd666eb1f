#pragma once

#include <string>
#include <vector>

namespace centronics::cli {

struct FlagSyntax {
  /// With their dashes.
  std::vector<std::string> names;
  /// The value's name in --help, such as MODEL; empty if it takes none.
  std::string value;
};

struct CommandSyntax {
  /// Empty for the program itself.
  std::string name;
  std::vector<FlagSyntax> flags;
};

/// What the last of `words`, which follow the program's name, may become. Nothing where a file's name goes.
std::vector<std::string> completions(const std::vector<CommandSyntax>& commands,
                                     const std::vector<std::string>& words);

}  // namespace centronics::cli

#include "app/password.h"

#include <fmt/format.h>

#include <array>
#include <fstream>
#include <random>

#include "system/report.h"

namespace centronics::app {
namespace {

namespace fs = std::filesystem;

constexpr const char* first_password_file = "first-password";

/// PAPPL's form of a password, SALT~DIGEST, takes 81 characters.
using HashText = std::array<char, 128>;

std::string stored_hash(pappl_system_t* system) {
  HashText hash{};
  papplSystemGetPassword(system, hash.data(), hash.size());
  return hash.data();
}

void store(pappl_system_t* system, const std::string& password) {
  HashText hash{};
  papplSystemSetPassword(
      system, papplSystemHashPassword(system, nullptr, password.c_str(), hash.data(), hash.size()));
}

/// What papplSystemHashPassword made when it chose this salt. It cannot be asked again: before 1.4.8 it takes
/// the whole stored hash for the salt, so that every result begins with that hash and none equals it.
std::string hash_of(std::string_view salt, std::string_view password) {
  constexpr std::size_t most_bytes_that_pappl_hashes = 255;
  const std::string salted = fmt::format("{}:{}", salt, password).substr(0, most_bytes_that_pappl_hashes);
  constexpr std::size_t sha256_bytes = 32;
  std::array<unsigned char, sha256_bytes> digest{};
  if (cupsHashData("sha2-256", salted.data(), salted.size(), digest.data(), digest.size()) < 0) return {};
  HashText hex{};
  return fmt::format("{}~{}", salt, cupsHashString(digest.data(), digest.size(), hex.data(), hex.size()));
}

/// The time taken does not tell where they differ.
bool equal_in_constant_time(std::string_view one, std::string_view other) {
  if (one.size() != other.size()) return false;
  int difference = 0;
  for (std::size_t at = 0; at < one.size(); ++at) difference |= one[at] ^ other[at];
  return difference == 0;
}

}  // namespace

bool has_password(pappl_system_t* system) { return !stored_hash(system).empty(); }

bool is_password(pappl_system_t* system, std::string_view attempt) {
  const std::string stored = stored_hash(system);
  return !stored.empty() &&
         equal_in_constant_time(stored, hash_of(stored.substr(0, stored.find('~')), attempt));
}

void require_password(pappl_system_t* system, const fs::path& folder) {
  if (has_password(system)) return;
  constexpr std::string_view letters = "abcdefghijkmnpqrstuvwxyz23456789";
  std::random_device random;
  // Each of the 32 letters is five bits, which makes 80.
  constexpr std::size_t length = 16;
  std::string password(length, ' ');
  for (char& letter : password) letter = letters[random() % letters.size()];
  const fs::path path = folder / first_password_file;
  if (!(std::ofstream(path) << password << '\n' << std::flush))
    throw JobError(fmt::format("Cannot write {}. Let the server write to that folder.", path.string()));
  store(system, password);
  papplLog(system, PAPPL_LOGLEVEL_WARN, "The web pages now need a login. The password is in %s.",
           path.c_str());
}

void replace_password(pappl_system_t* system, const fs::path& folder, const std::string& password) {
  store(system, password);
  std::error_code unremovable;
  fs::remove(folder / first_password_file, unremovable);
}

}  // namespace centronics::app

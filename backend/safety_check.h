#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "backend/link.h"
#include "encoder/settings.h"

namespace centronics {

/// Bytes of a job that have been found safe.
struct CheckedBytes {
  enum class Kind : std::uint8_t {
    plain,
    /// A Sprinter's block of graphics, from its BEL on.
    picture,
    /// Part of the file, but not for the printer.
    mark,
  };

  Kind kind = Kind::plain;
  std::string bytes;
  /// Of a picture: the lines a second for which it was checked.
  int speed = 0;
  /// Another picture has come since the job set that speed, and may have reset the printer.
  bool speed_in_doubt = false;
};

/// Stands between a job and its link, and holds back whatever can only be judged or sent whole. It trusts no
/// filter. A job that must go no further makes take() or end_copy() throw PortError.
class SafetyCheck {
 public:
  virtual ~SafetyCheck() = default;

  virtual void take(std::string_view bytes) = 0;
  /// The file ends here, though another copy of it may follow.
  virtual void end_copy() {}

  /// What may be sent, in order. The caller removes it.
  std::deque<CheckedBytes>& approved() { return approved_; }
  /// Something that the user should know, once; usually empty.
  std::string take_warning() { return std::exchange(warning_, {}); }

 protected:
  void approve(CheckedBytes::Kind kind, std::string_view bytes);
  void warn(std::string warning) { warning_ = std::move(warning); }

 private:
  std::deque<CheckedBytes> approved_;
  std::string warning_;
};

/// Throws PortError if a byte has more bits than the link carries.
void check_width(std::string_view bytes, int bits);

/// Throws PortError if the link can carry no job for this model.
std::unique_ptr<SafetyCheck> make_safety_check(const PrintSettings& settings, Link& link);

}  // namespace centronics

#pragma once

#include <array>
#include <vector>

#include "layout/escapes/character_table.h"
#include "layout/escapes/head.h"
#include "layout/escapes/type_modes.h"

namespace centronics::escapes {

/// Does what an FX-80 or a Proprinter would with each command.
class Interpreter {
 public:
  /// The arguments must outlive it.
  Interpreter(Dialect dialect, bool returns_feed, CharacterTable& table, Head& head, Paper& paper);

  /// False if the command, or part of what it asks, was skipped.
  bool obey(const Command& command);

 private:
  /// What ESC @ puts back.
  struct Settings {
    Feed spacing{Feed::per_inch / 6};
    /// What an IBM's ESC 2 will make the spacing.
    Feed stored_spacing = spacing;
    /// Eight channels of them.
    std::array<std::vector<Feed>, 8> vertical_tabs;
    int channel = 0;
    /// The modes of ESC *, for ESC K, L, Y and Z.
    std::array<int, 4> densities{0, 1, 2, 3};
    /// By the parameter of ESC t.
    std::array<int, 4> code_pages{CharacterTable::italics, CharacterTable::usual_page, -1,
                                  CharacterTable::usual_page};
    /// Each byte of text is masked by the first and merged with the second.
    int bits_kept = 0xFF;
    int bits_set = 0;
    /// The codes 128 to 159 are not text, but the controls 128 below them.
    bool has_upper_controls = false;
  };

  void put_text(std::string_view bytes);
  void put_characters(std::string_view bytes);
  bool obey_control(int code);
  bool obey_ibm(const Command& command);
  bool move_across(const Command& command);
  bool move_down(const Command& command);
  bool choose_characters(const Command& command);
  bool draw(const Command& command);
  bool add_image(BitImageMode mode, std::string_view columns);
  void feed(Feed distance);
  void new_line(Feed distance);
  void vertical_tab();
  void set_vertical_tabs(int channel, std::string_view lines);
  [[nodiscard]] bool has_24_pins() const {
    return dialect_ == Dialect::epson_24 || dialect_ == Dialect::receipt;
  }

  Dialect dialect_;
  /// As by a switch, which ESC @ leaves alone.
  bool returns_feed_;
  CharacterTable& table_;
  Head& head_;
  Paper& paper_;
  TypeModes modes_;
  Settings settings_;
};

}  // namespace centronics::escapes

#pragma once

#include <algorithm>
#include <optional>

#include "controller/memory.h"
#include "tests/controller/images.h"

namespace centronics::test {

/// C-RAM with the print controller behind it. It judges harm by the dots that it would fire.
class Simulated350 final : public cram::Memory {
 public:
  struct Line {
    int position;
    Bytes data;  ///< Without trailing nulls.
    std::uint8_t mode;
    bool operator==(const Line&) const = default;
  };
  /// Abort in event 1 to 5 after some of its steps, or in event 0, the homing of the head.
  struct Stop {
    int event;
    int after_steps = 0;
  };

  std::uint8_t read(std::size_t address) noexcept override { return ram_.at(address); }
  void write(std::size_t address, std::uint8_t value) noexcept override { ram_.at(address) = value; }

  void hand_over() noexcept override {
    ++hand_overs;
    if ((ram_[0x0F] & 0x40) != 0) return load();
    harmed |= (ram_[0x09] & 0x09) != 0;
    homings += ram_[0x09] >> 7;
    const bool done = !stops_in(0) && move(1, 0x05, -1) && move(2, 0x07, 1) && print() && move(4, 0x0A, -1) &&
                      move(5, 0x0C, 1);
    if (done) ram_[0] = 0;
  }

  std::vector<Line> lines;
  int position = 0;
  int hand_overs = 0;
  int homings = 0;
  bool harmed = false;
  bool generator_is_writable = true;
  std::optional<Stop> stop;
  Bytes generators = Bytes(0x2000, 0xFF);

 private:
  bool stops_in(int event) {
    if (!stop || stop->event != event) return false;
    ram_[0] = static_cast<std::uint8_t>(event == 0 ? 0x82 : 0x81 | 0x80 >> event);
    stop.reset();
    return true;
  }

  bool move(int event, std::size_t address, int direction) {
    int steps = (ram_[address] | ram_[address + 1] << 8) & 0xFFF;
    if (stop && stop->event == event) steps = stop->after_steps;
    position += steps * direction;
    const int count = (ram_[1] | ram_[2] << 8) + steps * direction;
    ram_[1] = static_cast<std::uint8_t>(count);
    ram_[2] = static_cast<std::uint8_t>(count >> 8);
    return !stops_in(event);
  }

  int generator() const { return (ram_[0x09] & 0x06) * 0x400; }

  void load() {
    const bool loads = generator_is_writable;
    if (loads) std::ranges::copy(ram_, generators.begin() + generator());
    std::ranges::fill(ram_, 0);
    ram_[0x0F] = loads ? 0x00 : 0x40;
  }

  bool print() {
    if (stops_in(3)) return false;
    if ((ram_[0x09] & 0x10) == 0) return true;
    Bytes data(ram_.begin() + 0x20, ram_.end());
    while (!data.empty() && data.back() == 0) data.pop_back();
    if ((ram_[0x0F] & 0x08) != 0) {
      fire_pins(data, ram_[0x11]);
    } else {
      fire_characters(data);
    }
    lines.push_back({position, data, ram_[0x11]});
    std::fill(ram_.begin() + 0x20, ram_.end(), 0);
    return true;
  }

  void fire_pins(const Bytes& columns, std::uint8_t mode) {
    harmed |= mode > 2 || columns.size() > 1320;
    for (std::size_t at = 1; at < columns.size(); ++at) {
      harmed |= mode != 0 && (columns[at - 1] & columns[at]) != 0;
      harmed |= mode == 1 && at % 10 >= 7 && columns[at] != 0;
    }
  }

  void fire_characters(const Bytes& codes) {
    const bool dense = (ram_[0x0F] & 0x10) != 0;
    harmed |= dense ? codes.size() > 132 : ram_[0x1F] > 7 || codes.size() > 220;
    for (const int code : codes) {
      if (dense) {
        const int start = generator() + code * 15;
        fire_pins(Bytes(generators.begin() + start, generators.begin() + std::min(start + 15, 0x2000)), 2);
        continue;
      }
      const int first = generator() + code * 8;
      fire_pins(Bytes(generators.begin() + first, generators.begin() + first + 7), 2);
      const int ninth = generators[first + 7] & 0x7F;
      harmed |= (ninth & ninth >> 1) != 0;
    }
  }

  // The worst that power-up could leave.
  Bytes ram_ = Bytes(0x800, 0xFF);
};

/// The bridge board in maxi mode: eight address lines, and byte 11 of C-RAM itself selects the page.
class Simulated705 final : public cram::Memory {
 public:
  explicit Simulated705(Simulated350& printer) : printer_(printer) {}

  std::uint8_t read(std::size_t address) noexcept override { return printer_.read(mapped(address)); }
  void write(std::size_t address, std::uint8_t value) noexcept override {
    printer_.write(mapped(address), value);
  }
  void hand_over() noexcept override { printer_.hand_over(); }

 private:
  std::size_t mapped(std::size_t address) {
    address &= 0xFF;
    return address < 0x20 ? address : address + std::size_t{224} * (printer_.read(0x11) & 0x0F);
  }

  Simulated350& printer_;
};

}  // namespace centronics::test

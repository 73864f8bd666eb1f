#pragma once

#include <vector>

#include "layout/characters/loss_counter.h"
#include "layout/pdf/setting/typing.h"

namespace centronics::pdf {

/// Decides which of a page's text the printer's type can show, and with which characters.
class PhraseSpeller {
 public:
  /// With `insist`, headlines, mathematics and foreign scripts go into type too, where they can.
  PhraseSpeller(const PrintSettings& settings, Speller& speller, bool insist)
      : settings_(settings), speller_(speller), insist_(insist) {}

  /// Gives the words their cells, and marks the phrases to be lifted. Their underlines leave the artwork.
  void lift(std::vector<Phrase>& phrases, Image& artwork);

  /// Counts the characters of the lifted phrases that print as others.
  void count_losses(const std::vector<Phrase>& phrases, LossCounter& losses);

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }

 private:
  /// None if the word has to go as a picture.
  std::vector<Cell> spell(const Word& word, const Phrase& phrase);
  bool is_worth_typing(Phrase& phrase, Image& artwork);

  const PrintSettings& settings_;
  Speller& speller_;
  bool insist_;
  Alphabet alphabet_;
};

}  // namespace centronics::pdf

# Prints how many of a page's words were read back, and how many it has. Each word read answers for only one.
#
#   awk -f legible.awk PAGE-WORDS WORDS-READ      Both in ASCII, a word a line, the first in reading order.

# A word without the punctuation round it, or nothing if it has no letter or digit.
function bare(word) {
  gsub(/^[("'`[]+|[]"'`).,;:!?]+$/, "", word)
  return word ~ /[[:alnum:]]/ ? word : ""
}

function take(word) {
  return unclaimed[word]-- > 0
}

# pdftotext parts a dollar sign from its figure when their fonts differ, as in TeX.
$0 == "$" { sign = $0; next }
sign != "" { $0 = sign $0; sign = "" }

bare($0) == "" { next }
FILENAME == ARGV[1] { words[++count] = bare($0); next }
{ unclaimed[bare($0)]++ }

END {
  for (i = 1; i <= count; i++) {
    if (take(words[i])) {
      legible++
    } else if (words[i] ~ /-$/ && take(substr(words[i], 1, length(words[i]) - 1) words[i + 1])) {
      # The halves of a hyphenated word, joined again.
      legible += 2
      i++
    }
  }
  print legible + 0, count + 0
}

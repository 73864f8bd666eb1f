#!/usr/bin/env bash
# CPU time and memory of texttocentronics on 10 MB of text, beside cups-filters' texttotext.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

rounds=5
# Without this texttotext stops at the first accent.
latin1=PrinterEncoding=ISO-8859-1
ours=$BUILD_DIR/bin/texttocentronics
export PPD=$ppd CONTENT_TYPE=text/plain CHARSET=utf-8

# Lines of up to 79 columns, with an accented word in one of twenty.
awk 'BEGIN {
  srand(1)
  count = split("the of and printer paper ribbon form line feed column invoice total 1980 $12.50 carriage", words)
  for (size = 0; size < 10000000; size += length(line) + 1) {
    line = rand() < 0.05 ? "caf\303\251" : "The"
    while (length(line) < 68) line = line " " words[1 + int(rand() * count)]
    print line
  }
}' >text.txt

for ((round = 0; round < rounds; round++)); do
  cpu_seconds "$cups_filters/texttotext" 1 user title 1 "$latin1" text.txt >>texttotext.times
  cpu_seconds "$ours" 1 user title 1 "" text.txt >>texttocentronics.times
done
echo "10 MB of text: CPU seconds, median of $rounds runs, and peak memory"
printf '%-18s %s  %s KiB\n' texttotext "$(median texttotext.times)" "$(peak_kib "$cups_filters/texttotext" 1 user title 1 "$latin1" text.txt)"
printf '%-18s %s  %s KiB\n' texttocentronics "$(median texttocentronics.times)" "$(peak_kib "$ours" 1 user title 1 "" text.txt)"
echo "One line of 100 MB: $(head -c 100000000 /dev/zero | tr '\0' x | peak_kib "$ours" 1 user title 1 "") KiB"

#!/usr/bin/env bash
# CPU time and memory of texttocentronics on short and long jobs for an Epson.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

ours=$BUILD_DIR/bin/texttocentronics
export PPD=$ppd CONTENT_TYPE=text/plain

# One form of 60 condensed lines, with every tenth in bold.
awk 'BEGIN {
  printf "\033@\017"
  for (line = 1; line <= 60; line++) {
    if (line % 10 == 0) printf "\033E"
    for (column = 1; column <= 11; column++) printf "%12.2f", line * column * 17.31
    printf "\033F\r\n"
  }
  printf "\f"
}' >report.prn
gs -q -dSAFER -sDEVICE=epson -r120x72 -o graphics.prn "$pages_dir/letter.pdf"

echo "Jobs for an Epson: CPU seconds and peak memory"
for job in report graphics; do
  for forms in 10 1000; do
    for ((form = 0; form < forms; form++)); do cat "$job.prn"; done >long.prn
    printf '%-9s %4d forms  %s  %s KiB\n' "$job" "$forms" "$(cpu_seconds "$ours" 1 user title 1 "" long.prn)" \
      "$(peak_kib "$ours" 1 user title 1 "" long.prn)"
  done
done

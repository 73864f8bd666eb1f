#!/usr/bin/env bash
# Host time a page, memory and time to the first byte of pdftocentronics.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

rounds=3
documents=$(dirname "$0")/../tests/documents
filter=("$BUILD_DIR/bin/pdftocentronics" 1 user title 1 "")
export PPD=$ppd CONTENT_TYPE=application/pdf

# measure NAME PAGES FILE prints one row. Times and memory come from the same runs.
measure() {
  local name=$1 pages=$2 file=$3 round start figure
  rm -f pdf-*.figures
  for ((round = 0; round < rounds; round++)); do
    start=$EPOCHREALTIME
    quietly env time -f '%e %U %S %M' -o run.log "${filter[@]}" "$file" | {
      head -c 1 >/dev/null
      awk -v start="$start" -v now="$EPOCHREALTIME" 'BEGIN { print now - start }' >>pdf-first.figures
      cat >/dev/null
    }
    awk -v pages="$pages" '{
      print $1 / pages >>"pdf-elapsed.figures"
      print ($2 + $3) / pages >>"pdf-cpu.figures"
      print $4 >>"pdf-memory.figures"
    }' run.log
  done
  local row=()
  for figure in elapsed cpu first memory; do row+=("$(median "pdf-$figure.figures")"); done
  printf '%-8s %5d %10.3f %10.3f %12.3f %9d\n' "$name" "$pages" "${row[@]}"
}

make_text_pdf
gs -q -dSAFER -dPages=1 -sDEVICE=pdfwrite -o one-page.pdf "$support_dir/text-pages.ps"

echo "pdftocentronics for a 351, median of $rounds runs. CPU includes Ghostscript; memory is the largest process's."
printf '%-8s %5s %10s %10s %12s %9s\n' document pages 's/page' 'CPU s/page' 'first byte s' 'peak KiB'
measure text 1 one-page.pdf
measure text 100 text.pdf
for name in letter invoice form; do measure "$name" 1 "$documents/$name.pdf"; done

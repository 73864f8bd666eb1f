# What the benchmarks share. They run in one scratch folder, and leave their inputs there for one another.
# shellcheck shell=bash

export LC_ALL=C
support_dir=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=scripts/support/cups-folders.sh
source "$support_dir/../../scripts/support/cups-folders.sh"
# shellcheck disable=SC2034 # For the scripts that source this.
pages_dir=$support_dir/../pages
cups_filters=$cups_serverbin/filter
ppd=$BUILD_DIR/ppd/centronics-351.ppd
# shellcheck disable=SC2034 # For the scripts that source this.
default_resolution=$(sed -n 's/^\*DefaultResolution: *//p' "$ppd")

# Runs a command, and shows its errors only if it fails: filters talk a great deal.
quietly() {
  "$@" 2>"errors-$$.log" || {
    tail "errors-$$.log" >&2
    return 1
  }
}

# Makes text.pdf, of 100 pages.
make_text_pdf() {
  [[ -f text.pdf ]] || gs -q -dSAFER -dPages=100 -sDEVICE=pdfwrite -o text.pdf "$support_dir/text-pages.ps"
}

# make_text_raster RESOLUTION makes RESOLUTION.ras: those pages as CUPS draws them for a 351.
make_text_raster() {
  make_text_pdf
  [[ -f $1.ras ]] || PPD=$ppd quietly "$cups_filters/gstoraster" 1 user title 1 \
    "PageSize=Letter Resolution=$1" text.pdf >"$1.ras"
}

# A raster stream is a four-byte signature and then its pages, so pages can be repeated without a larger file.
repeated() {
  local file=$1 times=$2
  cat "$file"
  while ((--times > 0)); do tail -c +5 "$file"; done
}

# cpu_seconds COMMAND... prints the user and system time of one run, summed. Its output is thrown away.
cpu_seconds() {
  local TIMEFORMAT='%3U %3S'
  { time quietly "$@" >/dev/null 2>&3; } 3>&2 2>times.log || return
  awk '{ printf "%.3f\n", $1 + $2 }' times.log
}

# peak_kib COMMAND... prints the most memory that the command had resident.
peak_kib() {
  quietly env time -f %M -o peak.log "$@" >/dev/null || return
  cat peak.log
}

# median FILE prints the middle of its numbers.
median() {
  sort -n "$1" | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'
}

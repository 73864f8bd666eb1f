#!/usr/bin/env bash
# The centronics backend beside the stock serial backend, on an emulated 351 behind a simulated USB adapter.
set -euo pipefail
# shellcheck source=scripts/support/cups-folders.sh
source "$(dirname "$0")/../scripts/support/cups-folders.sh"

bench=$BUILD_DIR/bin/serial_bench
stock=$cups_serverbin/backend/serial
link=baud=9600+bits=8+parity=none+flow=soft

# 100 lines of 80 bytes.
for ((line = 1; line <= 100; line++)); do printf '%078d\r\n' "$line"; done >serial.prn

# Each run mostly waits, so they go side by side. At 1000 times its speed the printer is never busy.
runs=()
for speed in 1 1000; do
  "$bench" "$BUILD_DIR/backend/centronics" centronics "$link" $speed serial.prn >"serial-$speed-ours.row" \
    2>"serial-$speed-ours.log" &
  runs+=($!)
  if [[ -x $stock ]]; then
    "$bench" "$stock" serial "$link" $speed serial.prn >"serial-$speed-stock.row" 2>"serial-$speed-stock.log" &
    runs+=($!)
  fi
done
for run in "${runs[@]}"; do
  wait "$run" || {
    tail serial-*.log >&2
    exit 1
  }
done

[[ -x $stock ]] || echo "Cannot run $stock, so it is left out. It comes with cups-filters, and may need root."
echo "8,000 bytes at 9600 baud"
printf '%-11s %5s %5s %6s %12s %11s\n' backend speed exit lost "rate, ready" "CPU, busy"
cat serial-*.row

# Where the system's CUPS keeps its programs and its data. CUPS 2.4 and older may have no cups.pc.
# shellcheck shell=bash disable=SC2034 # For the scripts that source this.

cups_serverbin=$(pkg-config --variable=cups_serverbin cups 2>/dev/null || true)
if [[ -z $cups_serverbin ]]; then
  cups_serverbin=/usr/lib/cups
  if [[ -d /usr/libexec/cups/filter ]]; then cups_serverbin=/usr/libexec/cups; fi
fi
cups_datadir=$(pkg-config --variable=cups_datadir cups 2>/dev/null || true)
cups_datadir=${cups_datadir:-/usr/share/cups}

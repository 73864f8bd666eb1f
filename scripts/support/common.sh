# What the scripts share. BUILD_DIR moves the build from build/.
# shellcheck shell=bash

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=${BUILD_DIR:-$source_dir/build}
processors=$(getconf _NPROCESSORS_ONLN)
export CENTRONICS_PRECOMPILE=${CENTRONICS_PRECOMPILE:-ON}
# Debian keeps lpadmin and cupsd off an ordinary user's PATH.
PATH=$PATH:/usr/sbin

die() {
  echo "$(basename "$0"): $1" >&2
  exit 1
}

# MIRROR, or else the one that apt uses.
debian_mirror() {
  local mirror
  # shellcheck disable=SC2016 # apt expands it.
  mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
  [[ -n $mirror ]] || die "apt knows no Debian mirror. Run apt-get update, or set MIRROR."
  echo "$mirror"
}

# configure [CMAKE-OPTION]...
configure() {
  # A folder made by hand keeps its own generator.
  CMAKE_GENERATOR=Ninja cmake -S "$source_dir" -B "$build_dir" --log-level=WARNING "$@"
}

# build TARGET...
build() {
  cmake --build "$build_dir" --parallel "$processors" --target "$@"
}

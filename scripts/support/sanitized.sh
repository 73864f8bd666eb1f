# What test-sanitized and fuzz share: one build, in build-sanitized/ unless SANITIZED_BUILD_DIR moves it.
# shellcheck shell=bash
# shellcheck source=scripts/support/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

build_dir=$(realpath -m "${SANITIZED_BUILD_DIR:-$source_dir/build-sanitized}")

# build_sanitized TARGET...
build_sanitized() {
  local version
  "$source_dir/scripts/install-deps" build run test sanitize
  version=$(compgen -c clang++- | sed -nE 's/^clang\+\+-([0-9]+)$/\1/p' | sort -n | tail -1)
  [[ -n $version ]] || die "No clang++-NN is on the PATH. Install one, with its sanitizers and lld."
  CXX=clang++-$version configure -DCMAKE_BUILD_TYPE=None -DBUILD_TESTING=ON -DCENTRONICS_SANITIZE=ON \
    -DCENTRONICS_WERROR=ON
  build "$@"
}

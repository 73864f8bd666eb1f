# Clean Debian trees, which stay in build-clean/ so that a second run is quicker. Delete that folder to start afresh.
# They need root and a Debian mirror: MIRROR, or else the one that apt uses.
# MIRROR_IS_SNAPSHOT=yes lets a tree take package lists that are signed but past their date, as an archive's are.
# shellcheck shell=bash
# shellcheck source=scripts/support/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

trees_dir=$(realpath -m "$build_dir-clean")

# inside TREE online|offline COMMAND... runs it in namespaces that take its mounts and processes along as they end.
inside() {
  local tree=$1 cache namespaces=(--mount --pid --fork --kill-child)
  if [[ $2 == offline ]]; then namespaces+=(--net); fi
  cache=$(ccache --get-config cache_dir)
  mkdir -p "$cache" "$tree/ccache"
  # shellcheck disable=SC2016 # The inner shell expands these.
  unshare "${namespaces[@]}" bash -ec '
    tree=$1 cache=$2
    if [[ $3 == offline ]]; then ip link set lo up; fi
    shift 3
    mount --bind "$tree" "$tree"
    mount --bind "$cache" "$tree/ccache"
    mount -t proc proc "$tree/proc"
    mount -t sysfs -o ro sysfs "$tree/sys"
    mount -t devpts -o newinstance,ptmxmode=666 devpts "$tree/dev/pts"
    mount --bind "$tree/dev/pts/ptmx" "$tree/dev/ptmx"
    # Not chroot, within which a test could make no namespace of its own.
    cd "$tree"
    pivot_root . mnt
    cd /
    /usr/bin/umount --lazy /mnt
    /usr/bin/env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive \
      CCACHE_DIR=/ccache CCACHE_COMPILERCHECK=content "$@"' _ "$tree" "$cache" "${@:2}"
}

# make_base SUITE
make_base() {
  local base=$trees_dir/$1/base mirror
  [[ $1 =~ ^[a-z]+$ ]] || die "'$1' is no suite. Name one such as trixie."
  ((EUID == 0)) || die "Only root can make the trees. Run it with sudo."
  "$source_dir/scripts/install-deps" clean
  [[ -d $base ]] && return
  mirror=$(debian_mirror)
  mkdir -p "${base%/*}"
  rm -rf --one-file-system "$base.new"
  unshare --mount debootstrap --variant=minbase "$1" "$base.new" "$mirror" >"$base.log" ||
    die "debootstrap failed. See $base.log."
  # No service may start while the tree shares this machine's network.
  printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$base.new/usr/sbin/policy-rc.d"
  echo force-unsafe-io >"$base.new/etc/dpkg/dpkg.cfg.d/no-sync"
  echo 'APT::Install-Recommends "false"; APT::Get::Assume-Yes "true"; quiet "2"; Dpkg::Use-Pty "0";' \
    >"$base.new/etc/apt/apt.conf.d/unattended"
  printf '127.0.0.1 localhost %s\n::1 localhost\n' "$HOSTNAME" >"$base.new/etc/hosts"
  mv "$base.new" "$base"
}

# make_tree SUITE NAME makes $trees_dir/SUITE/NAME, unless it is there.
make_tree() {
  make_base "$1"
  [[ -d $trees_dir/$1/$2 ]] || cp -a "$trees_dir/$1/base" "$trees_dir/$1/$2"
  if [[ ${MIRROR_IS_SNAPSHOT-} == yes ]]; then
    echo 'Acquire::Check-Valid-Until "false";' >"$trees_dir/$1/$2/etc/apt/apt.conf.d/snapshot"
  fi
}

# put_source TREE puts this checkout's files in its /source, where a file that has not changed keeps its time.
put_source() {
  local work archive
  work=$(mktemp -d)
  archive=$("$source_dir/packaging/make-archive" "$work")
  tar --extract --touch --file "$archive" --directory "$work"
  rsync --recursive --links --perms --checksum --delete "$work"/centronics-*/ "$1/source"
  rm -rf "$work"
}

# build_packages TREE [ARCHITECTURE] leaves the .deb files in its /packages. DEB_BUILD_OPTIONS=noopt shortens it.
build_packages() {
  local tree=$1 architecture=${2:-$(dpkg --print-architecture)} profiles=nocheck tools=ccache
  if (($# > 1)); then profiles+=,cross tools+=" crossbuild-essential-$2"; fi
  rm -rf "$tree/packages"
  put_source "$tree"
  inside "$tree" online sh -ec "dpkg --add-architecture $architecture; apt-get update; apt-get install $tools"
  [[ -n $(inside "$tree" offline apt-cache search --names-only '^libpappl-dev$') ]] || profiles+=,pkg.centronics.noapp
  inside "$tree" online apt-get build-dep --host-architecture "$architecture" --build-profiles $profiles /source/packaging
  inside "$tree" offline env DEB_BUILD_OPTIONS="nocheck noautodbgsym ${DEB_BUILD_OPTIONS-}" DEB_CXXFLAGS_APPEND=-g0 \
    CENTRONICS_PRECOMPILE="$CENTRONICS_PRECOMPILE" /source/packaging/make-deb /packages --build=binary \
    --host-arch="$architecture" --build-profiles=$profiles
}

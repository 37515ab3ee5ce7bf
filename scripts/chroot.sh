# Debian chroots for test-debian and test-wine, which source this file from the checkout's root.
# shellcheck shell=bash
python=${QGIS_PYTHON:-/usr/bin/python3}

fail() {
  echo "$1" >&2
  exit 1
}

# Sets $root to the chroot NAME, made on first use, with a copy of the checkout for this run alone.
# Other runs wait until this one calls `unlock`. Usage: open_chroot NAME RELEASE[-backports]
open_chroot() {
  ((EUID == 0)) || fail "A chroot needs root: run this with sudo."
  root=$(realpath -m "${YURE_CACHE:-$HOME/.cache/yure}/$1")
  mkdir -p "$root"
  exec 9>"$root.lock"
  flock -n 9 || { echo "Waiting for another run to prepare $root" && flock 9; }
  [[ -e $root/.bootstrapped ]] || bootstrap "$2"

  # A copy, so that the checkout keeps its own .venv and gets no files of root's.
  copy=$(mktemp -d "$root/tmp/checkout.XXXXXX")
  trap 'rm -rf "$copy"' EXIT
  mkdir -p "$copy/.venv" "$root/venv"
  "$python" scripts/project_files.py | tar -c --null -T - | tar -x -C "$copy"
}

unlock() {
  flock -u 9
}

bootstrap() {
  local mirror
  command -v debootstrap >/dev/null || fail "debootstrap is missing: apt-get install debootstrap"
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  [[ $mirror ]] || fail "apt knows no Debian mirror. Run apt-get update."
  echo "Making Debian $1 in $root"
  unshare --mount debootstrap --variant=minbase --include=iproute2 "${1%-backports}" "$root" \
    "$mirror" >"$root.log" || fail "debootstrap failed; see $root.log"
  if [[ $1 == *-backports ]]; then
    echo "deb $mirror $1 main" >"$root/etc/apt/sources.list.d/backports.list"
    printf 'Package: *\nPin: release n=%s\nPin-Priority: 500\n' "$1" \
      >"$root/etc/apt/preferences.d/backports"
  fi
  # The chroot can be made again, so it need not wait for the disk.
  echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
  mkdir -p "$root/yure" "$root/sample-data"
  touch "$root/.bootstrapped"
}

# Mounts are made in a private namespace, so none is left behind. Usage: inside online|offline COMMAND
inside() {
  local namespaces=(--mount)
  [[ $1 == online ]] || namespaces+=(--net)
  shift
  unshare "${namespaces[@]}" bash -euc '
    root=$1 copy=$2 data=$3
    shift 3
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind "$copy" "$root/yure"
    mount --bind "$root/venv" "$root/yure/.venv"
    if [[ -d $data ]]; then mount --bind -o ro "$data" "$root/sample-data"; fi
    exec chroot "$root" env -i -C /yure HOME=/root LANG=C.UTF-8 PATH=/usr/bin:/usr/sbin \
      TERM="${TERM:-dumb}" ${data:+YURE_SAMPLE_DATA=/sample-data} \
      PIP_NO_INDEX=1 PIP_FIND_LINKS=/wheels "$@"
  ' - "$root" "$copy" "${YURE_SAMPLE_DATA:-}" "$@" 9>&-
}

# Run outside, where pip knows this network's index, proxy and certificates.
host_pip() {
  [[ -x $root/pip/bin/pip ]] || "$python" -m venv --clear "$root/pip"
  "$root/pip/bin/python" -m pip --quiet "$@"
}

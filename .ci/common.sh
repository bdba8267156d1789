# shellcheck shell=bash
# Shared by the scripts in this folder, which run from the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cache=${NUMSPEC_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/numspec}

# The exit status of a script whose check cannot run on this machine.
UNAVAILABLE=69

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS" >&2; }

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

apt_get() {
  # One unreachable source fails the update; what comes next decides whether that matters.
  [[ ${apt_updated:-} ]] || apt-get -qq -o Acquire::Retries=3 update >&2 || true
  apt_updated=1
  DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120 "$@" >/dev/null
}

install_packages() {
  local package missing=()
  for package; do
    [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]} == 0)) || apt_get install -y --no-install-recommends "${missing[@]}"
}

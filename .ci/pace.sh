# shellcheck shell=bash
# What keeps .ci/run short. Sourcing it sets a trap that cleans up on exit.

scratch=
beside=
copy=

# Servers make and drop a file for each table, which is two to three times as fast in memory.
keep_scratch_in_memory() {
  local needed_kb=$((4 * 1024 * 1024)) room memory
  room=$(df --output=avail /dev/shm 2>/dev/null | tail -n 1) || room=0
  memory=$(awk '/^MemAvailable/ { print $2 }' /proc/meminfo)
  if ((room < needed_kb || memory < 2 * needed_kb)) || findmnt -no OPTIONS /dev/shm | grep -qw noexec; then
    echo "/dev/shm cannot take the scratch files, so they stay on disk and the run takes longer" >&2
    return
  fi
  scratch=$(mktemp -d /dev/shm/numspec-ci.XXXXXX)
  # As /tmp is, since apt downloads under another user.
  chmod 1777 "$scratch"
  export TMPDIR=$scratch NUMSPEC_JAVA_OPTS="${NUMSPEC_JAVA_OPTS:-} -Djava.io.tmpdir=$scratch"
}

# Starts one command in a copy of the sources, so that it shares no build output with the steps.
start_beside() {
  copy=$(mktemp -d -t numspec-copy.XXXXXX)
  tar -c --exclude=target --exclude=.git . | tar -x -C "$copy"
  # In a process group of its own, so that its children can be stopped with it.
  set -m
  (cd "$copy" && exec "$@" </dev/null >"$copy/output.log" 2>&1) &
  beside=$!
  set +m
}

# Prints what that command wrote, and gives its exit status.
await_beside() {
  [[ $beside ]] || return 0
  local status=0
  wait "$beside" || status=$?
  beside=
  cat "$copy/output.log"
  return $status
}

clean_up() {
  if [[ $beside ]]; then
    kill -- "-$beside" 2>/dev/null || true
    wait "$beside" || true
  fi
  rm -rf ${copy:+"$copy"} ${scratch:+"$scratch"}
}
trap clean_up EXIT

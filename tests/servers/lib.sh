# shellcheck shell=bash
# What the launchers share. A launcher sources this, defines `install` and `serve`, and ends with `main "$@"`.
#
# `install` runs in $home, the server's folder in the cache. `serve` runs in $DATA: it starts the server in the
# background, and calls `ready`.

set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=tests/servers/packages.sh
source "$here/packages.sh"
name=$(basename "$0" .sh)
home=$cache/$name
# A launcher lists here what it needs from Debian.
debian_packages=()

# The data files and set-up scripts read these.
export PASSWORD=Correct-horse-9
export TOTP_SECRET=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ
export REDIRECT_URI=http://127.0.0.1:8765/callback
export PYTHONDONTWRITEBYTECODE=1

# Creates key.pem, public.pem and cert.pem in the current folder.
make_keys() {
  [[ -e public.pem ]] && return
  openssl req -x509 -newkey rsa:2048 -noenc -days 3650 -subj /CN=authtui-tests -keyout key.pem -out cert.pem 2>/dev/null
  openssl pkey -in key.pem -pubout -out public.pem
}

# Waits until the server that was started last answers at this address.
wait_for() {
  local server=$! deadline=$((SECONDS + 300))
  until curl --fail --silent --max-time 60 --output /dev/null "$1"; do
    kill -0 "$server" 2>/dev/null || die "the server ended before it answered"
    ((SECONDS < deadline)) || die "no answer from $1"
    sleep 0.2
  done
}

# Prints the server's URL, which is the launcher's only output.
ready() {
  echo "$1" >&3
}

# A checksum of the launcher and its data files, so that changing them forces a reinstall.
fingerprint() {
  cat "$here/lib.sh" "$here/$name.sh" "$here/$name"/*.* | cksum
}

installed() {
  [[ $(cat "$home/.installed" 2>/dev/null) == "$(fingerprint)" ]]
}

install_once() {
  mkdir -p "$home"
  cd "$home"
  exec 4>.lock
  flock 4
  # System packages may have been removed even though the cache is intact.
  ((${#debian_packages[@]} == 0)) || from_debian "${debian_packages[@]}"
  installed && return
  rm -f .installed
  install
  fingerprint >.installed
}

run() {
  [[ $1 =~ ^[1-9][0-9]*$ ]] || die "$1 is not a port"
  installed || die "not installed, or changed since: run \`$0 install\`"
  mkdir -p "$2"
  cd "$2"
  [[ -z $(ls -A) ]] || die "$2 is not empty"
  export PORT=$1 ORIGIN=http://127.0.0.1:$1 DATA=$PWD no_proxy='*'
  # Otherwise another program's responses could be mistaken for this server's.
  if (: <>"/dev/tcp/127.0.0.1/$PORT") 2>/dev/null; then die "port $PORT is in use"; fi
  echo authtui >client_id

  # The server gets a process group, so that one signal stops all of it. Its data is disposable, so SIGKILL is
  # fine.
  local group watcher status=0
  set -m
  (
    set +m
    HOME=$DATA serve
    wait -n
  ) 3>&1 </dev/null >>log 2>&1 &
  group=$!
  set +m
  # A separate process watches stdin, so that it can still stop the server if the launcher gets SIGKILL.
  (
    while read -r _; do :; done
    kill -KILL -- "-$group"
  ) <&0 &>/dev/null &
  watcher=$!
  # The traps run after this function's variables have gone.
  # shellcheck disable=SC2064
  trap "kill -KILL -- -$group $watcher 2>/dev/null || true; wait 2>/dev/null" EXIT
  trap 'exit 0' TERM INT HUP

  wait "$group" 2>/dev/null || status=$?
  ((status == 128 + 9)) && return
  tail -n 30 log >&2
  die "the server ended; see $DATA/log"
}

main() {
  case "${1:-} $#" in
  "install 1") install_once >&2 ;;
  "run 3") run "$2" "$3" ;;
  *) die "usage: $0 install | run PORT DATA_DIR" ;;
  esac
}

#!/usr/bin/env bash
# Rewrites hot-path.ld from the functions that run while a cached token is handed out.
#
#   benches/hot_path.sh && cargo build --release
#
# Needs valgrind, dbus and gnome-keyring.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)

# linker_script < NAMES
linker_script() {
  echo '/* Written by benches/hot_path.sh, for build.rs. A name that no longer matches only costs time. */'
  echo 'SECTIONS { .text.hot : { *('
  sed 's/.*/  .text.& .text.unlikely.&/'
  echo ') } } INSERT BEFORE .text;'
}

# valgrind names only the functions in .text, so it needs a build in which the others have not moved.
cd "$root"
linker_script <<<main >hot-path.ld
CARGO_PROFILE_RELEASE_STRIP=false cargo build --release
# shellcheck source=benches/rig.sh
source benches/rig.sh "${CARGO_TARGET_DIR:-target}/release/authtui"

{
  echo 'store = "keyring"' && tenant okta
  echo 'git.hosts = ["https://git.example"]'
  echo 'docker.registries = ["registry.example"]'
} >one.toml
sign_in --config one.toml

trace() {
  valgrind --quiet --tool=callgrind --demangle=no --compress-strings=no "$authtui" "$@" >/dev/null
}
trace token
trace token okta --format header --config one.toml
trace token okta --format kubectl
trace credential git get <<<$'protocol=https\nhost=git.example\n'
trace credential docker get <<<registry.example

# The hashes in a name change with each build, so they become wildcards.
awk -v ours="ob=$authtui" '/^ob=/ { is_ours = $0 == ours } is_ours && sub(/^fn=/, "")' callgrind.out.* |
  sed -E -n "s/'[0-9]+$//; s/17h[0-9a-f]{16}E.*/17h*/; s/Cs[0-9A-Za-z]+_/Cs*_/g; /^[[:alpha:]_]/p" |
  LC_ALL=C sort -u | linker_script >"$root/hot-path.ld"

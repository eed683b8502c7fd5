#!/usr/bin/env bash
# Times `authtui token` and a whole login beside their peers. docs/performance.md explains the figures.
#
#   cargo build --release && benches/speed.sh [AUTHTUI]
#
# Needs hyperfine, time, dbus, gnome-keyring, libsecret-tools, oidc-agent-cli, Node, and
# `npm install` in tests/witnesses.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=benches/rig.sh
source "$root/benches/rig.sh" "${1:-$root/target/release/authtui}"

start_oidc_agent() {
  unset "${!OIDC_@}"
  export OIDC_SOCK=$home/agent
  oidc-agent --console --no-autoload --no-webserver --socket-path="$OIDC_SOCK" &>agent.log &
  started+=($!)
  wait_for test -S "$OIDC_SOCK"
}

sign_everybody_in() {
  { echo 'store = "keyring"' && tenant okta; } >one.toml
  { cat one.toml && for n in {2..100}; do tenant "other-$n"; done; } >many.toml
  { echo 'cache = false' && cat one.toml; } >uncached.toml
  { cat one.toml && echo "answers = { username = '$user', password = 'demo-password' }"; } >login.toml
  sed 's/"keyring"/"file"/' login.toml >file.toml
  for config in one many uncached file; do sign_in --config $config.toml; done
  "$authtui" token | secret-tool store --label=bench service bench

  # oidc-agent starts from a refresh token, and takes over the one in the file store.
  OIDC_REFRESH_TOKEN=$(grep -ohP '"refresh":"\K[^"]+' .local/state/authtui/store/login-*) \
    oidc-gen bench --no-save --prompt=none --confirm-default --rt-env --issuer="$url" \
    --client-id=authtui --client-secret= --scope='openid offline_access' --redirect-uri=http://localhost:4242 >gen.log
  oidc-token bench >/dev/null
}

# middle INDEX COLUMN: the median over the rounds of one command's figure.
middle() {
  awk -v at="$1" -v column="$2" '$1 == at { print $column }' medians | sort -g |
    awk '{ sorted[NR] = $1 } END { print sorted[int(NR / 2) + 1] }'
}

# compare ROUNDS RUNS NAME COMMAND...: each command's median, and its ratio to the first's.
# The commands take turns, round after round, so that a change in the machine's load falls on all alike.
compare() {
  local rounds=$1 runs=$2 names=() commands=()
  shift 2
  while (($#)); do
    names+=("$1") commands+=("$2")
    shift 2
  done
  for ((round = 0; round < rounds; round++)); do
    hyperfine --shell=none --style=none --warmup=1 --runs="$runs" --export-csv=round.csv "${commands[@]}" 2>hyperfine.log ||
      { cat hyperfine.log >&2 && return 1; }
    awk -F, 'NR > 1 { print NR - 2, $4 * 1000, ($5 + $6) * 1000 }' round.csv
  done >medians

  local at median cpu first words
  printf '\n| Command | Median, ms | Ratio | CPU, ms | Peak memory, MB |\n|---|--:|--:|--:|--:|\n'
  for at in "${!names[@]}"; do
    median=$(middle "$at" 2) cpu=$(middle "$at" 3)
    read -ra words <<<"${commands[at]}"
    /usr/bin/time --format=%M --output=peak "${words[@]}" &>/dev/null
    awk -v name="${names[at]}" -v ms="$median" -v cpu="$cpu" -v first="${first:=$median}" \
      '{ printf "| %s | %.2f | %.2f | %.2f | %.1f |\n", name, ms, ms / first, cpu, $1 * 1.024 / 1000 }' peak
  done
}

# The kernel caches a file that was just written in larger pieces than one that it reads back, as after a reboot.
cp "$authtui" authtui
cp "$authtui" reread
sync reread
dd if=reread iflag=nocache count=0 status=none
ln -s "$root/tests/witnesses/okta.js" okta.js
start_oidc_agent
sign_everybody_in

compare 151 5 \
  'oidc-token' 'oidc-token bench' \
  'authtui token' './authtui token okta' \
  'authtui token, read back from disk' './reread token okta' \
  'authtui token, 100 tenants' './authtui token okta --config many.toml' \
  'authtui token, file store' './authtui token okta --config file.toml' \
  'authtui token, no cache' './authtui token okta --config uncached.toml' \
  'secret-tool lookup' 'secret-tool lookup service bench' \
  'An empty process' '/bin/true'

compare 11 3 \
  "Okta's Node SDK" "node okta.js $url $user" \
  'authtui login, file store' './authtui login --no-input --fresh --config file.toml' \
  'authtui login, Secret Service' './authtui login --no-input --fresh --config login.toml'

#!/usr/bin/env bash
# Glewlwyd, an OIDC provider whose login page is drawn by scripts. Prints the issuer.
# shellcheck source=tests/servers/lib.sh
source "$(dirname "$0")/lib.sh"

debian_packages=(glewlwyd sqlite3)

install() {
  make_keys
  rm -rf db.sqlite webapp
  sqlite3 -cmd 'PRAGMA synchronous=OFF' db.sqlite </usr/share/dbconfig-common/data/glewlwyd/install/sqlite3
  # Debian's copy has many symlinks to other folders, which the server does not follow. Some are dangling.
  cp -rL /usr/share/glewlwyd/webapp webapp 2>/dev/null || [[ -e webapp/login.html ]]
  rm -rf webapp/config.json
}

serve() {
  cp -r "$home/db.sqlite" "$home/webapp" .
  sed "s|http://localhost:4593|$ORIGIN|" /etc/glewlwyd/config-2.7.json/config.json >webapp/config.json
  {
    grep -Ev '^(@include|(port|bind_address|external_url|static_files_path|log_mode) *=)' /etc/glewlwyd/glewlwyd.conf
    cat <<END
bind_address = "127.0.0.1"
port = $PORT
external_url = "$ORIGIN"
static_files_path = "$DATA/webapp/"
log_mode = "console"
database = { type = "sqlite3"; path = "$DATA/db.sqlite"; };
END
  } >glewlwyd.conf
  glewlwyd --config-file=glewlwyd.conf &
  wait_for "$ORIGIN/config"
  python3 "$here/glewlwyd/populate.py" "$home"
  ready "$ORIGIN/api/oidc"
}

main "$@"

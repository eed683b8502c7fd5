#!/usr/bin/env bash
# Gitea, as an OIDC provider and a git host. Prints the issuer.
# shellcheck source=tests/servers/lib.sh
source "$(dirname "$0")/lib.sh"

# Gitea generates client ids and TOTP secrets, and can only be populated while it runs. So `install` starts a
# server, populates it, and saves its data for each run to copy.
install() {
  from_conda "$home/env" gitea=1.25.5
  rm -rf seed
  mkdir seed
  cd seed
  local port
  port=$(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
  PORT=$port ORIGIN=http://127.0.0.1:$port HOME=$PWD no_proxy='*' seed
  cd ..
}

seed() (
  configure
  gitea migrate >log
  gitea admin user create --admin --username root-user --email root@example.test --password "$PASSWORD" >>log
  gitea web >>log 2>&1 4>&- &
  trap 'kill $!; wait' EXIT
  wait_for "$ORIGIN/.well-known/openid-configuration"
  python3 "$here/gitea/populate.py"
)

configure() {
  export PATH=$home/env/bin:$PATH GITEA_WORK_DIR=$PWD
  mkdir -p custom/conf
  sed "s/@PORT@/$PORT/; s/@USER@/$(id -un)/" "$here/gitea/app.ini" >custom/conf/app.ini
}

serve() {
  cp -r "$home"/seed/{data,client_id,totp} .
  configure
  # The git hooks contain the config path of the server that created them.
  grep -rlFZ "$home/seed" data/gitea-repositories | xargs -0 sed -i "s|$home/seed|$DATA|g"
  gitea web &
  wait_for "$ORIGIN/.well-known/openid-configuration"
  ready "$ORIGIN"
}

main "$@"

#!/usr/bin/env bash
# Keycloak, with the realms of keycloak/realms.py. Prints the issuer of the realm `main`.
# shellcheck source=tests/servers/lib.sh
source "$(dirname "$0")/lib.sh"

version=26.7.3
kc=$home/keycloak-$version/bin/kc.sh

# Tuned for short runs on few cores: only the C1 compiler, and the serial garbage collector.
export JAVA_OPTS="-Xms256m -Xmx768m -XX:MetaspaceSize=256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData \
-XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -Dfile.encoding=UTF-8 -Djava.net.preferIPv4Stack=true"

database() {
  echo "--db-url=jdbc:h2:file:$1/keycloak;NON_KEYWORDS=VALUE;DB_CLOSE_ON_EXIT=FALSE;DB_CLOSE_DELAY=0"
}

# Creating the tables and realms takes most of a first start, so `install` does it and each run copies the
# result.
install() {
  command -v mvn >/dev/null || from_debian maven # which brings Java 17
  if [[ ! -e .built-$version ]]; then
    mvn --quiet --batch-mode dependency:copy -DoutputDirectory=. \
      -Dartifact="org.keycloak:keycloak-quarkus-dist:$version:tar.gz"
    tar -xf "keycloak-quarkus-dist-$version.tar.gz"
    rm "keycloak-quarkus-dist-$version.tar.gz"
    "$kc" build --db=dev-file
    touch ".built-$version"
  fi
  make_keys
  rm -rf db realms
  mkdir realms
  python3 "$here/keycloak/realms.py" cert.pem realms
  "$kc" import --optimized "$(database "$home/db")" --dir realms
}

# The URL of the `partner` realm includes the port, so the identity broker is updated at each start.
point_broker() {
  local token partner=http://localhost:$PORT/realms/partner
  token=$(curl -fsS "$ORIGIN/realms/main/protocol/openid-connect/token" -u admin:admin-secret \
    -d grant_type=client_credentials | sed -E 's/.*"access_token":"([^"]+)".*/\1/')
  curl -fsS "$ORIGIN/admin/realms/main/identity-provider/instances/partner" -X PUT --oauth2-bearer "$token" \
    -H 'Content-Type: application/json' -d "$(sed "s,https://partner.invalid,$partner," "$here/keycloak/broker.json")"
}

serve() {
  cp -r "$home/db" db
  cp "$home/key.pem" client-key.pem
  mkdir tmp
  # With health checks and metrics off, there is no management port. With a local cache, there is no cluster port.
  JAVA_OPTS_APPEND="-Djava.io.tmpdir=$DATA/tmp -Dkc.io.tmpdir=$DATA/tmp" \
    "$kc" start --optimized "$(database "$DATA/db")" --cache=local --hostname-strict=false \
    --http-enabled=true --http-host=127.0.0.1 --http-port="$PORT" &
  wait_for "$ORIGIN/realms/main/.well-known/openid-configuration"
  point_broker
  ready "$ORIGIN/realms/main"
}

main "$@"

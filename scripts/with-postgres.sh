#!/usr/bin/env bash
# Runs a command beside a throwaway PostgreSQL cluster on loopback, and removes the cluster afterwards.
#
#   TEST_POSTGRES_URL   the cluster's address
#   TEST_POSTGRES_CTL   a program that takes start, stop, restart or crash
#
# A test that stops the server would fail those running beside it, so it runs this script again for a
# cluster of its own. Set PG_BIN to choose the folder that holds initdb and pg_ctl, and
# PG_FSYNC=on for durable commits.
set -euo pipefail

fail() {
  echo "$1" >&2
  exit 1
}

find_binaries() {
  local folder
  for folder in "${PG_BIN:-}" "$(pg_config --bindir 2>/dev/null || true)" \
    $(printf '%s\n' /usr/lib/postgresql/*/bin | sort -rV); do
    if [[ -x $folder/initdb && -x $folder/pg_ctl ]]; then
      echo "$folder"
      return
    fi
  done
  fail "PostgreSQL is not installed. Install it, or set PG_BIN to the folder that holds initdb."
}

free_port() {
  node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log('' + s.address().port); s.close() })"
}

clean_up() {
  "$cluster/ctl" crash >/dev/null 2>&1 || true
  rm -rf "$cluster"
}

(($# > 0)) || fail "Usage: scripts/with-postgres.sh COMMAND [ARGUMENT...]"
bin=$(find_binaries)
port=$(free_port)
password=$(node -p 'crypto.randomUUID()')
cluster=$(mktemp -d "${TMPDIR:-/tmp}/tickbox-postgres-XXXXXX")
trap clean_up EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 143' TERM

echo "$password" >"$cluster/password"
as_owner=
if ((EUID == 0)); then
  # PostgreSQL refuses to run as root.
  chown -R postgres "$cluster"
  as_owner="$(PATH=$PATH:/usr/sbin:/sbin command -v runuser) -u postgres --"
fi

cat >"$cluster/ctl" <<EOF
#!/bin/sh
cd "$cluster"
case \$1 in crash) set -- stop --mode=immediate ;; esac
exec $as_owner "$bin/pg_ctl" --pgdata=data --log=log --wait --silent "\$@" </dev/null
EOF
chmod +x "$cluster/ctl"

# English sorting, as on most servers, shows up a query that leans on the locale. It needs PostgreSQL 15.
(cd "$cluster" && $as_owner "$bin/initdb" --pgdata=data --username=tickbox --pwfile=password \
  --auth=scram-sha-256 --encoding=UTF8 --locale=C --locale-provider=icu --icu-locale=en --no-sync >/dev/null)
cat >>"$cluster/data/postgresql.conf" <<EOF
listen_addresses = '127.0.0.1'
port = $port
unix_socket_directories = ''
max_connections = 300
fsync = ${PG_FSYNC:-off}
EOF
"$cluster/ctl" start || fail "$(cat "$cluster/log")"

export TEST_POSTGRES_URL="postgres://tickbox:$password@127.0.0.1:$port/postgres"
export TEST_POSTGRES_CTL="$cluster/ctl"
"$@"

#!/usr/bin/env bash
# Syncs headless Thunderbird with Tickbox. It needs Linux, and Debian's thunderbird and iproute2.
# Thunderbird makes requests of its own, so both run in a network namespace that has only loopback.
set -euo pipefail
cd "$(dirname "$0")/.."

node scripts/ready.js
isolate=(unshare --net)
[ "$(id -u)" = 0 ] || isolate+=(--map-root-user)
export THUNDERBIRD=${THUNDERBIRD:-/usr/lib/thunderbird/thunderbird}
exec "${isolate[@]}" sh -c 'ip link set lo up && exec node_modules/.bin/vitest run test/clients/thunderbird'

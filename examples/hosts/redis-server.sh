#!/bin/sh
# Usage: redis-server.sh SERVER FILE. Starts SERVER, such as redis-server or valkey-server, for this one file.
set -eu
folder=$(mktemp -d)
"$1" --port 0 --unixsocket "$folder/socket" --dir "$folder" --save '' >/dev/null &
server=$!
trap 'kill $server; wait; rm -r "$folder"' EXIT
until redis-cli -s "$folder/socket" ping >/dev/null 2>&1; do
    kill -0 $server
    sleep 0.02
done
"$(dirname "$0")/redis.sh" "$folder/socket" "$2"

#!/bin/sh
# Usage: redis.sh SOCKET FILE. Redis has no `print`, so the script returns its output.
exec redis-cli -s "$1" --raw --eval "$2"

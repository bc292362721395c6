#!/bin/sh
# Usage: pandoc.sh FILE. Runs a Lua file as the filter of an empty document.
exec pandoc --from markdown --to plain --lua-filter "$1" /dev/null

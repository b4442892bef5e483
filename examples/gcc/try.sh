#!/bin/sh
# Compiles with the given arguments, and runs the program. A build that fails gives no result.
program=$(mktemp)
trap 'rm -f "$program"' EXIT
gcc -o "$program" "$@" || exit 125
"$program"

#!/bin/sh
# Opens the page on the folder concgt-experiments in your home folder. To stop, close this window.
here=$(CDPATH='' cd -P "$(dirname "$0")" && pwd)

# A Linux file manager gives no window, and then nothing could stop the program.
if [ ! -t 1 ] && [ -z "${CONCGT_IN_WINDOW:-}" ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  export CONCGT_IN_WINDOW=1
  for terminal in 'gnome-terminal --' 'konsole -e' 'xfce4-terminal -x' 'x-terminal-emulator -e' 'xterm -e'; do
    # shellcheck disable=SC2086 # Each is a program and its option.
    command -v "${terminal% *}" >/dev/null && exec $terminal "$here/$(basename "$0")" "$@"
  done
fi
exec "$here/bin/concgt" serve "$HOME/concgt-experiments" "$@"

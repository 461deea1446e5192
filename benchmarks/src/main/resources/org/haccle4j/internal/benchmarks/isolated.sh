# Runs commands at once, whose words are the lines of player-0, player-1 and so on,
# in a network that has only its own loopback. Then prints that interface's counters,
# and the CPU time of this shell and of the players.
set -e
PATH=$PATH:/usr/sbin:/sbin
ip link set lo up
started=()
trap 'kill "${started[@]}" 2>/dev/null || true' EXIT
for player in {0..${last}}; do
  mapfile -t words <"player-$player"
  "${words[@]}" >"player-$player.log" 2>&1 &
  started+=($!)
done
for player in {0..${last}}; do
  wait -n
done
started=()
grep lo: /proc/net/dev
LC_ALL=C times

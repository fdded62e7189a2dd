#!/usr/bin/env bash
# Tries submit.sh on a one-node Slurm on loopback, and compares its results with those of a single run.
# It installs Debian's Slurm if that is missing, and so needs root. The daemons keep all their state in a temporary
# folder, and stop when the script ends.
#
#     cluster/try-locally.sh [SPEC]
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
spec=${1:-$root/experiments/nist.toml}
if ! command -v slurmctld >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq slurm-wlm
fi
if [[ -z ${RNGLAB:-} ]]; then
  cargo build --manifest-path "$root/Cargo.toml"
  export RNGLAB=$root/target/debug/rnglab
fi

work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$work"' EXIT
# munged wants its socket's folder open to all, and its key open to none.
chmod 755 "$work"
mkdir "$work/state" "$work/spool"
(umask 077 && head -c 1024 /dev/urandom >"$work/munge.key")

export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=rnglab
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=$(nproc)
PartitionName=all Nodes=node Default=YES State=UP
CONF

await() { # SECONDS WHAT COMMAND…
  local deadline=$((SECONDS + $1)) what=$2
  shift 2
  until "$@" 2>/dev/null; do
    if ((SECONDS > deadline)); then
      echo "gave up waiting for $what" >&2
      tail -n 20 "$work"/*.log >&2
      exit 1
    fi
    sleep 1
  done
}
node_is_idle() { [[ $(sinfo --noheader --format=%t) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" --pid-file="$work/munge.pid" \
  --seed-file="$work/munge.seed" 2>"$work/munged.log" &
await 10 munged test -S "$work/munge.socket"
slurmctld -D >"$work/slurmctld.log" 2>&1 &
slurmd -D -N node >"$work/slurmd.log" 2>&1 &
await 60 "the node" node_is_idle

"$root/cluster/submit.sh" "$spec" 4 "$work/cluster" --export=NONE
squeue
await 1800 "the jobs" queue_is_empty
tail -n 1 "$work"/cluster/shards/*.log

"$RNGLAB" run "$spec" --out "$work/single" >/dev/null
cmp "$work/cluster/first_level.csv" "$work/single/first_level.csv"
cmp "$work/cluster/second_level.csv" "$work/single/second_level.csv"
test -s "$work/cluster/report.pdf"
echo "The cluster's results are identical to those of a single run."

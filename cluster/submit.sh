#!/usr/bin/env bash
# Runs a spec on Slurm: a job array with one task for each shard, and a job that merges them and builds the report
# once all have succeeded. The spec and OUT must be on a file system that the nodes share.
#
#     cluster/submit.sh SPEC SHARDS OUT [SBATCH OPTION]…
#
# RNGLAB names the program, if it is not on the PATH. The merge job's id is printed.
set -euo pipefail

if [[ $# -lt 3 || ! $2 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 SPEC SHARDS OUT [SBATCH OPTION]…" >&2
  exit 2
fi
SPEC=$1 SHARDS=$2 OUT=$3 RNGLAB=${RNGLAB:-rnglab}
shift 3

"$RNGLAB" check "$SPEC" >&2
mkdir -p "$OUT/shards"

# A job's script carries its settings and the program's full path, since --export=NONE gives it no environment.
script() {
  echo '#!/bin/bash'
  printf 'SPEC=%q SHARDS=%q OUT=%q RNGLAB=%q\n' "$SPEC" "$SHARDS" "$OUT" "$(command -v "$RNGLAB")"
  cat
}

# A task that is requeued resumes from the cache in its own folder.
array=$(script <<'JOB' | sbatch --parsable --job-name=rnglab --array="0-$((SHARDS - 1))" --output="$OUT/shards/%a.log" "$@"
exec "$RNGLAB" run "$SPEC" --shard "$SLURM_ARRAY_TASK_ID/$SHARDS" --out "$OUT/shards/$SLURM_ARRAY_TASK_ID" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}"
JOB
)

merging=(--job-name=rnglab-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes)
script <<'JOB' | sbatch --parsable "${merging[@]}" --output="$OUT/shards/merge.log" "$@"
set -euo pipefail
folders=()
for ((i = 0; i < SHARDS; i++)); do folders+=("$OUT/shards/$i"); done
"$RNGLAB" merge "$SPEC" "${folders[@]}" --out "$OUT" --jobs "${SLURM_CPUS_PER_TASK:-1}"
"$RNGLAB" build "$SPEC" --out "$OUT" --jobs "${SLURM_CPUS_PER_TASK:-1}"
JOB

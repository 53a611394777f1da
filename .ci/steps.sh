# Runs the steps of .ci/run, a job on each core, and counts them. Each test that a runner reports
# is one, and so is each step that reports none.

scratch=$(mktemp -d)
# A line for each step: outcome, seconds, passed, failed, skipped and name, with tabs between.
results=$scratch/results
: >"$results"

record() {
  printf '%s\t%d\t%d\t%d\t%d\t%s\n' "$@" >>"$results"
}

# Adds up mocha's lines `N passing`, `N failing` or `N pending` in a log.
reported() {
  awk -v word="$1" '/^  [0-9]+ / && $2 == word { sum += $1 } END { print sum + 0 }' "$2"
}

step() {
  local name=$1 started=$SECONDS outcome=ok log
  log=$(mktemp -p "$scratch")
  "${@:2}" >"$log" 2>&1 </dev/null || outcome=FAILED

  # The lock keeps two steps' output apart.
  until mkdir "$scratch/printing" 2>/dev/null; do sleep 0.1; done
  printf '\n== %s\n' "$name"
  cat "$log"
  rmdir "$scratch/printing"

  local passing failing pending
  passing=$(reported passing "$log")
  failing=$(reported failing "$log")
  pending=$(reported pending "$log")
  if [ "$outcome" = FAILED ]; then
    ((failing > 0)) || failing=1
  elif ((passing == 0)); then
    passing=1
  fi
  record "$outcome" $((SECONDS - started)) "$passing" "$failing" "$pending" "$name"
}

# For a script that says so and succeeds when it finds no .NET: that is not a pass.
dotnet_step() {
  if command -v dotnet >/dev/null; then
    step "$@"
  else
    record skipped 0 0 0 1 "$1: dotnet is not on PATH"
  fi
}

has_passed() {
  awk -F '\t' -v name="$1" '$1 == "ok" && $6 == name { found = 1 } END { exit !found }' "$results"
}

# Each worker takes the next job that no other has claimed.
run_jobs() {
  local cores worker job
  cores=$(nproc)
  for ((worker = 0; worker < cores; worker++)); do
    for job in "$@"; do
      mkdir "$scratch/$job" 2>/dev/null || continue
      ("$job") && touch "$scratch/$job/finished"
    done &
  done
  wait
  for job in "$@"; do
    [ -f "$scratch/$job/finished" ] || record FAILED 0 0 1 0 "The job $job did not finish"
  done
}

finish() {
  printf '\n== Summary, after %d s\n' "$SECONDS"
  awk -F '\t' '
    { printf "%-7s %4d s  %s\n", $1, $2, $6; passed += $3; failed += $4; skipped += $5 }
    END {
      printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
      exit failed > 0
    }' "$results"
  local status=$?
  rm -rf "$scratch"
  exit "$status"
}

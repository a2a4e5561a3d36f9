#!/usr/bin/env bash
# Under limits that only a process of its own can be given, the tool still reports, and loses nothing.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Runs a command, which must end with this exit code.
exits() {
  local wanted=$1 code=0
  shift
  "$@" >output 2>&1 || code=$?
  [ "$code" -eq "$wanted" ] || { tail -n 5 output; echo "The exit code is $code, not $wanted."; exit 1; }
}

echo "== A report that does not fit on the disk leaves the old one whole"
printf 'services: [Sync]\nsteps: [{ startService: Sync }, { expect: [Sync.onCreate] }]\n' >spec.yaml
exits 0 "$SERVICELAUNCH" check spec.yaml --api 28 --html report.html
cp report.html old.html
# The runtime maps its code through a file, which the limit would refuse too.
with_small_files() (ulimit -f 8 && trap '' XFSZ && DOTNET_EnableWriteXorExecute=0 "$@")
exits 2 with_small_files "$SERVICELAUNCH" check spec.yaml --api 34 --html report.html
grep -q 'report.html: cannot be written' output
cmp report.html old.html
test -z "$(find . -name '.servicelaunch-*')"

echo "== 150,000 failing transcripts are judged in a heap of 512 MB"
python3 - >many.jsonl <<'PYTHON'
import json

requests = [
    {"op": "reset", "api": 28, "apps": [{"package": "a", "services": [{"name": "a.S"}]}]},
    {"op": "launch", "package": "a"},
    {"op": "settle"},
    {"op": "startService", "process": "a", "intent": {"component": "a/a.S"}},
    {"op": "settle"},
]
mute = json.dumps({"id": "t", "steps": [{"request": each, "reply": {"events": []}} for each in requests]})
print("\n".join([mute] * 150_000))
PYTHON
exits 1 env DOTNET_GCHeapHardLimit=20000000 "$SERVICELAUNCH" verify many.jsonl
tail -n 1 output

#!/usr/bin/env bash
# The example driver, both kits and the model itself conform, and faulty drivers get the right causes.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if ! command -v javac >/dev/null; then
  [ "$(id -u)" -eq 0 ] && sudo= || sudo=sudo
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq default-jdk-headless >/dev/null
fi

# Prints the last line of a run that passes, and all of one that does not.
conform() {
  "$SERVICELAUNCH" conform --fail-on-warnings "$@" >"$work/report" || { cat "$work/report"; return 1; }
  tail -n 1 "$work/report"
}

echo "== The example driver"
conform --random 400 -- python3 examples/driver/driver.py

echo "== The kit for Java"
"$SERVICELAUNCH" init --driver java "$work/java"
mkdir "$work/java/out"
javac -Xlint:all -Werror -d "$work/java/out" -sourcepath "$work/java/src" "$work/java/src/Main.java"
conform --random 400 -- java -cp "$work/java/out" Main

echo "== The kit for Python"
"$SERVICELAUNCH" init --driver python "$work/python"
conform --random 400 -- python3 "$work/python/driver.py"

echo "== The model, at every level"
conform --api all --strict --random 140 -- "$SERVICELAUNCH" serve

echo "== Drivers with several faults, and transcripts at every level"
tests/Scenarios/bin/Debug/net10.0/Scenarios -namespace ServiceLaunch.Tests.Conformance -explicit only -diagnostics

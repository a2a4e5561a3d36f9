#!/usr/bin/env bash
# What was written for release 0.1.0 works unchanged, but for corrections: its specs, its example driver and its example tests.
set -euo pipefail

release=72e4b4c
if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
  echo "Skipped: commit $release is not in this clone."
  exit 0
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git archive "$release" specs examples docs Directory.Build.props .editorconfig | tar -x -C "$work"

echo "== The released specs"
# Four of them assert mistakes of that release, which Android's source corrects. Each must still open, and must now fail.
corrected=(
  # ContextImpl calls Intent.prepareToLeaveProcess, so the caller's own parcel refuses a file descriptor.
  launch/04-file-descriptors.yaml
  # ActivityManagerService.startProcessLocked force-stops the package, and from API 28 does so after the call has returned.
  launch/05-process-cannot-start.yaml
  defects/double-bring-down.yaml
  # At API 34 ActivityThread.handleCreateService has one message, "Unable to create service".
  launch/14-cannot-instantiate.yaml
)
for spec in "${corrected[@]}"; do
  code=0
  "$SERVICELAUNCH" check "$work/specs/$spec" >/dev/null || code=$?
  [ "$code" -eq 1 ] || { echo "$spec exits with $code, not 1"; exit 1; }
  rm "$work/specs/$spec"
done
"$SERVICELAUNCH" check "$work/specs" >"$work/report" || { cat "$work/report"; exit 1; }
tail -n 1 "$work/report"

echo "== The released driver"
"$SERVICELAUNCH" conform --random 200 -- python3 "$work/examples/driver/driver.py" | tail -n 3

echo "== The released examples, with today's library in place of the released one"
cp Directory.Packages.props "$work"
sed -i "s#../../src/Harness/Harness.csproj#$PWD/src/Testing/Testing.csproj#" "$work/examples/services/Examples.csproj"
# DocsTests compare the wording of a failure with the release's guide, and wording is not promised.
dotnet test "$work/examples/services" --filter 'FullyQualifiedName!~DocsTests' --logger "trx;LogFileName=$work/results.trx"

# A run that finds no test also exits with 0.
grep -q 'passed="10" failed="0"' "$work/results.trx"

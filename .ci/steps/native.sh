#!/usr/bin/env bash
# The native tool compiles with no warning, installs from its package, and passes the command tests. Other platforms get the
# portable tool.
set -euo pipefail

# The compiler needs a C toolchain to link with, and zlib's headers.
if ! { command -v gcc || command -v clang; } >/dev/null || ! command -v objcopy >/dev/null || [ ! -e /usr/include/zlib.h ]; then
  sudo=$([ "$(id -u)" -eq 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq gcc binutils libc6-dev zlib1g-dev >/dev/null
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Installs the tool from the packages in a folder alone, and prints the path of the command.
install() {
  echo "<configuration><packageSources><clear /><add key=\"packed\" value=\"$1\" /></packageSources></configuration>" > "$1/nuget.config"
  NUGET_PACKAGES="$1/cache" dotnet tool install ServiceLaunch.Tool --tool-path "$1/tool" --configfile "$1/nuget.config" >&2
  echo "$1/tool/servicelaunch"
}

echo "== This platform gets the native tool (a trimming warning is an error)"
bash .ci/pack-tool "$work/here"
native=$(install "$work/here")
test -z "$(find "$work/here/tool" -name servicelaunch.dll)"
"$native" check | tail -n 3

echo "== With both streams closed, its exit code still tells"
code=0
"$native" rules >&- 2>&- || code=$?
test "$code" -eq 2

echo "== The command tests, on the native tool"
printf '#!/bin/sh\necho "$1" >> "%s"\nexec "%s" "$@"\n' "$work/calls" "$native" > "$work/counting"
chmod +x "$work/counting"
users=$(grep -rlE '\b(Shell|BuiltTool)\b' tests/Scenarios --include='*Tests.cs' --exclude=PageTests.cs)
filter=$(for file in $users; do printf 'FullyQualifiedName~.%s.|' "$(basename "$file" .cs)"; done)
SERVICELAUNCH_UNDER_TEST="$work/counting" dotnet test tests/Scenarios --no-build --filter "${filter%|}"

# Each command that --help lists must have been run.
commands=$("$native" --help | awk '/^Commands:/ { on = 1; next } /^$/ { on = 0 } on && /^  [a-z]/ { print $1 }')
test -n "$commands"
for command in $commands; do
  grep -qx "$command" "$work/calls" || { echo "No test ran '$command' on the native tool."; exit 1; }
done
echo "$(wc -l < "$work/calls") runs of the native tool"

echo "== Any other platform gets the portable tool"
bash .ci/pack-tool "$work/elsewhere" win-arm64
portable=$(install "$work/elsewhere")
test -n "$(find "$work/elsewhere/tool" -name servicelaunch.dll)"
"$portable" check --filter launch/ | tail -n 3

#!/usr/bin/env bash
# Every section of the benchmarks runs, at a small size, and its checks hold. Times are judged only in a full run.
set -euo pipefail

if ! command -v spin >/dev/null || ! command -v gcc >/dev/null || [ ! -e /usr/include/zlib.h ]; then
  sudo=$([ "$(id -u)" -eq 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq spin gcc binutils libc6-dev zlib1g-dev >/dev/null
fi

dotnet run -c Release --project bench -- --quick

#!/usr/bin/env bash
# The benchmarks run at full size, and their checks hold. A missed target is shown, and fails nothing.
set -euo pipefail

dotnet run -c Release --project bench

#!/usr/bin/env bash
# The benchmarks still run.
set -euo pipefail

dotnet run -c Release --project bench -- --quick

#!/usr/bin/env bash
# The built-in suite, by the command that the README gives.
set -euo pipefail

dotnet run --project src/Cli -- check --fail-on-warnings

#!/usr/bin/env bash
# The reductions change no result, on more random apps and one step deeper than in `dotnet test`.
set -euo pipefail

SERVICELAUNCH_CASES=15000 SERVICELAUNCH_SEED=2 dotnet test tests/Properties --no-build \
  --filter 'FullyQualifiedName~.ReductionProperties.|FullyQualifiedName~.SearchProperties.'

#!/usr/bin/env bash
# Other people's manifests may not enter the repository, so they are checked only where they lie beside it.
set -euo pipefail

[ -d ../shared/manifests ] || exit 0
python3 .ci/check-manifests.py "$SERVICELAUNCH" ../shared/manifests ../shared/apks

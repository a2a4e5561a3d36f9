#!/usr/bin/env bash
# Other people's logs may not enter the repository, so they are checked only where they lie beside it.
set -euo pipefail

[ -d ../shared/crashes ] || exit 0
python3 .ci/check-crashes.py "$SERVICELAUNCH" ../shared/crashes

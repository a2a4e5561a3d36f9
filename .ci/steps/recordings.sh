#!/usr/bin/env bash
# All the recordings, where they lie beside the repository. The repository itself holds only a part of them.
set -euo pipefail

[ -d ../shared/wake-ups ] || exit 0
shared=$(cd ../shared && pwd)
SERVICELAUNCH_RECORDINGS="$shared/recordings:$shared/wake-ups" tests/Scenarios/bin/Debug/net10.0/Scenarios -noColor -class '*.RecordingTests'

# The same through the protocol, for the short cases that each show one rule.
python3 "$shared/replay.py" "$SERVICELAUNCH serve" "$shared"/recordings/*-{differences,corners}.jsonl.gz "$shared"/wake-ups/*-rules.jsonl.gz

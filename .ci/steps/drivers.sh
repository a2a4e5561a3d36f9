#!/usr/bin/env bash
# The example driver conforms.
set -euo pipefail

"$SERVICELAUNCH" conform -- python3 examples/driver/driver.py

#!/usr/bin/env bash
# The packages work outside the checkout.
set -euo pipefail

bash .ci/check-packages

#!/usr/bin/env bash
# 100,000 random scenarios, over all levels and with every kind of step, break no rule but by a named defect.
set -euo pipefail

SERVICELAUNCH_CASES=100000 tests/Properties/bin/Debug/net10.0/Properties -noColor -method '*.Every_rule_holds_and_each_defect_keeps_to_its_levels'

#!/usr/bin/env bash
# Mermaid's own parser reads the diagrams that trace draws, also of a spec whose names are all syntax.
set -euo pipefail

command -v npm >/dev/null || { echo "skipped: npm is not installed"; exit 0; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for spec in specs/defects/{lost-start,double-restart,missed-anr}.yaml tests/Scenarios/Data/mermaid/hostile.yaml; do
  "$SERVICELAUNCH" trace "$spec" --format mermaid > "$work/$(basename "$spec" .yaml).mmd"
done

cp .ci/check-mermaid.mjs "$work"
cd "$work"
npm install --silent --no-audit --no-fund --ignore-scripts --prefix . mermaid@11 jsdom@26
node check-mermaid.mjs ./*.mmd

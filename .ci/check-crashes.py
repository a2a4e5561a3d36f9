#!/usr/bin/env python3
"""Runs `explain` on each paste of a folder, and compares its causes and service with the folder's expected.json."""

import json
import subprocess
import sys
from pathlib import Path


def difference(tool, paste, expected):
    ran = subprocess.run([tool, "explain", str(paste), "--json"], capture_output=True, text=True, check=False)
    if ran.returncode != (0 if expected["causes"] else 3) and not ran.stdout:
        return f"exit code {ran.returncode}: {ran.stderr.strip()}"
    causes = json.loads(ran.stdout).get("causes", [])
    found = {"causes": sorted(cause["id"] for cause in causes), "service": causes[0]["service"] if causes else None}
    wanted = {"causes": sorted(expected["causes"]), "service": expected["service"]}
    if found != wanted or ran.returncode != (0 if causes else 3):
        return f"expected {wanted}, got {found} and exit code {ran.returncode}"
    unproved = [
        f"{cause['id']}/{history['id']}"
        for cause in causes
        for history in cause["histories"]
        if history["standing"] != "ruledOut" and not history["proof"] and not history["outsideModel"]
    ]
    return f"not proved: {', '.join(unproved)}" if unproved else None


def main(tool, folder):
    answers = json.loads((Path(folder) / "expected.json").read_text(encoding="utf-8"))
    wrong = 0
    for name, expected in answers.items():
        if problem := difference(tool, Path(folder) / name, expected):
            print(f"{name}: {problem}")
            wrong += 1
    print(f"{len(answers) - wrong} of {len(answers)} pastes are explained as expected")
    return 1 if wrong or not answers else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

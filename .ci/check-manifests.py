#!/usr/bin/env python3
"""Checks that manifests and APKs are read as the expected.json of their folder says.

Usage: check-manifests.py 'COMMAND' FOLDER...

Runs `COMMAND manifest FILE --json [--package P]` on each file. Exits with 1 if any disagrees.
"""
import json
import shlex
import subprocess
import sys
from pathlib import Path

TIMEOUT_SECONDS = 60
MISSING = "(missing)"


def agrees(key, expected, got, unresolved):
    """An expected null stands for a value that depends on something unresolved."""
    if isinstance(expected, list):
        return (isinstance(got, list) and len(got) == len(expected)
                and all(agrees(key, *pair, unresolved) for pair in zip(expected, got)))
    if expected is not None:
        return got == expected
    if key != "permission" or got is None:
        return True
    # A null permission also means none, so a permission passes only if it is named after an unresolved reference.
    return any(reference.strip("${}").split("/")[-1] in got for reference in unresolved)


def differences(expected, actual):
    if actual.get("package") != expected["package"]:
        yield f"package: expected {expected['package']!r}, got {actual.get('package')!r}"
    unresolved = actual.get("unresolved", MISSING)
    if not isinstance(unresolved, list) or sorted(unresolved) != sorted(expected["unresolved"]):
        yield f"unresolved: expected {expected['unresolved']}, got {unresolved}"

    services = actual.get("services", [])
    expected_names = [service["name"] for service in expected["services"]]
    names = [service.get("name") for service in services]
    if names != expected_names:
        yield f"services: expected {expected_names}, got {names}"
        return
    for wanted, service in zip(expected["services"], services):
        for key, value in wanted.items():
            got = service.get(key, MISSING)
            if got is MISSING or not agrees(key, value, got, expected["unresolved"]):
                yield f"{wanted['name']}: {key}: expected {value!r}, got {got!r}"


def check(command, folder, expected):
    arguments = [*command, "manifest", str(folder / expected["file"]), "--json"]
    if not expected["packageInFile"]:
        arguments += ["--package", expected["package"]]
    try:
        run = subprocess.run(arguments, capture_output=True, encoding="utf-8", timeout=TIMEOUT_SECONDS, check=False)
        if run.returncode != 0:
            return [f"exit code {run.returncode}: {(run.stderr or run.stdout).strip()}"]
        actual = json.loads(run.stdout)
    except (OSError, subprocess.TimeoutExpired) as error:
        return [str(error)]
    except ValueError as error:
        return [f"the output is not JSON: {error}"]
    return list(differences(expected, actual)) if isinstance(actual, dict) else ["the output is not a JSON object"]


def main():
    if len(sys.argv) < 3:
        print(__doc__, file=sys.stderr)
        return 2
    command = shlex.split(sys.argv[1])
    agreed = total = 0
    for folder in map(Path, sys.argv[2:]):
        try:
            entries = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
        except (OSError, ValueError) as error:
            print(f"{folder / 'expected.json'}: {error}", file=sys.stderr)
            return 2
        for expected in entries:
            problems = check(command, folder, expected)
            for problem in problems:
                print(f"{folder / expected['file']}: {problem}")
            total += 1
            agreed += not problems
    print(f"{agreed} of {total} manifests agree")
    return 0 if total > 0 and agreed == total else 1


if __name__ == "__main__":
    sys.exit(main())

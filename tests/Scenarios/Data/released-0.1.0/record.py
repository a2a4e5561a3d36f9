#!/usr/bin/env python3
"""Writes written/ with release 0.1.0. Usage: record.py FOLDER, where FOLDER holds that release's built tool."""
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
RELEASE = Path(sys.argv[1]).resolve()
WRITTEN = HERE / "written"
DRIVER = "-- python3 inputs/driver.py"
FAULTY = "-- python3 inputs/faulty_driver.py"
REPORTS = "--html out/page.html --junit out/results.xml --verbose"
MANIFEST = "inputs/placeholders.xml --package com.mail --target-sdk 28 --set syncProcess=:sync"

COMMANDS = [
    "init out/starter.yaml",
    f"init out/starter.yaml --manifest {MANIFEST}",
    "check inputs/holds.yaml --json",
    f"check inputs/holds.yaml --api 28 --api 23,34 --filter COLD --shard 1/1 {REPORTS}",
    "check inputs/fails.yaml --json",
    "check inputs/defect.yaml --json",
    "check inputs/defect.yaml --strict",
    "check inputs/defect.yaml --max-states 2 --json",
    "check inputs/bad.yaml --json",
    "check inputs/bad.yaml inputs/fails.yaml",
    "check inputs/holds.yaml --filter absent",
    "check --no-such-option",
    "check inputs/every-key --json",
    "check written/starter.yaml written/starter-of-manifest.yaml --json",
    "check written/explore-findings --json",
    "check written/conform-findings",
    "trace inputs/holds.yaml --api 28 --from-boot --format text --filter cold --max-states 1000",
    "trace inputs/fails.yaml --format mermaid",
    "trace inputs/defect.yaml --finding lost-start",
    "trace inputs/holds.yaml --compare",
    "trace specs/defects/lost-start.yaml",
    "rules",
    "rules pending-drains",
    "rules no-such-rule",
    "manifest inputs/AndroidManifest.xml --json",
    f"manifest {MANIFEST} --json",
    "manifest inputs/absent.xml --json",
    f"explore inputs/holds.yaml --depth 2 --api 28 --threads 1 --max-memory 2000 --shard 1/1 {REPORTS}",
    "explore inputs/holds.yaml --depth 3 --api 28 --strict",
    "explore inputs/crashes.yaml --depth 2 --json --save out/findings",
    "explore inputs/crashes.yaml --random --seed 3 --runs 200 --api 34",
    "explore inputs/holds.yaml --depth 3 --max-states 10 --api 34 --json",
    f"explore {MANIFEST} --depth 1 --api 28 --json",
    "verify written/stepped.jsonl written/black-box.jsonl --json",
    f"verify written/black-box.jsonl --api 28 --strict --max-states 100000 {REPORTS}",
    "verify written/spoilt.jsonl --json",
    "verify inputs/bad.yaml",
    f"conform inputs/driven --random 8 --seed 2 --timeout 60 --json {DRIVER}",
    f"conform inputs/driven --random 0 --api 28 --filter start --shard 1/1 --strict --max-states 1000 {REPORTS} {DRIVER}",
    f"conform inputs/driven --random 0 --json --save out/saved --write-known-failures out/known.txt {FAULTY}",
    f"conform inputs/driven --random 0 --known-failures written/known-failures.txt {FAULTY}",
    f"conform inputs/driven --random 0 --known-failures written/known-failures.txt {DRIVER}",
    f"conform inputs/driven --random 24 --known-failures written/known-random-failures.txt {FAULTY}",
    f"conform written/conform-findings --random 0 {FAULTY}",
    "conform inputs/driven --random 0 -- python3 inputs/bad.yaml",
]

SERVICE = {"component": "com.a/com.a.Sync"}
APP = {"package": "com.a", "uid": 10001, "targetSdk": 28, "permissions": ["android.permission.FOREGROUND_SERVICE"],
       "services": [{"name": "com.a.Sync", "process": "com.a:remote", "exported": False, "actions": ["com.a.SYNC"]}]}


def tool(line, stdin=""):
    return subprocess.run([RELEASE / "servicelaunch", *line.split()], cwd=HERE, input=stdin, text=True, capture_output=True)


def converse(requests):
    replies = tool("serve", "".join(json.dumps(request) + "\n" for request in requests)).stdout.splitlines()
    return [{"request": request, "reply": json.loads(reply)} for request, reply in zip(requests, replies, strict=True)]


def stepped(api):
    def run(pid, times):
        return [{"op": "run", "pid": pid}] * times

    return converse([
        {"op": "reset", "api": api, "maxStartingBackground": 8, "apps": [APP]},
        {"op": "launch", "package": "com.a"}, *run(1, 2),
        {"op": "startService", "pid": 1, "intent": {**SERVICE, "extra": "x"}},
        {"op": "bindService", "pid": 1, "intent": SERVICE, "connection": "c", "flags": ["BIND_AUTO_CREATE"]},
        *run(2, 5), *run(1, 1),
        {"op": "startForeground", "pid": 2, "service": SERVICE["component"]},
        {"op": "stopForeground", "pid": 2, "service": SERVICE["component"]},
        {"op": "kill", "pid": 2}, {"op": "notice", "pid": 2}, *run(1, 1),
        {"op": "advance", "ms": 1000}, *run(3, 5), *run(1, 1),
        {"op": "unbindService", "pid": 1, "connection": "c"},
        {"op": "unbindService", "pid": 1, "connection": "c"},
        {"op": "stopSelf", "pid": 3, "service": SERVICE["component"], "startId": 1},
        {"op": "removeTask", "package": "com.a"},
        {"op": "stopService", "pid": 1, "intent": {"action": "com.a.SYNC", "package": "com.a"}}, *run(3, 3),
        {"op": "run", "pid": 99},
        {"op": "throw", "pid": 1}, {"op": "hide", "package": "com.a"}, {"op": "forceStop", "package": "com.a"},
        {"op": "settle"}, {"op": "wait", "ms": 5000},
    ])


def black_box(api):
    steps = converse([
        {"op": "reset", "api": api, "apps": [APP]}, {"op": "launch", "package": "com.a"}, {"op": "settle"},
        {"op": "startService", "process": "com.a", "intent": SERVICE}, {"op": "settle"},
        {"op": "kill", "process": "com.a:remote"}, {"op": "wait", "ms": 1000},
    ])
    names = {}
    for step in steps:
        del step["reply"]["state"]
        for event in step["reply"]["events"]:
            if pid := event.pop("pid", None):
                event["process"] = names.setdefault(pid, event.get("process"))
    return steps


def write_lines(name, values):
    (WRITTEN / name).write_text("".join(json.dumps(value, separators=(",", ":")) + "\n" for value in values))


def write_tokens():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Tokens.csproj").write_text(f"""<Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType>
            <ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable></PropertyGroup>
          <ItemGroup><Reference Include="{RELEASE}/*.dll" Exclude="{RELEASE}/servicelaunch.dll" />
            <Compile Include="{HERE}/record-tokens.cs;{HERE}/../../Compatibility/ReplayedProgram.cs" /></ItemGroup>
        </Project>""")
        (WRITTEN / "replay-tokens.txt").write_text(subprocess.check_output(["dotnet", "run"], cwd=folder, text=True))


def record(line):
    ran = tool(line)
    case = {"command": line, "exitCode": ran.returncode, "files": sorted(path.name for path in HERE.glob("out/*.*"))}
    shutil.rmtree(HERE / "out", ignore_errors=True)
    return {**case, "json": json.loads(ran.stdout)} if "--json" in line else case


shutil.rmtree(WRITTEN, ignore_errors=True)
WRITTEN.mkdir()
tool("init written/starter.yaml")
tool("init written/starter-of-manifest.yaml --manifest inputs/AndroidManifest.xml")
tool("explore inputs/crashes.yaml --depth 3 --api 23,34 --save written/explore-findings")
tool(f"conform inputs/driven --random 24 --api 28 --save written/conform-findings {FAULTY}")
tool(f"conform inputs/driven --random 0 --write-known-failures written/known-failures.txt {FAULTY}")
tool(f"conform inputs/driven --random 24 --write-known-failures written/known-random-failures.txt {FAULTY}")

LEVELS = [23, 25, 28, 34]
write_lines("hello.json", [converse([{"op": "hello"}])[0]["reply"]])
write_lines("stepped.jsonl", [{"id": f"stepped-{api}", "steps": stepped(api)} for api in LEVELS])
write_lines("black-box.jsonl", [{"id": f"black-box-{api}", "steps": black_box(api)} for api in LEVELS])
spoilt = black_box(28)
spoilt[4]["reply"]["events"] = [event for event in spoilt[4]["reply"]["events"] if event["event"] != "onCreate"]
write_lines("spoilt.jsonl", [{"id": "no-onCreate", "steps": spoilt}])

NAMES = ["init", "check", "trace", "rules", "explore", "manifest", "serve", "conform", "verify"]
write_lines("options.json", [{name: re.findall(r"^  (--[a-z-]+)", tool(f"{name} --help").stdout, re.M) for name in NAMES}])
(WRITTEN / "rule-ids.txt").write_text("".join(f"{id}\n" for id in re.findall(r"^  ([a-z-]+)  ", tool("rules").stdout, re.M)))
write_lines("commands.jsonl", map(record, COMMANDS))
write_tokens()

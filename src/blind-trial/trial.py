#!/usr/bin/env python3
"""Runs the standard battery on each generator of the blind trial.

Prints the verdicts beside the expected ones, and writes all that was said of
each generator to target/results.json. Arguments choose generators by id.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = HERE / "target"
FIELDS = ("id", "status", "summary", "measured", "causeId", "cause", "remedy")


def judge(generator: dict[str, Any]) -> dict[str, Any]:
    report = TARGET / "reports" / generator["id"]
    options = " ".join(generator["options"]).split()
    command = [str(ROOT / "qmcheck"), "run", f"blind-trial.jar#{generator['id']}"]
    command += ["--dim", str(generator["dim"]), *options, "--out", str(report)]
    run = subprocess.run(command, cwd=TARGET, capture_output=True, text=True)
    if run.returncode == 2:
        return {"id": generator["id"], "verdict": "skipped", "error": run.stderr}
    result = json.loads((report / "result.json").read_text(encoding="utf-8"))
    findings = [
        {field: check[field] for field in FIELDS if field in check}
        for check in result["checks"]
        if check["status"] not in ("pass", "skipped") and "symptomOf" not in check
    ]
    return {
        "id": generator["id"],
        "verdict": result["verdict"],
        "recognisedAs": result["subject"].get("recognisedAs"),
        "findings": findings,
        "advice": result.get("advice", []),
    }


def main(chosen: list[str]) -> None:
    build = ["mvn", "-q", "-Dmaven.test.skip", "-pl", "src/blind-trial", "-am"]
    subprocess.run([*build, "package"], cwd=ROOT, check=True, stdout=sys.stderr)
    labels = json.loads((HERE / "expectations.json").read_text(encoding="utf-8"))
    results = []
    met = 0
    for generator in labels["generators"]:
        if chosen and generator["id"] not in chosen:
            continue
        result = judge(generator)
        results.append(result)
        expected = result["verdict"] in generator["expected"]
        met += expected
        remark = "" if expected else "  expected " + " or ".join(generator["expected"])
        print(generator["id"], result["verdict"] + remark, flush=True)
    text = json.dumps(results, ensure_ascii=False, indent=1) + "\n"
    (TARGET / "results.json").write_text(text, encoding="utf-8")
    print(f"{met} of {len(results)} verdicts were as expected")


if __name__ == "__main__":
    main(sys.argv[1:])

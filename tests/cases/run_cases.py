#!/usr/bin/env python3
"""Runs models with known answers through the command line, and prints the cases that fail.

Each folder holds models and an expected.json, whose form README.md gives.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

CASES = Path(__file__).resolve().parent
SKIPPED = 77


def look_up(value: Any, path: str) -> Any:
    for step in path.split("."):
        if isinstance(value, list):
            value = len(value) if step == "length" else value[int(step)]
        else:
            value = value[step]
    return value


def unordered(value: Any) -> Any:
    if isinstance(value, list):
        return sorted((unordered(item) for item in value), key=lambda item: json.dumps(item, sort_keys=True))
    return value


def agrees(got: Any, want: Any, case: dict[str, Any]) -> bool:
    is_number = isinstance(got, (int, float)) and not isinstance(got, bool)
    if isinstance(want, dict) and want and set(want) <= {"min", "max"}:
        return is_number and want.get("min", got) <= got <= want.get("max", got)
    if isinstance(want, dict) and set(want) == {"holds"}:
        low, high = (got["low"], got["high"]) if isinstance(got, dict) else got
        slack = 1e-11 * abs(want["holds"])  # Expected values are given to a dozen digits or more.
        return bool(low - slack <= want["holds"] <= high + slack)
    if isinstance(want, bool):
        return got is want
    if isinstance(want, float) and "relative" in case:
        return is_number and abs(got - want) <= case["relative"] * abs(want)
    if isinstance(want, float) or (isinstance(want, int) and isinstance(got, float)):
        allowed = case.get("absolute", case.get("tolerance", 1e-6) * max(1e-3, abs(want)))
        return is_number and abs(got - want) <= allowed
    return unordered(got) == unordered(want)


def fault(cli: Path, folder: Path, case: dict[str, Any]) -> str | None:
    """What is wrong with the outcome of one case, if anything."""
    command, *flags = case["args"]
    seconds = 1200 if case.get("slow") else 120
    try:
        run = subprocess.run([cli, command, folder / case["model"], *flags, "--json"], capture_output=True, text=True,
                             errors="replace", timeout=seconds, check=False)
    except subprocess.TimeoutExpired:
        return f"no answer in {seconds} s"
    said = run.stderr.strip()[-300:]
    if run.returncode != case.get("exit", 0):
        return f"exit {run.returncode}, expected {case.get('exit', 0)}: {said}"
    if run.returncode != 0 and run.stdout:
        return "a failed run printed to standard output"
    for word in case.get("message", []):
        if word.lower() not in run.stderr.lower():
            return f"the message does not name {word!r}: {said}"
    for path, want in case.get("expect", {}).items():
        try:
            got = look_up(json.loads(run.stdout), path)
        except (ValueError, LookupError, TypeError):
            return f"{path} is not in the output"
        if not agrees(got, want, case):
            return f"{path} is {json.dumps(got)[:150]}, expected {json.dumps(want)[:150]}"
    return None


def amended(case: dict[str, Any], amendments: list[dict[str, Any]]) -> dict[str, Any]:
    for amendment in amendments:
        if (amendment["model"], amendment["args"][0]) == (case["model"], case["args"][0]):
            return case | amendment
    return case


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help="folders here or elsewhere (default: all those here)",
                        default=sorted(path.parent.name for path in CASES.glob("*/expected.json")))
    parser.add_argument("--cli", type=Path, default=CASES.parent.parent / "build" / "bin" / "tangible-cli")
    parser.add_argument("--command", help="only the cases of these commands, with commas between")
    parser.add_argument("--slow", action="store_true", help="include the cases marked slow")
    parser.add_argument("--optional", action="store_true", help="skip, rather than fail, if a folder is absent")
    parser.add_argument("--amend", type=Path, help="a list of cases whose keys replace those of the same model and command")
    options = parser.parse_args()
    amendments = json.loads(options.amend.read_text(encoding="utf-8")) if options.amend else []
    passed = failed = 0
    for group in options.groups:
        folder = CASES / group if (CASES / group).is_dir() else Path(group)
        if options.optional and not folder.is_dir():
            print(f"Skipped: there is no {folder}")
            return SKIPPED
        for case in json.loads((folder / "expected.json").read_text(encoding="utf-8")):
            wanted = not options.command or case["args"][0] in options.command.split(",")
            if not wanted or (case.get("slow") and not options.slow):
                continue
            if problem := fault(options.cli, folder, amended(case, amendments)):
                print(f"{folder.name}/{case['model']} {' '.join(case['args'])}: {problem}", flush=True)
                failed += 1
            else:
                passed += 1
    print(f"{passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main())

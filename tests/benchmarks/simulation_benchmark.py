#!/usr/bin/env python3
"""The simulator's speed, its cost per firing as nets grow, and how often its intervals hold the exact value.

Usage: simulation_benchmark.py [speed] [scaling] [coverage]
"""

import json
import os
import pathlib
import resource
import subprocess
import sys
import tempfile
from typing import Any

from solver_benchmark import best, build_baseline

ROOT = pathlib.Path(__file__).resolve().parents[2]
CLI = os.environ.get("TANGIBLE_CLI", str(ROOT / "build/bin/tangible-cli"))
CASES = ROOT / "tests/cases"
SEEDS = 200


def run(command: str, model: pathlib.Path, *flags: str) -> tuple[dict[str, Any], float]:
    """The output, and the processor seconds taken on one thread."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    arguments = [CLI, command, str(model), "--json", "--threads", "1", *flags]
    output = subprocess.run(arguments, capture_output=True, check=True).stdout
    return json.loads(output), resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


def nanoseconds_per_firing(model: pathlib.Path, *flags: str) -> float:
    """From the difference of two runs, which leaves out reading the net and printing the figures."""
    (short, first), (long, second) = (
        run("simulate", model, "--precision", "1e-9", "--max-firings", limit, *flags) for limit in ("1e7", "5e7")
    )
    return float(1e9 * (second - first) / (long["firings"] - short["firings"]))


def write_queues(folder: pathlib.Path, count: int, load: float, service: dict[str, Any]) -> pathlib.Path:
    """Independent unbounded queues with a mean service time of 1."""
    net: dict[str, Any] = {"format": "tangible-net", "version": 1, "places": [], "transitions": [], "arcs": []}
    for i in range(count):
        net["places"].append({"name": f"q{i}"})
        net["transitions"] += [{"name": f"a{i}", "rate": load}, {"name": f"s{i}", **service}]
        net["arcs"] += [{"from": f"a{i}", "to": f"q{i}"}, {"from": f"q{i}", "to": f"s{i}"}]
    path = folder / "queues.tnet"
    path.write_text(json.dumps(net))
    return path


def speed(folder: pathlib.Path) -> None:
    kanban = CASES / "scale/kanban.tnet"
    print(f"Kanban, N=5: {1e3 / nanoseconds_per_firing(kanban, '--set', 'N=5'):.1f} million firings a second")
    print(f"For scale, the baseline on Kanban, N=4: {best(build_baseline(folder), '4').seconds:.2f} s")


def scaling(folder: pathlib.Path) -> None:
    for name, service in ("exponential", {"rate": 1}), ("fixed", {"kind": "deterministic", "delay": 1}):
        costs = {n: nanoseconds_per_firing(write_queues(folder, n // 2, 0.5, service)) for n in (100, 1000, 10000)}
        listed = ", ".join(f"{cost:.0f} ns at {n}" for n, cost in costs.items())
        print(f"A firing with {name} service: {listed} transitions; ratio {costs[10000] / costs[100]:.2f}")


def report_coverage(title: str, model: pathlib.Path, exact: dict[str, float], *flags: str) -> None:
    """`exact` holds measures, whose precision decides when a simulation stops."""
    measures = [part for i, value in enumerate(exact) for part in ("--measure", f"m{i}={value}")]
    hits = [0] * len(exact)
    for seed in range(1, SEEDS + 1):
        found = run("simulate", model, "--seed", str(seed), *measures, *flags)[0]["measures"]
        for i, value in enumerate(exact.values()):
            hits[i] += found[f"m{i}"]["low"] <= value <= found[f"m{i}"]["high"]
    print(f"{title}: " + ", ".join(f"{name} {100 * n / SEEDS:.1f}%" for name, n in zip(exact, hits)))


def coverage(folder: pathlib.Path) -> None:
    """The exact values are closed forms."""
    queue = write_queues(folder, 1, 0.9, {"rate": 1})
    exact = {"E{#q0}": 9, "X{s0}": 0.9, "E{#q0}/X{s0}": 10}
    report_coverage("M/M/1 at load 0.9, to 5%", queue, exact, "--precision", "0.05")
    tokens, served = 2.1247004612282305, 0.8420742925330474
    exact = {"E{#queue}": tokens, "X{serve}": served, "E{#queue}/X{serve}": tokens / served}
    report_coverage("M/D/1/5 at load 0.9, to 1%", CASES / "nonexponential/md1k.tnet", exact)


def main() -> None:
    parts = {"speed": speed, "scaling": scaling, "coverage": coverage}
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or parts:
            parts[name](pathlib.Path(folder))


if __name__ == "__main__":
    main()

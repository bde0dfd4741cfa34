#!/usr/bin/env python3
"""The simulator's speed, its cost per firing as nets grow, and how often its intervals hold the exact value.

Usage: simulation_benchmark.py [speed] [scaling] [coverage [WORD]]

WORD keeps the rows of the coverage table whose title holds it. TANGIBLE_SEEDS sets the number of seeds.
If TANGIBLE_RELEASED names the command line of an earlier release, the speed is compared with it.
"""

import dataclasses
import json
import math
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
RELEASED = os.environ.get("TANGIBLE_RELEASED")
SEEDS = int(os.environ.get("TANGIBLE_SEEDS", "300"))
REFUSED = 4


def run(command: str, model: pathlib.Path, *flags: str, cli: str = CLI) -> tuple[dict[str, Any], float]:
    """The output, which is empty after a refusal, and the processor seconds taken on one thread."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    arguments = [cli, command, str(model), "--json", "--threads", "1", *flags]
    done = subprocess.run(arguments, capture_output=True, check=False)
    if done.returncode != REFUSED:
        done.check_returncode()
    return json.loads(done.stdout or "{}"), resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


def nanoseconds_per_firing(model: pathlib.Path, *flags: str, cli: str = CLI) -> float:
    """From the difference of two runs, which leaves out reading the net and printing the figures."""
    (short, first), (long, second) = (
        run("simulate", model, "--precision", "1e-9", "--max-firings", limit, *flags, cli=cli)
        for limit in ("2e6", "2e7")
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
    """The best of three turns, which the programs take alternately."""
    models = {
        "Kanban, N=5": (CASES / "scale/kanban.tnet", "--set", "N=5"),
        "M/D/1/5": (CASES / "nonexponential/md1k.tnet",),
        "Central server with Erlang delays": (CASES / "gspn/central-server-erlang-age.tnet",),
    }
    programs = [CLI, RELEASED] if RELEASED else [CLI]
    for name, model in models.items():
        turns = [[nanoseconds_per_firing(*model, cli=cli) for cli in programs] for _ in range(3)]
        costs = [min(own) for own in zip(*turns)]
        compared = f", {costs[1] / costs[0]:.2f} times as many as the earlier release" if RELEASED else ""
        print(f"{name}: {1e3 / costs[0]:.1f} million firings a second{compared}")
    print(f"For scale, the baseline on Kanban, N=4: {best(build_baseline(folder), '4').seconds:.2f} s")


def scaling(folder: pathlib.Path) -> None:
    for name, service in ("exponential", {"rate": 1}), ("fixed", {"kind": "deterministic", "delay": 1}):
        costs = {n: nanoseconds_per_firing(write_queues(folder, n // 2, 0.5, service)) for n in (100, 1000, 10000)}
        listed = ", ".join(f"{cost:.0f} ns at {n}" for n, cost in costs.items())
        print(f"A firing with {name} service: {listed} transitions; ratio {costs[10000] / costs[100]:.2f}")


@dataclasses.dataclass
class Trial:
    """A row of the coverage table. `exact` is a closed form for the figure at `path` in the output."""

    title: str
    net: dict[str, Any]
    exact: float
    flags: str
    path: tuple[str | int, ...] = ("measures", "m")


def queue(measure: str, load: float, service: dict[str, Any] | None = None, **place: Any) -> dict[str, Any]:
    return {
        "places": [{"name": "q", **place}],
        "transitions": [{"name": "a", "rate": load}, {"name": "s", **(service or {})}],
        "arcs": [{"from": "a", "to": "q"}, {"from": "q", "to": "s"}],
        "measures": [{"name": "m", "value": measure}],
    }


def outages(failure: float, repair: float) -> Trial:
    """M/M/1 at load 1/2 whose server breaks down, busy or not."""
    net = queue("E{#q}", 0.5, {"guard": "#down == 0"})
    net["places"].append({"name": "down", "capacity": 1})
    net["transitions"] += [{"name": "fail", "rate": failure}, {"name": "mend", "rate": repair}]
    net["arcs"] += [{"from": "fail", "to": "down"}, {"from": "down", "to": "mend"}]
    up = repair / (failure + repair)
    exact = 0.5 * (1 + (1 - up) / (failure + repair)) / (up - 0.5)
    return Trial(f"outages of {1 / repair:g} services, one in {1 / failure:g}", net, exact, "--precision 0.3")


def lognormal(sigma: float) -> Trial:
    """By Pollaczek and Khinchine, at load 1/2."""
    service = {"kind": "general", "distribution": {"type": "lognormal", "mu": -(sigma**2) / 2, "sigma": sigma}}
    exact = 0.5 + 0.25 * math.exp(sigma**2)
    return Trial(f"lognormal service, sigma {sigma}", queue("E{#q}", 0.5, service), exact, "--precision 0.25")


def tandem(level: int) -> Trial:
    """Two queues in a row, of which the second has the load 0.4: a product form."""
    net = queue(f"P{{#r >= {level}}}", 0.4, {"rate": 1.2})
    net["places"].append({"name": "r"})
    net["transitions"].append({"name": "t"})
    net["arcs"] += [{"from": "s", "to": "r"}, {"from": "r", "to": "t"}]
    return Trial(f"--rare, second of two queues, {0.4**level:.0e}", net, 0.4**level, "--rare --precision 0.3")


def spares(units: int, failure: float) -> Trial:
    """All of some independent units are down."""
    net = queue(f"P{{#q == {units}}}", 1, {"servers": "infinite"})
    net["transitions"][0]["rate"] = f"{failure} * ({units} - #q)"
    exact = (failure / (1 + failure)) ** units
    return Trial(f"--rare, {units} units all down, {exact:.0e}", net, exact, "--rare --precision 0.1")


def trials() -> list[Trial]:
    fixed = {"kind": "deterministic", "delay": 1}
    births = queue("E{#q}", 1, {"rate": 0})
    until = "--precision 0.03 --until #q>=3 --time 2 --quantile 0.5"
    return [
        Trial("M/M/1 at load 0.5, mean tokens", queue("E{#q}", 0.5), 1, "--precision 0.015"),
        Trial("M/M/1 at load 0.9, mean tokens", queue("E{#q}", 0.9), 9, "--precision 0.05"),
        Trial("M/M/1 at load 0.9, response time", queue("E{#q} / X{s}", 0.9), 10, "--precision 0.1"),
        Trial("M/D/1 at load 0.8, mean tokens", queue("E{#q}", 0.8, fixed), 2.4, "--precision 0.05"),
        Trial("a tail of 1e-3", queue("P{#q >= 10}", 0.5), 0.5**10, "--precision 0.3"),
        Trial("slow warm-up from 1,000 tokens", queue("E{#q}", 0.8, tokens=1000), 4, "--precision 0.1"),
        lognormal(1.5),
        outages(5e-5, 1e-2),
        Trial("--time, M/M/1/1", queue("E{#q}", 1, capacity=1), (1 - math.exp(-1)) / 2, "--time 0.5 --precision 0.02"),
        Trial("--until, mean time", births, 3, until, ("mean",)),
        Trial("--until, probability", births, 1 - 5 * math.exp(-2), until, ("points", 0, "probability")),
        Trial("--until, median", births, 2.674060313723561, until, ("quantiles", 0, "time")),
        Trial("--rare, loss of 9e-19", queue("P{#q == 59}", 0.5, capacity=59), 0.5**60, "--rare --precision 0.3"),
        tandem(15),
        spares(3, 1e-6),
    ]


def report_coverage(trial: Trial, model: pathlib.Path) -> None:
    model.write_text(json.dumps({"format": "tangible-net", "version": 1, **trial.net}))
    given = held = firings = 0
    for seed in range(1, SEEDS + 1):
        found = run("simulate", model, "--seed", str(seed), *trial.flags.split())[0]
        interval: Any = found
        for step in trial.path:
            interval = interval and interval[step]
        if interval:
            given += 1
            held += interval["low"] <= trial.exact <= interval["high"]
            firings += found["firings"]
    share, mean = 100 * held / max(given, 1), firings / max(given, 1)
    print(f"| {trial.title} | {share:.1f}% | {SEEDS - given} | {mean / 1e6:.2f} |", flush=True)


def coverage(folder: pathlib.Path, word: str = "") -> None:
    error = 200 * math.sqrt(0.95 * 0.05 / SEEDS)
    print(f"Of {SEEDS} seeds, 95% intervals should hold the exact value in 95% ± {error:.1f}% of those that give one.")
    print("| net | held | withheld | million firings |\n| --- | --- | --- | --- |")
    for trial in trials():
        if word in trial.title:
            report_coverage(trial, folder / "trial.tnet")


def main() -> None:
    parts = {"speed": speed, "scaling": scaling, "coverage": coverage}
    words = [word for word in sys.argv[1:] if word not in parts]
    with tempfile.TemporaryDirectory() as folder:
        for name in [word for word in sys.argv[1:] if word in parts] or parts:
            if name == "coverage":
                coverage(pathlib.Path(folder), *words)
            else:
                parts[name](pathlib.Path(folder))


if __name__ == "__main__":
    main()

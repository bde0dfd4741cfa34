"""The solver beside a program written for the Kanban net alone, and how exploration scales.

Name some of the parts (baseline, proof, threads, memory, shapes, growth) to run only those. Times are of whole processes,
the best of three unless a run takes more than five seconds.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build" / "bin" / "tangible-cli"
CASES = ROOT / "tests" / "cases"
KANBAN = CASES / "scale" / "kanban.tnet"


@dataclass
class Run:
    seconds: float
    peak_bytes: int
    output: str

    def json(self) -> Any:
        return json.loads(self.output)


def run_once(command: list[str | Path]) -> Run:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss * 1024, output)


def best(*command: str | Path) -> Run:
    runs = [run_once(list(command))]
    runs += [run_once(list(command)) for _ in range(2 if runs[0].seconds < 5 else 0)]
    return min(runs, key=lambda run: run.seconds)


def tangible(*arguments: str | Path) -> Run:
    return best(CLI, *arguments, "--json")


def count(model: Path, *flags: str) -> Run:
    return tangible("states", model, "--count-only", *flags)


def build_baseline(folder: Path) -> Path:
    source = Path(__file__).with_name("baseline") / "kanban_baseline.cpp"
    subprocess.run(["c++", "-O3", "-march=native", "-std=c++20", source, "-o", folder / "baseline"], check=True)
    return folder / "baseline"


def baseline() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        program = build_baseline(Path(scratch))
        for cards in (4, 5):
            theirs, ours = best(program, str(cards)), tangible("solve", KANBAN, "--set", f"N={cards}")
            expected = float(re.findall(r"output ([\d.]+)", theirs.output)[0])
            print(f"Kanban N={cards}: {ours.seconds:.2f} s and {ours.peak_bytes / 1e6:.0f} MB; the baseline "
                  f"{theirs.seconds:.2f} s and {theirs.peak_bytes / 1e6:.0f} MB. "
                  f"Ratio: {ours.seconds / theirs.seconds:.2f}. Sweeps: {ours.json()['sweeps']}. "
                  f"The throughputs differ by {abs(ours.json()['measures']['output'] / expected - 1):.0e}.")


def proof() -> None:
    for cards in (4, 5):
        shares = []
        for _ in range(3):
            start = time.perf_counter()
            log = subprocess.run([CLI, "solve", KANBAN, "--set", f"N={cards}", "--verbose"], capture_output=True,
                                 text=True, check=True).stderr
            whole = time.perf_counter() - start
            shares.append(float(re.findall(r"proof, .*\(([\d.e-]+) s\)", log)[0]) / whole)
        print(f"Kanban N={cards}: the proof takes {sorted(shares)[1]:.0%} of the time, as the median of three runs.")


def threads() -> None:
    one, two = (count(KANBAN, "--set", "N=6", "--threads", number) for number in "12")
    print(f"Counting Kanban N=6: {one.seconds:.2f} s on one thread, {two.seconds:.2f} s on two. "
          f"Speed-up: {one.seconds / two.seconds:.2f}.")


def memory() -> None:
    run = count(KANBAN, "--set", "N=7")
    states = run.json()["states"]
    print(f"Counting Kanban N=7: {states} markings in {run.seconds:.1f} s, {run.peak_bytes / states:.1f} bytes each.")


def shapes() -> None:
    for model, *flags in (("scale/kanban", "--set", "N=5"), ("scale/fms", "--set", "N=7"),
                          ("studies/polling-detailed-6",), ("studies/mesh-3x3-preemptive",),
                          ("studies/mesh-2x2-nonpreemptive", "--set", "k=5"), ("gspn/parallel-system", "--set", "N=30")):
        run = tangible("solve", CASES / f"{model}.tnet", *flags)
        states = run.json()["tangible"]
        print(f"Solving {model} {' '.join(flags[1:])}: {states} tangible markings in {run.seconds:.2f} s, "
              f"{run.seconds / states * 1e6:.2f} microseconds each. Sweeps: {run.json()['sweeps']}.")


def philosophers(seats: int) -> dict[str, Any]:
    """A wide safe net: each takes the two forks one after the other, in either order. It has 3^seats markings."""
    steps = [(f"{name}{i}", [f"{place}{j % seats}" for place, j in taken], [f"{place}{j % seats}" for place, j in given])
             for i in range(seats) for name, taken, given in (
                 ("takeLeft", [("think", i), ("fork", i)], [("left", i)]),
                 ("takeRight", [("think", i), ("fork", i + 1)], [("right", i)]),
                 ("thenRight", [("left", i), ("fork", i + 1)], [("eat", i)]),
                 ("thenLeft", [("right", i), ("fork", i)], [("eat", i)]),
                 ("finish", [("eat", i)], [("think", i), ("fork", i), ("fork", i + 1)]))]
    return {"format": "tangible-net", "version": 1,
            "places": [{"name": f"{name}{i}", "tokens": int(name in ("think", "fork"))}
                       for i in range(seats) for name in ("think", "fork", "left", "right", "eat")],
            "transitions": [{"name": name, "kind": "exponential"} for name, _, _ in steps],
            "arcs": [{"from": place, "to": name} for name, taken, _ in steps for place in taken]
            + [{"from": name, "to": place} for name, _, given in steps for place in given]}


def growth() -> None:
    def report(name: str, runs: list[Run]) -> None:
        costs = [run.seconds / run.json()["edges"] * 1e9 for run in runs]
        steps = ", ".join(f"{cost:.1f} at {run.json()['states']}" for cost, run in zip(costs, runs, strict=True))
        print(f"Nanoseconds an edge by markings, {name}: {steps}. Last over first: {costs[-1] / costs[0]:.2f}.")

    report("Kanban", [count(KANBAN, "--set", f"N={cards}") for cards in (3, 4, 5, 6)])
    with tempfile.TemporaryDirectory() as scratch:
        models = {seats: Path(scratch, f"{seats}.tnet") for seats in (11, 13, 15)}
        for seats, model in models.items():
            model.write_text(json.dumps(philosophers(seats)), encoding="utf-8")
        report("philosophers", [count(model) for model in models.values()])


PARTS: dict[str, Callable[[], None]] = {part.__name__: part
                                        for part in (baseline, proof, threads, memory, shapes, growth)}

if __name__ == "__main__":
    for chosen in sys.argv[1:] or PARTS:
        PARTS[chosen]()

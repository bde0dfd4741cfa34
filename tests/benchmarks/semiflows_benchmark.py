#!/usr/bin/env python3
"""Minimal P- and T-semiflows beside 4ti2: the sets must be the same, and the times are compared.

Usage: semiflows_benchmark.py [NET...]   (default: the contest nets in ../shared/corpus/pnml-mcc)
Both programs are timed as whole processes, best of three. Ours also reads the model; 4ti2 is handed the matrix.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build/bin/tangible-cli"

Semiflows = set[frozenset[tuple[str, int]]]
Matrix = dict[str, dict[str, int]]


def timed(command: list[str]) -> tuple[float, str]:
    best = float("inf")
    for _ in range(3):
        start = time.perf_counter()
        output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        best = min(best, time.perf_counter() - start)
    return best, output


def structure(net: Path, key: str) -> list[str]:
    return [str(CLI), "structure", str(net), "--only", key, "--exhaustive", "--json"]


def ours(net: Path, key: str) -> tuple[float, Semiflows]:
    seconds, output = timed(structure(net, key))
    return seconds, {frozenset((name, int(n)) for name, n in flow.items()) for flow in json.loads(output)[key]}


def theirs(equations: Matrix, unknowns: list[str]) -> tuple[float, Semiflows]:
    with tempfile.TemporaryDirectory() as folder:
        rows = [" ".join(str(row.get(name, 0)) for name in unknowns) for row in equations.values()]
        Path(folder, "net.mat").write_text("\n".join([f"{len(rows)} {len(unknowns)}", *rows, ""]))
        seconds, _ = timed(["4ti2-rays", "-q", f"{folder}/net"])
        rays = Path(folder, "net.ray").read_text().splitlines()[1:]
    return seconds, {
        frozenset((name, int(n)) for name, n in zip(unknowns, ray.split(), strict=True) if n != "0") for ray in rays
    }


def matrices(net: Path) -> tuple[Matrix, Matrix]:
    """The incidence matrix by place, and by transition."""
    found = json.loads(subprocess.run(structure(net, "incidence"), capture_output=True, check=True).stdout)
    by_place: Matrix = found["incidence"]
    touching = [name for row in (*found["input_matrix"].values(), *found["output_matrix"].values()) for name in row]
    by_transition: Matrix = {name: {} for name in touching}
    for place, row in by_place.items():
        for transition, effect in row.items():
            by_transition[transition][place] = effect
    return by_place, by_transition


def main() -> int:
    nets = [Path(name) for name in sys.argv[1:]] or sorted((ROOT.parent / "shared/corpus/pnml-mcc").glob("*-PT-*"))
    if not nets:
        print("Skipped: the contest nets are absent. Name some nets instead.")
        return 0
    our_total = their_total = 0.0
    differing = 0
    print(f"{'net':36} {'kind':12} {'found':>7} {'ours ms':>9} {'4ti2 ms':>9}")
    for net in nets:
        by_place, by_transition = matrices(net)
        for key, equations, unknowns in (
            ("p_semiflows", by_transition, by_place),
            ("t_semiflows", by_place, by_transition),
        ):
            our_time, our_set = ours(net, key)
            their_time, their_set = theirs(equations, list(unknowns))
            our_total += our_time
            their_total += their_time
            differing += our_set != their_set
            mark = "" if our_set == their_set else "  DIFFERENT"
            print(f"{net.stem:36} {key:12} {len(our_set):7} {our_time * 1e3:9.1f} {their_time * 1e3:9.1f}{mark}")
    print(f"Ours {our_total:.2f} s, 4ti2 {their_total:.2f} s, ratio {our_total / their_total:.2f}.")
    print(f"Sets that differ: {differing}.")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())

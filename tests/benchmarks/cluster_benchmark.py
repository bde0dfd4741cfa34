"""tangible-mpi on this machine: two ranks beside one, and the memory and traffic of four.

Name some of the parts (speed, memory, traffic) to run only those.
"""

import os
import sys
from pathlib import Path

from solver_benchmark import CASES, KANBAN, ROOT, Run, best, run_once, tangible

MESH = CASES / "timed" / "mesh-d.tnet"


def on_ranks(ranks: int, *arguments: str | Path) -> list[str | Path]:
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    return ["mpirun", "--oversubscribe", *as_root, "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
            "--mca", "oob_tcp_if_include", "lo", "-n", str(ranks), ROOT / "build" / "bin" / "tangible-mpi",
            *arguments, "--json"]


def exploring(run: Run) -> float:
    return float(run.json()["cluster"]["exploration"]["seconds"])


def peak(run: Run) -> int:
    return max(int(rank["peak_bytes"]) for rank in run.json()["cluster"]["ranks"])


def speed() -> None:
    for name, model, size in (("Kanban N=6", KANBAN, "N=6"), ("mesh-d J=16", MESH, "J=16")):
        arguments = ("states", model, "--count-only", "--set", size)
        one, two = (best(*on_ranks(ranks, *arguments)) for ranks in (1, 2))
        print(f"{name}, {one.json()['states']} states: {one.seconds:.2f} s on one rank and {two.seconds:.2f} s on two. "
              f"Speed-up: {one.seconds / two.seconds:.2f}; without starting MPI {exploring(one) / exploring(two):.2f}. "
              f"tangible-cli on one thread: {tangible(*arguments, '--threads', '1').seconds:.2f} s.")


def memory() -> None:
    one, four = (run_once(on_ranks(ranks, "solve", KANBAN, "--set", "N=5")) for ranks in (1, 4))
    outputs = [run.json()["measures"]["output"] for run in (one, four)]
    print(f"Solving Kanban N=5: one rank peaks at {peak(one) / 1e6:.0f} MB, the largest of four at "
          f"{peak(four) / 1e6:.0f} MB. Ratio: {peak(four) / peak(one):.2f}. Seconds: {one.seconds:.1f} and "
          f"{four.seconds:.1f}. Sweeps: {one.json()['sweeps']} and {four.json()['sweeps']}. "
          f"The throughputs differ by {abs(outputs[1] / outputs[0] - 1):.0e}.")


def traffic() -> None:
    """The memory of a rank with next to no states is left out."""
    ranks = 4
    idle = peak(run_once(on_ranks(ranks, "states", KANBAN, "--count-only", "--set", "N=1")))
    for name, *arguments in (("Counting Kanban N=6", "states", KANBAN, "--count-only", "--set", "N=6"),
                             ("Counting mesh-d J=16", "states", MESH, "--count-only", "--set", "J=16"),
                             ("Solving Kanban N=5", "solve", KANBAN, "--set", "N=5")):
        run = run_once(on_ranks(ranks, *arguments))
        cluster, sweeps = run.json()["cluster"], run.json().get("sweeps")
        states, sent = (sum(rank[key] for rank in cluster["ranks"]) for key in ("states", "bytes"))
        explored = cluster["exploration"]
        sweeping = f", then {(sent - explored['bytes']) / states / sweeps:.0f} bytes a sweep" if sweeps else ""
        print(f"{name} on {ranks} ranks, for each state: {(peak(run) - idle) * ranks / states:.0f} bytes held; "
              f"{explored['bytes'] / states:.0f} bytes sent in {explored['messages'] / states:.4f} messages"
              f"{sweeping}. Locality: {cluster['locality']:.2f}. Balance: {cluster['balance']:.3f}.")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (speed, memory, traffic)}
    for wanted in sys.argv[1:] or parts:
        if wanted not in parts:
            sys.exit(__doc__)
        parts[wanted]()

#!/usr/bin/env python3
"""Bounds on large marked graphs. The targets: 1,000 transitions in under a second, and 10,000 in under 30.

Usage: bounds_benchmark.py [TRANSITIONS...]
Each time is that of the whole process. It stands beside the time of `info`, which only reads and checks the model.
"""

import json
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build/bin/tangible-cli"

Edges = list[tuple[int, int, int]]  # From, to and tokens.


def ring(count: int, _: random.Random) -> Edges:
    return [(t, (t + 1) % count, int(t % 10 == 0)) for t in range(count)]


def plant(count: int, chance: random.Random) -> Edges:
    """Flow lines of 100 machines with finite buffers, each kept in step with the next at every fifth machine."""
    edges: Edges = []
    for t in range(count):
        if (t + 1) % 100 != 0 and t + 1 < count:
            edges += [(t, t + 1, 0), (t + 1, t, chance.randint(2, 5))]
        if t % 5 == 0 and t + 100 < count:
            edges += [(t, t + 100, 1), (t + 100, t, 1)]
    return edges


def tangle(count: int, chance: random.Random) -> Edges:
    """A ring with twice as many random chords, so that no circuit is local."""
    pairs = [(t, (t + 1) % count) for t in range(count)]
    pairs += [(chance.randrange(count), chance.randrange(count)) for _ in range(2 * count)]
    return [(a, b, chance.randint(int(b <= a), 3)) for a, b in pairs]


def model(count: int, shape: Callable[[int, random.Random], Edges]) -> str:
    chance = random.Random(1)
    edges = shape(count, chance)
    servers = [1, 2, "infinite"]
    transitions = [
        {"name": f"t{t}", "kind": "exponential", "rate": chance.uniform(0.5, 2), "servers": chance.choice(servers)}
        for t in range(count)
    ]
    places = [{"name": f"p{p}", "tokens": tokens} for p, (_, _, tokens) in enumerate(edges)]
    arcs = [{"from": f"t{a}", "to": f"p{p}"} for p, (a, _, _) in enumerate(edges)]
    arcs += [{"from": f"p{p}", "to": f"t{b}"} for p, (_, b, _) in enumerate(edges)]
    net = {"format": "tangible-net", "version": 1, "places": places, "transitions": transitions, "arcs": arcs}
    return json.dumps(net)


def timed(command: str, net: Path) -> tuple[float, str]:
    start = time.perf_counter()
    output = subprocess.run([CLI, command, net, "--json"], capture_output=True, text=True, check=True).stdout
    return time.perf_counter() - start, output


def main() -> int:
    print(f"{'shape':8} {'transitions':>11} {'bounds s':>9} {'info s':>7} {'ratio':>6} {'lower':>10} {'upper':>10}")
    with tempfile.TemporaryDirectory() as folder:
        net = Path(folder, "net.tnet")
        for count in [int(word) for word in sys.argv[1:]] or [1000, 10000]:
            for shape in (ring, plant, tangle):
                net.write_text(model(count, shape))
                reading, _ = timed("info", net)
                seconds, output = timed("bounds", net)
                found = json.loads(output)["throughput"]["t0"]
                print(
                    f"{shape.__name__:8} {count:11} {seconds:9.2f} {reading:7.2f} {seconds / reading:6.1f} "
                    f"{found['lower']:10.6f} {found['upper']:10.6f}"
                )
    return 0


if __name__ == "__main__":
    sys.exit(main())

"""A 20-point rate sweep of the Kanban line against 20 separate solves. The number of cards (4) may be given."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
RATES = [round(0.5 + 0.05 * step, 2) for step in range(20)]


def timed(*arguments: str | Path) -> tuple[Any, float]:
    start = time.perf_counter()
    output = subprocess.check_output([ROOT / "build" / "bin" / "tangible-cli", *arguments, "--json"])
    return json.loads(output), time.perf_counter() - start


def main() -> int:
    net = json.loads((ROOT / "tests" / "cases" / "scale" / "kanban.tnet").read_text(encoding="utf-8"))
    net["parameters"] = [{"name": "N", "value": int(sys.argv[1]) if sys.argv[1:] else 4}, {"name": "entry", "value": 1}]
    net["transitions"][0]["rate"] = "entry"
    with tempfile.TemporaryDirectory() as scratch:
        model = Path(scratch, "kanban.tnet")
        model.write_text(json.dumps(net), encoding="utf-8")
        sweep, together = timed("sweep", model, "--vary", "entry=" + ",".join(map(str, RATES)))
        solves = [timed("solve", model, "--set", f"entry={rate}") for rate in RATES]
    apart = sum(seconds for _, seconds in solves)
    difference = max(abs(row[kind][name] / value - 1) for row, (solved, _) in zip(sweep["rows"], solves, strict=True)
                     for kind in ("throughput", "mean_tokens") for name, value in solved[kind].items())
    print(f"States: {sweep['rows'][0]['tangible']}. Sweep: {together:.1f} s. Separate solves: {apart:.1f} s. "
          f"Ratio: {together / apart:.2f}. Largest relative difference: {difference:.1e}.")
    return 0 if difference < 1e-7 else 1


if __name__ == "__main__":
    sys.exit(main())

"""A newcomer's first `./dev build`, for the last commit beside release 1.0. Each is a fresh clone with an empty cache."""

import os
import resource
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "b027403"


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def cold_build(commit: str) -> tuple[float, float]:
    """The seconds on the clock, and those of the processors."""
    with tempfile.TemporaryDirectory() as scratch:
        clone = Path(scratch, "tangible")
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, clone], check=True)
        subprocess.run(["git", "checkout", "--quiet", "--detach", commit], cwd=clone, check=True)
        subprocess.run(["./dev", "install", "build"], cwd=clone, check=True)
        start, before = time.perf_counter(), processor_seconds()
        subprocess.run(["./dev", "build"], cwd=clone, env=os.environ | {"CCACHE_DIR": f"{scratch}/cache"},
                       capture_output=True, check=True)
        return time.perf_counter() - start, processor_seconds() - before


if __name__ == "__main__":
    now, then = cold_build("HEAD"), cold_build(RELEASE)
    print(f"Now: {now[0]:.0f} s, and {now[1]:.0f} s of processor time. Release 1.0: {then[0]:.0f} s and {then[1]:.0f} s. "
          f"Ratios: {now[0] / then[0]:.2f} and {now[1] / then[1]:.2f}.")

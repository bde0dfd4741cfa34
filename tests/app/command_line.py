"""Runs the built tangible-cli for the tests in this folder."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CLI = Path(os.environ.get("TANGIBLE_CLI", ROOT / "build" / "bin" / "tangible-cli"))
CASES = ROOT / "tests" / "cases"
QUEUE = CASES / "numerics" / "mm1k.tnet"  # M/M/1/K with parameters K and rho, and the measure "empty"
KANBAN = CASES / "scale" / "kanban.tnet"
AWKWARD = ROOT / "tests" / "app" / "awkward-names.tnet"


def empty_probability(rho: float, capacity: int) -> float:
    """The closed form for M/M/1/K."""
    return 1 / sum(rho**n for n in range(capacity + 1))


class CommandLineTest(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {key: value for key, value in os.environ.items() if "DISPLAY" not in key}

    def run_cli(self, *arguments: str | Path, status: int = 0) -> subprocess.CompletedProcess[str]:
        run = subprocess.run([CLI, *arguments], capture_output=True, encoding="utf-8", cwd=self.scratch,
                             env=self.environment, timeout=120, check=False)
        self.assertEqual(run.returncode, status, f"{arguments}: {run.stderr}")
        return run

    def json_of(self, *arguments: str | Path) -> Any:
        return json.loads(self.run_cli(*arguments, "--json").stdout)

    def assert_refused(self, status: int, words: str, *arguments: str | Path) -> None:
        run = self.run_cli(*arguments, status=status)
        self.assertIn(words, run.stderr)
        self.assertEqual(run.stdout, "")

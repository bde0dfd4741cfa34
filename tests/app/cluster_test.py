"""tangible-mpi under mpirun, on this machine alone. The algorithms have their own tests, which need no MPI."""

import json
import os
import shutil
import signal
import subprocess
import sys
import unittest
from pathlib import Path

from command_line import CASES, CLI, KANBAN, CommandLineTest

SOLVER = CLI.with_name("tangible-mpi")
SETTINGS = {"OMPI_MCA_pml": "ob1", "OMPI_MCA_btl": "self,vader", "OMPI_MCA_btl_tcp_if_include": "lo",
            "OMPI_MCA_oob_tcp_if_include": "lo", "OMPI_MCA_odls_base_sigkill_timeout": "0"}


def mpirun(*arguments):
    return ["mpirun", "--oversubscribe", *(["--allow-run-as-root"] if os.geteuid() == 0 else []), *map(str, arguments)]


class ClusterTest(CommandLineTest):
    def setUp(self):
        super().setUp()
        self.environment |= SETTINGS

    def launch(self, *arguments, status=0):
        run = subprocess.run(mpirun(*arguments), stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                             cwd=self.scratch, env=self.environment, timeout=120, check=False)
        self.assertEqual(run.returncode, status, f"{arguments}: {run.stderr}")
        return run

    def assert_as_on_one_machine(self, ranks, command, *arguments):
        expected = self.json_of(command, *arguments)
        actual = json.loads(self.launch("-n", ranks, SOLVER, command, *arguments, "--gather", "0", "--json").stdout)
        self.assertTrue(actual["cluster"]["partitioned"])
        shares = [rank["states"] for rank in actual["cluster"]["ranks"]]
        self.assertEqual((len(shares), sum(shares)), (ranks, expected.get("states", expected["tangible"])))
        if command == "states":
            for key in expected.keys() - {"liveness", "dead_markings"}:
                self.assertEqual(actual[key], expected[key], key)
            return
        self.assertEqual([each["states"] for each in actual["recurrent_classes"]],
                         [each["states"] for each in expected["recurrent_classes"]])
        for kind in ("throughput", "mean_tokens", "measures"):
            for name, value in expected[kind].items():
                self.assertAlmostEqual(actual[kind][name], value, delta=2e-8 * abs(value), msg=name)

    def test_output_file_reports_a_full_disk(self) -> None:
        solve = ("-n", 2, SOLVER, "solve", KANBAN, "--set", "N=1", "--json", "--output")
        self.assertEqual(self.launch(*solve, "a.json").stdout, "")
        self.assertEqual(json.loads((self.scratch / "a.json").read_text(encoding="utf-8"))["tangible"], 160)
        self.assertIn("No space left", self.launch(*solve, "/dev/full", status=2).stderr)
        self.assertIn("folder does not exist", self.launch(*solve, "absent/a.json", status=2).stderr)

    def test_any_number_of_ranks(self):
        for ranks in (1, 2, 3, 5):
            with self.subTest(ranks):
                self.assert_as_on_one_machine(ranks, "states", CASES / "timed" / "mesh-d.tnet", "--set", "J=8")
                self.assert_as_on_one_machine(ranks, "solve", KANBAN, "--set", "N=2")

    def test_every_semantics_and_several_classes(self):
        self.assert_as_on_one_machine(2, "solve", CASES / "timed" / "philosophers5.tnet", "--set", "tau2=5")
        self.assert_as_on_one_machine(3, "solve", CASES / "timed" / "mesh-d.tnet")
        self.assert_as_on_one_machine(5, "solve", CASES / "timed" / "mesh-m.tnet")

    def test_over_tcp(self):
        self.environment["OMPI_MCA_btl"] = "self,tcp"
        self.assert_as_on_one_machine(3, "solve", KANBAN, "--set", "N=3")

    def test_only_rank_0_needs_the_file(self):
        shutil.copy(CASES / "numerics" / "three-fates.tnet", self.scratch / "model.tnet")
        (self.scratch / "empty").mkdir()
        command = (SOLVER, "states", "model.tnet", "--table", "dead_markings")
        run = self.launch("-n", 1, *command, ":", "-n", 2, "--wdir", self.scratch / "empty", *command)
        self.assertEqual(run.stdout, self.run_cli(*command[1:]).stdout)

    def test_failures_are_told_once_and_give_no_figures(self):
        for status, words, *arguments in [
            (2, "Did you mean --json?", KANBAN, "--jsno"),
            (2, "Cannot read", "absent.tnet"),
            (2, "negative", CASES / "errors" / "negative-rate.tnet"),
            (3, "unbounded", CASES / "errors" / "unbounded.tnet"),
            (3, "number of states, 1000,", KANBAN, "--set", "N=3", "--max-states", "1000"),
            (3, "time limit", KANBAN, "--set", "N=7", "--timeout", "0.2"),
        ]:
            with self.subTest(words):
                run = self.launch("-n", 3, SOLVER, "solve", *arguments, status=status)
                self.assertEqual((run.stdout, run.stderr.count("error: ")), ("", 1))
                self.assertIn(words, run.stderr)

    def test_a_killed_rank_ends_the_run(self):
        command = mpirun("-n", 3, SOLVER, "states", KANBAN, "--set", "N=8", "--count-only", "--progress", "--timeout", 60)
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              encoding="utf-8", env=self.environment) as run:
            self.assertTrue(any(line.startswith("progress: Exploring") for line in run.stderr))
            ranks = [int(child) for thread in Path(f"/proc/{run.pid}/task").iterdir()
                     for child in (thread / "children").read_text().split()]
            os.kill(max(ranks), signal.SIGKILL)
            output, errors = run.communicate(timeout=30)
        self.assertNotEqual(run.returncode, 0)
        self.assertEqual(output, "")
        self.assertIn("signal 9", errors)


if __name__ == "__main__":
    if not (SOLVER.exists() and shutil.which("mpirun")):
        print("Skipped: Open MPI is not installed.")
        sys.exit()
    unittest.main()

"""What a simulation prints when it is stopped."""

import json
import signal
import subprocess
import unittest

from command_line import CLI, QUEUE, CommandLineTest

ENDLESS = ("simulate", str(QUEUE), "--precision", "1e-9", "--max-firings", "1e15", "--threads", "1", "--json")


class SimulateTest(CommandLineTest):
    def assert_cut_short(self, output: str, errors: str) -> None:
        found = json.loads(output)
        self.assertTrue(found["cut_short"])
        self.assertFalse(found["precision_reached"])
        self.assertLess(found["throughput"]["serve"]["low"], found["throughput"]["serve"]["high"])
        self.assertIn("cut short", errors)

    def test_the_time_limit_leaves_the_intervals_so_far(self) -> None:
        done = subprocess.run([CLI, *ENDLESS, "--timeout", "1"], capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 3)
        self.assert_cut_short(done.stdout, done.stderr)

    def test_cancelling_does_too(self) -> None:
        with subprocess.Popen([CLI, *ENDLESS, "--progress"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
            assert run.stderr
            self.assertIn("progress", run.stderr.readline())
            run.send_signal(signal.SIGINT)
            output, errors = run.communicate(timeout=30)
        self.assertEqual(run.returncode, 130)
        self.assert_cut_short(output, errors)


if __name__ == "__main__":
    unittest.main()

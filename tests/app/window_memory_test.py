"""The real window and its figures under `ulimit -v 1500000`."""

import json
import os
import resource
import signal
import subprocess
import time
import unittest

from command_line import CLI, QUEUE, CommandLineTest
from limits_test import LOOPS, SANITIZED

WINDOW = CLI.with_name("tangible")


def cap_address_space() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (1_500_000 << 10, 1_500_000 << 10))


@unittest.skipIf(SANITIZED or not WINDOW.exists(), "needs the window, without a sanitizer")
class WindowMemoryTest(CommandLineTest):
    def loops(self, copies: int) -> str:
        name = f"loops{copies}.tnet"
        (self.scratch / name).write_text(json.dumps(LOOPS | {"parameters": [{"name": "N", "value": copies}]}))
        return name

    def test_many_copies_and_many_tabs_open(self) -> None:
        files = [self.loops(200_000), self.loops(210_000)]
        for number in range(200):
            files.append(f"tab{number}.tnet")
            (self.scratch / files[-1]).write_bytes(QUEUE.read_bytes())
        home = {name: str(self.scratch) for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")}
        settings = self.scratch / "Tangible" / "Tangible.conf"
        with subprocess.Popen([WINDOW, *files], cwd=self.scratch, preexec_fn=cap_address_space,
                              env=os.environ | home | {"QT_QPA_PLATFORM": "offscreen"}) as window:
            # A file that has opened is listed among the recent ones.
            for _ in range(1200):
                if window.poll() is not None or (settings.exists() and files[-1] in settings.read_text()):
                    break
                time.sleep(0.1)
            window.terminate()
        self.assertEqual(window.returncode, -signal.SIGTERM)
        self.assertIn(files[-1], settings.read_text())

    def test_a_huge_svg_is_written_or_refused(self) -> None:
        for copies, status in ((50_000, 0), (200_000, 3)):
            done = subprocess.run([CLI, "convert", self.loops(copies), "net.svg", "--flatten"], cwd=self.scratch,
                                  preexec_fn=cap_address_space, capture_output=True, text=True, check=False)
            self.assertEqual(done.returncode, status, done.stderr)

    def test_a_report_draws_many_copies_as_their_module(self) -> None:
        subprocess.run([CLI, "report", self.loops(50_000), "report.html", "--sections", "drawing"], cwd=self.scratch,
                       preexec_fn=cap_address_space, capture_output=True, check=True)
        self.assertLess((self.scratch / "report.html").stat().st_size, 100_000)


if __name__ == "__main__":
    unittest.main()

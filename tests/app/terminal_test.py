"""Progress on a terminal, and Ctrl-C."""

import json
import os
import pty
import select
import signal
import subprocess
import unittest
from pathlib import Path

from command_line import CLI, KANBAN, CommandLineTest


class TerminalTest(CommandLineTest):
    def interrupt(self, awaited: bytes, *arguments: str | Path) -> tuple[bytes, str]:
        """Presses Ctrl-C once the terminal shows `awaited`. Gives what it then showed, and the output."""
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        process = self.enterContext(subprocess.Popen([CLI, *arguments], stdout=subprocess.PIPE, stderr=terminal,
                                                     text=True, env=self.environment | {"TERM": "xterm"}))
        self.addCleanup(process.kill)
        shown = b""
        while awaited not in shown:
            self.assertTrue(select.select([screen], [], [], 60)[0], f"no progress after {shown!r}")
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        output = process.communicate(timeout=30)[0]
        self.assertEqual(process.returncode, 130)
        while select.select([screen], [], [], 0.1)[0]:
            shown += os.read(screen, 4096)
        return shown, output

    def test_ctrl_c_erases_the_progress_and_prints_no_figures(self) -> None:
        shown, output = self.interrupt(b"\x1b[K", "solve", KANBAN, "--set", "N=7")
        self.assertTrue(shown.endswith(b"\r\x1b[KCancelled.\r\n"), shown)
        self.assertEqual(output, "")

    def test_ctrl_c_keeps_the_points_of_a_sweep(self) -> None:
        _, output = self.interrupt(b"50%", "sweep", KANBAN, "--vary", "N=1,7", "--json")
        done, cancelled = json.loads(output)["rows"]
        self.assertEqual(done["tangible"], 160)  # Ciardo and Tilgner's count
        self.assertEqual(cancelled, {"parameters": {"N": 7}, "error": "Cancelled."})

    def test_no_progress_in_a_pipe(self) -> None:
        run = self.run_cli("solve", KANBAN, "--set", "N=7", "--timeout", "0.7", status=3)
        self.assertRegex(run.stderr, r"\Aerror: [^\x1b\n]*\nhint: The command 'bounds' [^\x1b\n]*\n\Z")


if __name__ == "__main__":
    unittest.main()

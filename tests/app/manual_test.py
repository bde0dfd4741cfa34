"""Every command that --help or the manual shows on a bundled example must work."""

import re
import shlex
import shutil
import unittest

from command_line import ROOT, CommandLineTest

EXAMPLES = ROOT / "resources" / "examples"


class ManualTest(CommandLineTest):
    def setUp(self) -> None:
        super().setUp()
        shutil.copytree(EXAMPLES, self.scratch, dirs_exist_ok=True)
        shutil.copytree(EXAMPLES, self.scratch / "resources" / "examples")
        (self.scratch / "tests").symlink_to(ROOT / "tests")

    def run_shown(self, text: str) -> int:
        """Runs the command lines of `text` whose model is there, and counts them."""
        count = 0
        for line in re.findall(r"^\s*(?:\$ )?(?:build/bin/)?tangible-cli (\w+ .*)$", text, re.MULTILINE):
            words = shlex.split(line, comments=True)
            if (self.scratch / words[1]).is_file():
                end = next((i for i, word in enumerate(words) if word in (">", "|", "&&")), len(words))
                with self.subTest(line):
                    self.run_cli(*words[:end])
                count += 1
        return count

    def test_help(self) -> None:
        listing = self.run_cli("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        for command in re.findall(r"^  (\S+)", listing, re.MULTILINE):
            with self.subTest(command):
                self.assertGreater(self.run_shown(self.run_cli(command, "--help").stdout), 0)

    def test_manual(self) -> None:
        # The commands on the page of measurements run for minutes.
        pages = [page for page in (*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")) if page.name != "performance.md"]
        self.assertGreater(sum(self.run_shown(page.read_text(encoding="utf-8")) for page in pages), 10)


if __name__ == "__main__":
    unittest.main()

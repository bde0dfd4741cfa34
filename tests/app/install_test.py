"""Installs the build into a temporary prefix, moves it, and uses it from there."""

import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from command_line import CLI, QUEUE, ROOT, empty_probability

BUILD = CLI.parent.parent
SETTINGS = dict(re.findall(r"^(\w+):\w+=(.*)$", (BUILD / "CMakeCache.txt").read_text(encoding="utf-8"), re.MULTILINE))
CMAKE = SETTINGS["CMAKE_COMMAND"]


def output_of(*command: str | Path) -> str:
    run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if run.returncode != 0:
        raise AssertionError(f"{command}: {run.stdout}{run.stderr}")
    return run.stdout


class InstallTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        output_of(CMAKE, "--install", BUILD, "--prefix", cls.scratch / "first")
        cls.prefix = (cls.scratch / "first").rename(cls.scratch / "moved elsewhere")
        cls.cli = cls.prefix / "bin" / "tangible-cli"
        listing = output_of(cls.cli, "--help").split("Commands:\n")[1].split("\n\n")[0]
        cls.commands = re.findall(r"^  (\S+)", listing, re.MULTILINE)

    def test_the_manuals_program_builds_and_solves_a_queue(self) -> None:
        page = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
        project = self.scratch / "project"
        project.mkdir()
        for language, name in (("cpp", "main.cpp"), ("cmake", "CMakeLists.txt")):
            (project / name).write_text(page.split(f"```{language}\n")[1].split("```")[0], encoding="utf-8")
        same_tools = [f"-D{key}={SETTINGS[key]}" for key in ("CMAKE_CXX_COMPILER", "CMAKE_CXX_FLAGS")]
        output_of(CMAKE, "-S", project, "-B", project / "build", "-G", SETTINGS["CMAKE_GENERATOR"], *same_tools,
                  f"-DCMAKE_PREFIX_PATH={self.prefix}")
        output_of(CMAKE, "--build", project / "build")
        output_of(self.cli, "convert", QUEUE, project / "queue.tnet", "--set", "K=3", "--set", "rho=0.5")
        printed = output_of(project / "build" / "measures", project / "queue.tnet")
        self.assertIn(f"empty = {empty_probability(0.5, 3):.6g}\n", printed)

    def test_released_headers_compile_together_and_others_stay_private(self) -> None:
        headers = self.prefix / "include" / "tangible"
        listing = (ROOT / "packaging" / "released_headers.txt").read_text(encoding="utf-8")
        released = re.findall(r"^core/\S+", listing, re.MULTILINE)
        self.assertIn("core/net/modules/expander.h", released)
        self.assertIn("core/semantics/successor_rule.h", released)
        source = self.scratch / "all.cpp"
        source.write_text("".join(f"#include <{header}>\n" for header in released), encoding="utf-8")
        output_of(SETTINGS["CMAKE_CXX_COMPILER"], "-std=c++20", "-fsyntax-only", '-DTANGIBLE_VERSION=""', "-I", headers,
                  source)
        self.assertTrue((ROOT / "core/engines/engine.h").exists())
        self.assertFalse((headers / "core/engines/engine.h").exists())

    def test_the_command_line_finds_its_renderer_through_a_link(self) -> None:
        link = self.scratch / "link"
        link.symlink_to(self.cli)
        output_of(link, "convert", self.prefix / "share/tangible/examples/queue.tnet", self.scratch / "queue.pdf")
        self.assertTrue((self.scratch / "queue.pdf").read_bytes().startswith(b"%PDF"))

    def test_every_program_and_flag_is_in_a_manual_page(self) -> None:
        pages = self.prefix / "share" / "man" / "man1"
        self.assertEqual({page.stem for page in pages.iterdir()}, {file.name for file in self.cli.parent.iterdir()})
        text = (pages / "tangible-cli.1").read_text(encoding="utf-8").replace("\\-", "-")
        for command in self.commands:
            self.assertIn(f".SS {command}\n", text)
            for flag in re.findall(r"^  (--\S+)", output_of(self.cli, command, "--help"), re.MULTILINE):
                self.assertIn(flag, text)

    @unittest.skipUnless(shutil.which("bash"), "bash is not installed")
    def test_bash_completes_commands_and_their_own_flags(self) -> None:
        def offered(*words: str) -> list[str]:
            script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                      '_tangible_cli "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
            completion = self.prefix / "share/bash-completion/completions/tangible-cli"
            return output_of("bash", "-c", script, completion, "tangible-cli", *words).split()

        self.assertEqual(offered(""), [*self.commands, "--help", "--version"])
        self.assertEqual(offered("passage", "a.tnet", "--un"), ["--until"])
        self.assertEqual(offered("info", "a.tnet", "--un"), [])
        self.assertEqual(offered("sweep", "a.tnet", "--with", "s"), ["solve", "simulate", "states"])

    def test_the_version_is_the_same_everywhere(self) -> None:
        version = output_of(self.cli, "--version").split()[1]
        self.assertIn(f"({version})", (ROOT / "packaging/debian/changelog").read_text(encoding="utf-8").splitlines()[0])
        metainfo = next((self.prefix / "share" / "metainfo").iterdir())
        self.assertIn(f'<release version="{version}"', metainfo.read_text(encoding="utf-8"))


if __name__ == "__main__":
    unittest.main()

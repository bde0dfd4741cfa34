"""Checks formatting, the direction of includes and clang-tidy's findings. Run it as ./dev lint [FOLDER...].

Most of clang-tidy's time goes into library headers, so each folder is checked as one translation unit. A folder that
passed is remembered in the user's cache by its content, whichever checkout it is in. Nothing needs to be built.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from layers import layering_faults
from sources import ROOT, SOURCE_FOLDERS, cpp_files, includes_of, text_of, with_included

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tangible-dev" / "lint"
ENTRY_POINT = re.compile(r"\bint main\(|\bBENCHMARK_MAIN\(|\bLLVMFuzzerTestOneInput\(")
MOC_OUTPUT = re.compile(r"moc_\w+\.cpp|\w+\.moc")


@dataclass
class Unit:
    name: str
    files: list[Path]
    flags: list[str]

    def fingerprint(self, tool: str) -> str:
        parts = [tool, *self.flags]
        for file in with_included(self.files):
            parts += [str(file), text_of(file)]
        return hashlib.sha256("\0".join(parts).replace(str(ROOT), "").encode()).hexdigest()


def preprocessor_flags() -> dict[Path, list[str]]:
    """For each source that CMake knows, its definitions and library include paths."""
    flags: dict[Path, list[str]] = {}
    for entry in json.loads((ROOT / "build" / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        # A unit stands in the build at the place of its sources.
        file = Path(str(Path(entry["file"]).resolve()).replace(str(ROOT / "build"), str(ROOT)))
        flags[file] = [word for word in words if word.startswith(("-D", "-isystem"))]
    return flags


def flags_for(files: list[Path], known: dict[Path, list[str]]) -> list[str]:
    """A file that CMake does not build borrows the flags of the nearest one that it does."""
    def nearest(file: Path) -> Path:
        return file if file in known else max(known, key=lambda other: len(os.path.commonpath([file, other])))

    return list(dict.fromkeys(flag for file in files for flag in known[nearest(file)]))


def units_of(files: list[Path]) -> list[Unit]:
    known = preprocessor_flags()
    groups: dict[Path, list[Path]] = {}
    for folder in sorted({file.parent for file in files}):
        members = [file for file in files if file.parent == folder]
        programs = [file for file in members if ENTRY_POINT.search(text_of(file))]
        groups[folder] = [file for file in members if file not in programs[1:]]
        groups.update({program: [program] for program in programs[1:]})
    return [Unit(str(path.relative_to(ROOT)), group, flags_for(group, known)) for path, group in groups.items()]


def tidy(unit: Unit, tool: str) -> bool:
    stamp = CACHE / unit.fingerprint(tool)
    if stamp.exists():
        return True
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as scratch:
        for name in (name for file in unit.files for name in includes_of(file) if MOC_OUTPUT.fullmatch(name)):
            Path(scratch, name).touch()
        source = Path(scratch, "unit.cpp")
        source.write_text("".join(f'#include "{file}"\n' for file in unit.files))
        folders = "|".join({re.escape(str(file.parent)) for file in unit.files})
        run = subprocess.run(
            ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter=^({folders})/[^/]*$",
             source, "--", "-std=c++20", "-fPIC", "-w", f"-I{ROOT}", f"-I{scratch}", *unit.flags],
            capture_output=True, text=True, check=False)
    passed = run.returncode == 0
    if passed:
        stamp.touch()
    details = "" if passed else (run.stdout or run.stderr).replace(f"{ROOT}/", "")
    print(f"{details}{unit.name}: {'clean' if passed else 'FAILED'} ({time.monotonic() - start:.0f} s)", flush=True)
    return passed


def main() -> int:
    files = cpp_files([Path(name).resolve() for name in sys.argv[1:]] or SOURCE_FOLDERS)
    if not files:
        sys.exit("There are no C++ files there.")
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *files], check=False).returncode == 0
    faults = list(layering_faults(files))
    for fault in faults:
        print(fault)

    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.run(["clang-tidy", "--version"], capture_output=True, text=True, check=True).stdout
    tool = version.strip().splitlines()[0] + text_of(ROOT / ".clang-tidy") + text_of(Path(__file__))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda unit: tidy(unit, tool), units_of(files)))
    print(f"Formatting: {'clean' if formatted else 'FAILED; run clang-format -i'}. Wrong includes: {len(faults)}. "
          f"Folders that clang-tidy finds clean: {sum(outcomes)} of {len(outcomes)}.")
    return 0 if formatted and not faults and all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())

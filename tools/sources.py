"""Finds the project's C++ files and what they include."""

import functools
import re
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCE_FOLDERS = [ROOT / name for name in ("app", "core", "gui", "tests")]


def cpp_files(places: Iterable[Path]) -> list[Path]:
    """The sources and headers among, or anywhere under, the given paths."""
    found = {file for place in places for file in (place, *place.rglob("*"))}
    return sorted(file for file in found if file.suffix in (".cpp", ".h"))


@functools.cache
def text_of(file: Path) -> str:
    return file.read_text(encoding="utf-8")


def includes_of(file: Path) -> list[str]:
    return re.findall(r'^\s*#\s*include\s*["<]([^">]+)[">]', text_of(file), re.MULTILINE)


def with_included(files: Iterable[Path]) -> list[Path]:
    """The files and all the project's files that they include, directly or not."""
    seen: set[Path] = set()
    waiting = list(files)
    while waiting:
        file = waiting.pop()
        if file not in seen:
            seen.add(file)
            candidates = (base / name for name in includes_of(file) for base in (ROOT, file.parent))
            waiting += [candidate for candidate in candidates if candidate.is_file()]
    return sorted(seen)

"""Brings translations/*.ts up to date with the sources. Run it as ./dev translate [--check [--all]].

lupdate does not know the core's msg("..."), so those literals reach it through a generated file, in the context "core".
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from sources import ROOT, cpp_files, text_of

STRING = r'"(?:[^"\\\n]|\\.)*"'
# Comments and other literals are matched too, so that a "msg(" inside one is passed over.
TOKEN = re.compile(
    rf"""\bmsg\(\s*(?P<literals>(?:{STRING}\s*)+)|R"(?P<fence>\w*)\(.*?\)(?P=fence)"|{STRING}|//[^\n]*|/\*.*?\*/"""
    r"""|'(?:[^'\\\n]|\\.)'""", re.DOTALL)
PLACEHOLDER = re.compile(r"%L?(\d+|n)")
LISTED_BY_DEFAULT = 30


def core_messages(source: str) -> Iterator[str]:
    """The patterns of the source's msg calls as C++ spells them, adjacent literals joined."""
    for token in TOKEN.finditer(source):
        if token["literals"]:
            yield "".join(literal[1:-1] for literal in re.findall(STRING, token["literals"]))


def update(catalogues: list[Path]) -> None:
    lupdate = shutil.which("lupdate", path=f"/usr/lib/qt6/bin{os.pathsep}{os.environ['PATH']}")
    if not lupdate:
        sys.exit("Qt's lupdate is not installed.")
    desktop = cpp_files([ROOT / "gui", ROOT / "app" / "desktop"])
    patterns = {text for file in cpp_files([ROOT / "core"]) + desktop for text in core_messages(text_of(file))}
    with tempfile.TemporaryDirectory() as scratch:
        generated = Path(scratch, "core.cpp")
        generated.write_text("".join(f'QT_TRANSLATE_NOOP("core", "{text}");\n' for text in sorted(patterns)), "utf-8")
        subprocess.run([lupdate, "-silent", "-locations", "none", "-no-obsolete", "-I", ROOT, generated, *desktop,
                        "-ts", *catalogues], check=True)


def messages(catalogue: Path) -> Iterator[tuple[str, str, str]]:
    """Context, source and translation; the last is empty unless it is finished."""
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            finished = message.find("translation[@type='unfinished']") is None
            translation = message.findtext("translation", "") if finished else ""
            yield context.findtext("name", ""), message.findtext("source", ""), translation


def review(catalogues: list[Path], limit: int | None) -> bool:
    """Lists what is untranslated. False if a translation's placeholders differ from its source's."""
    missing: dict[tuple[str, str], list[str]] = {}
    sound = True
    for catalogue in catalogues:
        for context, source, translation in messages(catalogue):
            if not translation:
                missing.setdefault((context, source), []).append(catalogue.stem.removeprefix("tangible_"))
            elif set(PLACEHOLDER.findall(source)) != set(PLACEHOLDER.findall(translation)):
                print(f"{catalogue.name}: the placeholders of {translation!r} differ from those of {source!r}")
                sound = False
    for (context, source), languages in list(missing.items())[:limit]:
        print(f"untranslated ({' '.join(languages)}) {context}: {source!r}")
    more = " --all lists them all." if limit is not None and len(missing) > limit else ""
    print(f"Untranslated strings: {len(missing)}.{more}")
    return sound


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev translate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change no file")
    parser.add_argument("--all", action="store_true", help="list every untranslated string")
    options = parser.parse_args()
    catalogues = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        if options.check:
            catalogues = [Path(shutil.copy(catalogue, scratch)) for catalogue in catalogues]
        update(catalogues)
        return 0 if review(catalogues, None if options.all else LISTED_BY_DEFAULT) else 1


if __name__ == "__main__":
    sys.exit(main())

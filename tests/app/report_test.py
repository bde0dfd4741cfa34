"""Reports and figures from the command line, read back by other programs."""

import re
import shutil
import subprocess
import unittest
from html.parser import HTMLParser
from xml.etree import ElementTree

from command_line import AWKWARD, CASES, QUEUE, CommandLineTest

NAMES = ["<b>", "a_b%", "=1+1", 'a,"b"', "[x]|\\y{"]
THROUGHPUT = "0.8571429"  # Of the awkward net, an M/M/1/2 queue with rates 1 and 2: 6/7.


class Page(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.tags: set[str] = set()
        self.links: list[str] = []
        self.texts: list[str] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.add(tag)
        self.links += [value or "" for name, value in attrs if name.endswith(("src", "href"))]

    def handle_data(self, data: str) -> None:
        self.texts.append(data)


class ReportTest(CommandLineTest):
    def written(self, name: str) -> str:
        return (self.scratch / name).read_text(encoding="utf-8")

    def poppler(self, *arguments: str) -> str:
        return subprocess.check_output(arguments, cwd=self.scratch, encoding="utf-8")

    def assert_typeset(self, pdf: str) -> list[str]:
        """Checks the names, a figure and the right margin. Gives the text of each page."""
        text = self.poppler("pdftotext", "-layout", pdf, "-")
        for expected in [*NAMES, THROUGHPUT]:
            self.assertIn(expected, text)
        edges = re.findall(r'xMax="([\d.]+)"', self.poppler("pdftotext", "-bbox", pdf, "-"))
        self.assertLess(max(map(float, edges)), 545)
        return text.split("\f")[:-1]

    def test_pdf(self) -> None:
        self.assertIn("Left out: broken", self.run_cli("report", AWKWARD, "r.pdf").stderr)
        pages = self.assert_typeset("r.pdf")
        for number, page in enumerate(pages, 1):
            self.assertIn(f"Page {number} of {len(pages)}", page)
        # The sweep of 70 points takes more than a page, and its header must come again.
        last = next(page for page in pages if re.search(r"^\s*70\s+\d", page, re.MULTILINE))
        self.assertRegex(last.strip().splitlines()[0] + last.strip().splitlines()[1], r"@full\}|X\{|E\{")

    def test_the_drawing_is_vectors(self) -> None:
        self.run_cli("report", QUEUE, "r.pdf", "--sections", "drawing")
        self.assertIn("arrive", self.poppler("pdftotext", "r.pdf", "-"))
        self.assertEqual(len(self.poppler("pdfimages", "-list", "r.pdf").splitlines()), 2)

    def test_html(self) -> None:
        self.run_cli("report", AWKWARD, "r.html")
        page = Page(self.written("r.html"))
        self.assertFalse(page.tags & {"b", "i", "script", "link"})
        self.assertIn("svg", page.tags)
        self.assertTrue(all(link.startswith(("#", "data:")) for link in page.links), page.links)
        self.assertLessEqual({*NAMES, THROUGHPUT}, set(page.texts))

    def test_markdown(self) -> None:
        self.run_cli("report", AWKWARD, "my report.md")
        text = self.written("my report.md")
        for escaped in ["| &lt;b&gt; |", "| a\\_b% |", "| \\[x\\]\\|\\\\y{ |", "\n\\# Not a heading, \\*not bold\\*"]:
            self.assertIn(escaped, text)
        pictures = re.findall(r"\]\((my%20report-figures/[^)]+)\)", text)
        self.assertGreater(len(pictures), 3)
        for picture in pictures:
            self.assertTrue(ElementTree.parse(self.scratch / picture.replace("%20", " ")).getroot().tag.endswith("svg"))

    @unittest.skipUnless(shutil.which("pdflatex"), "TeX is not installed; ./dev install tex")
    def test_latex_compiles(self) -> None:
        self.run_cli("report", AWKWARD, "r.tex")
        run = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "r.tex"], cwd=self.scratch,
                             capture_output=True, text=True, errors="replace", check=False)
        self.assertEqual(run.returncode, 0, run.stdout[-2000:])
        self.assert_typeset("r.pdf")

    def test_what_does_not_apply_is_left_out_with_the_reason(self) -> None:
        self.run_cli("report", CASES / "errors" / "unbounded.tnet", "r.md")
        self.assertRegex(self.written("r.md"), r"Left out: Steady state\. .*unbounded")

    def test_sections(self) -> None:
        self.run_cli("report", QUEUE, "r.md", "--sections", "method,parameters", "--set", "K=7")
        self.assertEqual(re.findall(r"^## .*", self.written("r.md"), re.MULTILINE),
                         ["## 1 Parameters and measures", "## 2 Method"])
        self.assertIn("| K | 7 |", self.written("r.md"))

    def test_refusals_write_nothing(self) -> None:
        self.assert_refused(2, ".html", "report", QUEUE, "r.docx")
        self.assert_refused(2, "drawing", "report", QUEUE, "r.pdf", "--sections", "picture")
        self.assert_refused(2, "error:", "report", CASES / "errors" / "unknown-name.tnet", "r.pdf")
        self.assert_refused(2, "absent", "report", QUEUE, "absent/r.pdf")
        self.assertEqual(list(self.scratch.iterdir()), [])

    def test_figures_and_charts(self) -> None:
        for name, mark in [("n.svg", b"<svg"), ("n.pdf", b"%PDF"), ("n.png", b"\x89PNG"), ("n.tikz", b"tikzpicture"),
                           ("n.tex", b"\\documentclass")]:
            self.run_cli("convert", QUEUE, name)
            self.assertIn(mark, (self.scratch / name).read_bytes())
        self.run_cli("sweep", QUEUE, "--vary", "K=1:4", "--chart", "chart.svg")
        self.assertIn("empty against K", self.written("chart.svg"))


if __name__ == "__main__":
    unittest.main()

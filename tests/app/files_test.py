"""No command loses what a file held, and none misreads its input in silence."""

import json
import shutil
import subprocess
import unicodedata
import unittest

from command_line import CASES, CLI, KANBAN, QUEUE, CommandLineTest, empty_probability

HEAD = {"format": "tangible-net", "version": 1}
TWO_NETS = """<project name="two nets" version="121">
<gspn name="first"><nodes><place marking="1" name="P" x="1" y="1"/></nodes><edges/></gspn>
<gspn name="second"><nodes><place marking="2" name="Q" x="1" y="1"/></nodes><edges/></gspn></project>"""
MODULES = (CASES / "modules" / "polling-shared.tnet").read_text(encoding="utf-8")


class FilesTest(CommandLineTest):
    def write(self, name: str, content: dict[str, object] | str) -> str:
        (self.scratch / name).write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
        return name

    def read(self, name: str) -> str:
        return (self.scratch / name).read_text(encoding="utf-8")

    def test_input_is_not_overwritten_with_less(self) -> None:
        queue = QUEUE.read_text(encoding="utf-8")
        for name, text, words, arguments in [
                ("a.PNPRO", TWO_NETS, "other nets", ["convert", "a.PNPRO", "./a.PNPRO"]),
                ("a.net", "tr t [2,5] p -> q\npl p (1)\n", "its format", ["convert", "a.net", "a.net"]),
                ("a.tnet", MODULES, "modules", ["convert", "a.tnet", "a.tnet", "--flatten"]),
                ("a.tnet", MODULES, "modules", ["priorities", "a.tnet", "--accept", "--save", "a.tnet"]),
                ("a.tnet", queue, "its format", ["convert", "a.tnet", "a.tnet", "--format", "pnpro"]),
                ("a.tnet", queue, "--import", ["convert", QUEUE, "a.tnet", "--import", "a.tnet"]),
                ("a.tnet", queue, "own file", ["solve", "a.tnet", "--output", "a.tnet"]),
                ("a.dot", queue, "own file", ["convert", "a.dot", "a.dot"])]:
            with self.subTest(arguments):
                self.write(name, text)
                self.assert_refused(2, words, *arguments)
                self.assertEqual(self.read(name), text)

    def test_input_is_known_under_another_name(self) -> None:
        self.write("a.PNPRO", TWO_NETS)
        (self.scratch / "b.pnpro").hardlink_to(self.scratch / "a.PNPRO")
        self.assert_refused(2, "other nets", "convert", "a.PNPRO", "b.pnpro")

    def test_input_is_overwritten_if_nothing_is_lost_or_by_force(self) -> None:
        shutil.copyfile(QUEUE, self.scratch / "a.tnet")
        self.run_cli("convert", "a.tnet", "a.tnet", "--set", "K=77")
        self.assertEqual(self.json_of("info", "a.tnet")["parameters"]["K"], 77)
        self.run_cli("convert", self.write("a.PNPRO", TWO_NETS), "a.PNPRO", "--force")
        self.assertNotIn("second", self.read("a.PNPRO"))

    def test_outputs_are_checked_before_the_work(self) -> None:
        hopeless = [KANBAN, "--max-states", "1"]  # The work would end with status 3.
        for arguments in (["solve", *hopeless, "--output", "absent/a.txt"], ["convert", *hopeless, "absent/a.mtx"],
                          ["priorities", *hopeless, "--check", "--save", "absent/a.tnet"]):
            self.assert_refused(2, "folder does not exist", *arguments)
        self.assert_refused(2, "same file", "convert", QUEUE, "a.tnet", "--output", "./a.tnet")

    def test_output_goes_to_the_file(self) -> None:
        run = self.run_cli("solve", QUEUE, "--set", "K=2", "--set", "rho=0.5", "--json", "--output", "a.json")
        self.assertEqual(run.stdout, "")
        self.assertAlmostEqual(json.loads(self.read("a.json"))["measures"]["empty"], empty_probability(0.5, 2))
        self.assert_refused(2, "No space left", "solve", QUEUE, "--output", "/dev/full")

    def test_standard_output_is_appended_to(self) -> None:
        with open(self.scratch / self.write("log", "earlier\n"), "a", encoding="utf-8") as log:
            subprocess.run([CLI, "convert", QUEUE, "/dev/stdout", "--format", "tnet"], stdout=log, check=True)
        self.assertTrue(self.read("log").startswith("earlier\n{"))

    def test_decimal_commas_are_called_ambiguous(self) -> None:
        for values in ("1,5:4,5", "0,5:2", "0:1:0,1", "0,5, 1,5", "0,5,1,5", "0,05", "log:0,1:10:3"):
            with self.subTest(values):
                self.assert_refused(2, "ambiguous", "sweep", QUEUE, "--vary", "rho=" + values)
        self.assert_refused(2, "write 1.5:4.5", "transient", QUEUE, "--time", "1,5:4,5")
        self.assertIn("read as the list 1:3, 5", self.run_cli("sweep", QUEUE, "--vary", "K=1:3,5").stderr)

    def test_plain_lists_are_not_doubted(self) -> None:
        for values in ("1,2", "1,2,3,4", "3,1,2", "1,2,5:7", "1, 5:4, 5", "0.5,1:2", "1:2,4:9:2"):
            with self.subTest(values):
                self.assertEqual(self.run_cli("sweep", QUEUE, "--vary", "rho=" + values).stderr, "")

    def test_empty_rate_gives_no_figures(self) -> None:
        greatspn = """<project name="p" version="121"><gspn name="n"><nodes><transition name="T" x="4" y="1" %s/></nodes>
                      <edges/></gspn></project>"""
        pipe = """<pnml><net id="n" type="P/T net"><transition id="T"><rate><value/></rate>
                  <timed><value>true</value></timed></transition></net></pnml>"""
        for text in (greatspn % 'type="EXP" delay=""', greatspn % 'type="GEN" delay=" "',
                     greatspn % 'type="IMM" weight=""', pipe):
            with self.subTest(text):
                self.assert_refused(2, "of transition 'T' empty", "solve", self.write("a.xml", text))

    def test_token_limit_is_no_fault_of_the_model(self) -> None:
        def squaring(**arc: str) -> str:
            return self.write("a.tnet", HEAD | {
                "places": [{"name": "p", "tokens": 100000}], "transitions": [{"name": "t"}],
                "arcs": [arc | {"multiplicity": "#p^2"}]})

        self.assert_refused(3, "limit of 2000000000 tokens", "solve", squaring(**{"from": "t", "to": "p"}))
        self.assertEqual(self.json_of("play", squaring(**{"from": "p", "to": "t"}))["enabled"], [])
        self.assertEqual(self.json_of("play", squaring(**{"from": "p", "to": "t", "kind": "inhibitor"}))["enabled"], ["t"])

    def test_names_match_in_either_unicode_form(self) -> None:
        for defined, used in (("NFC", "NFD"), ("NFD", "NFC")):
            rate, place, transition = (unicodedata.normalize(defined, name) for name in ("débit", "prêt", "arrêt"))
            rate2, place2, transition2 = (unicodedata.normalize(used, name) for name in (rate, place, transition))
            model = self.write("a.tnet", HEAD | {
                "parameters": [{"name": rate, "value": 2}], "places": [{"name": place, "tokens": 1}],
                "transitions": [{"name": transition, "rate": rate2}],
                "arcs": [{"from": place2, "to": transition2}, {"from": transition2, "to": place2}]})
            solved = self.json_of("solve", model, "--set", f"{rate2}=3", "--measure", f"m=X{{{transition2}}}")
            self.assertAlmostEqual(solved["measures"]["m"], 3)
            rows = self.json_of("sweep", model, "--vary", f"{rate2}=4,5")["rows"]
            self.assertAlmostEqual(rows[1]["throughput"][transition], 5)
            self.assertTrue(self.json_of("check", model, "--formula", f"AG (#{place2} == 1 && enabled({transition2}))")["holds"])
            self.assertEqual(self.json_of("play", model, "--fire", transition2)["marking"], {place: 1})

    def test_file_with_both_forms_keeps_them_apart(self) -> None:
        model = self.write("a.tnet", HEAD | {
            "places": [{"name": "\u00e9", "tokens": 1}, {"name": "e\u0301", "tokens": 2}],
            "measures": [{"name": "one", "value": "E{#\u00e9}"}, {"name": "two", "value": "E{#e\u0301}"}]})
        self.assertEqual(self.json_of("solve", model)["measures"], {"one": 1, "two": 2})


if __name__ == "__main__":
    unittest.main()

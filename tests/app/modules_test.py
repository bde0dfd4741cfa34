"""Nets with modules on the command line. The figures are those of tests/cases/studies/kanban-5.tnet."""

import json
import unittest

from command_line import QUEUE, ROOT, CommandLineTest

LINE = ROOT / "resources" / "examples" / "kanban-line.tnet"


class ModulesTest(CommandLineTest):
    def test_flatten_follows_the_overrides(self):
        self.run_cli("convert", LINE, "flat.tnet", "--flatten", "--set", "faulty=3")
        self.assertNotIn("modules", json.loads((self.scratch / "flat.tnet").read_text()))
        self.assertAlmostEqual(self.json_of("solve", "flat.tnet")["measures"]["production"], 1.870753944, 6)
        self.assert_refused(2, "no parameter 'N'", "solve", "flat.tnet", "--set", "N=2")

    def test_import_brings_the_module_and_its_parameters(self):
        self.run_cli("convert", QUEUE, "both.tnet", "--import", LINE, "--module", "FailingCell")
        both = json.loads((self.scratch / "both.tnet").read_text())
        self.assertEqual([module["name"] for module in both["modules"]], ["FailingCell"])
        self.assertIn("repairRate", [parameter["name"] for parameter in both["parameters"]])
        self.assert_refused(2, "Cell, FailingCell", "convert", QUEUE, "no.tnet", "--import", LINE, "--module", "X")

    def test_a_trace_names_the_copies_that_the_overrides_make(self):
        run = self.run_cli("check", LINE, "--set", "N=6", "--formula", "EF #cell6_busy > 0")
        self.assertIn("cell6_enter", run.stdout)

    def test_an_experiment_in_a_report_changes_the_structure(self):
        self.run_cli("report", LINE, "line.md", "--sections", "experiments")
        self.assertIn("| 1 | 1 | 4 |", (self.scratch / "line.md").read_text())  # One cell is never idle.

    def test_a_reduced_net_holds_only_for_its_number_of_copies(self):
        self.run_cli("reduce", LINE, "spn.tnet")
        self.assertAlmostEqual(self.json_of("solve", "spn.tnet")["measures"]["production"], 1.943192486, 6)
        self.assert_refused(2, "only for", "solve", "spn.tnet", "--set", "N=2")


if __name__ == "__main__":
    unittest.main()

"""The commands 'reduce' and 'expand'."""

import shutil
import unittest

from command_line import CASES, CommandLineTest


class RewriteTest(CommandLineTest):
    def test_reduced_polling_keeps_its_size_as_a_parameter(self):
        self.run_cli("reduce", CASES / "studies" / "polling-abstract.tnet", "spn.tnet")
        counts = self.json_of("states", "spn.tnet", "--set", "N=50")
        self.assertEqual((counts["tangible"], counts["vanishing"]), (150, 0))  # Ajmone Marsan et al. 1995, table 9.5
        self.assert_refused(2, "only for N >= 1", "solve", "spn.tnet", "--set", "N=0")

    def test_refusal_writes_nothing(self):
        self.assert_refused(4, "'to_b'", "reduce", CASES / "gspn" / "vanishing-loop.tnet", "spn.tnet")
        self.assertFalse((self.scratch / "spn.tnet").exists())

    def test_model_is_never_overwritten(self):
        shutil.copy(CASES / "gspn" / "central-server.tnet", self.scratch / "a.tnet")
        self.assert_refused(2, "own file", "reduce", "a.tnet", "./a.tnet")

    def test_start_can_be_chosen(self):
        (self.scratch / "coin.tprog").write_text("proc P\nwhile true\nif chance 0.25\nwork a\nelse\nwork b\nend\nend\nend\n"
                                                 "measure x = X{a}\n", encoding="utf-8")
        self.assert_refused(4, "--fire", "reduce", "coin.tprog", "spn.tnet")
        self.run_cli("reduce", "coin.tprog", "spn.tnet", "--fire", "P:3 then")
        self.assertAlmostEqual(self.json_of("solve", "spn.tnet")["measures"]["x"], 0.25)

    def test_expand_names_its_transitions(self):
        model = CASES / "gspn" / "central-server-hyper-age.tnet"
        self.assertIn("X{CPU_end1}", self.json_of("expand", model, "out.tnet", "--transition", "CPU")["throughputs"]["CPU"])
        self.assert_refused(2, "Did you mean 'CPU'?", "expand", model, "out.tnet", "--transition", "CPUs")


if __name__ == "__main__":
    unittest.main()
